import { answerOf, type Input, type Instance } from './idea.js';
import { boundsOf, type Roll, randomInput } from './instance.js';
import { guessesAt, type NearMiss, slipsOf } from './near-misses.js';

const EXAMPLES = 5;
/** How many inputs are tried for one that rules a near miss out, and how many of those may become examples. */
const [TRIED, SHOWABLE] = [500, 80];
/** A list in an example has at most this many elements, and so has its answer. */
const LONGEST_SHOWN = 6;
/** An instance is dull if more than this share of its inputs have one answer. */
const MOST_ALIKE = 0.85;

/** The numbers that a list may hold which are at one of the instance's limits, or next to one. */
function limitsOf({ ranges, operations }: Instance): number[] {
  const [least, most] = boundsOf(ranges[0]);
  return operations.flatMap(({ constants: { k } }) => (k > least && k < most ? [k - 1, k, k + 1] : []));
}

/** Random inputs. Every second list is made of the numbers that matter, as exact hits and ties are otherwise rare. */
function candidates(instance: Instance, roll: Roll): Input[] {
  const { ranges } = instance;
  const [[least, most], limits] = [boundsOf(ranges[0]), limitsOf(instance)];
  return Array.from({ length: TRIED }, (_, index) => {
    const input = randomInput(ranges, roll);
    if (!ranges[0].length || index % 2 === 0) return input;
    const near = roll(least + 1, most - 1);
    const favoured = [...limits, near - 1, near, near + 1];
    return input.map((value) => (roll(0, 3) > 0 ? favoured[roll(0, favoured.length - 1)] : value));
  });
}

export interface ChosenInputs {
  readonly examples: readonly Input[];
  readonly edges: readonly Input[];
  readonly spare: readonly Input[];
}

/**
 * Five examples that rule out as many slips as they can, and hidden inputs for the rest. Undefined if these constants
 * make a poor puzzle: a rule is idle, a constant does not matter, or a mystery's examples leave it in doubt.
 */
export function chooseInputs(instance: Instance, roll: Roll, isMystery = false): ChosenInputs | undefined {
  const answers = new Map(candidates(instance, roll).map((input) => [input, answerOf(instance, input)]));
  const all = [...answers.keys()];
  const rulesOut = (input: Input, miss: NearMiss): boolean => answerOf(miss, input) !== answers.get(input);
  const isWrong = (miss: NearMiss): boolean => all.some((input) => rulesOut(input, miss));
  const firstAgainst = (misses: readonly NearMiss[], inputs: readonly Input[]): Input[] =>
    misses.map((miss) => inputs.find((input) => rulesOut(input, miss))).filter((input) => input !== undefined);
  const alike = new Map<string, number>();
  const plain = [...answers.values()].filter((_, index) => index % 2 === 0);
  for (const answer of plain) alike.set(answer, (alike.get(answer) ?? 0) + 1);
  const { needed, possible } = slipsOf(instance);
  if (Math.max(...alike.values()) > MOST_ALIKE * plain.length || !needed.every(isWrong)) return undefined;

  const isList = instance.ranges[0].length !== undefined;
  const isShort = (input: Input): boolean =>
    !instance.source.stage.isRow ||
    instance.source.stage.values(input, instance.source.constants).length <= LONGEST_SHOWN;
  const short = all.filter((input) => isShort(input) && (!isList || input.length >= 3));
  const examples: Input[] = [];
  let open = [...needed, ...possible.filter(isWrong)];
  while (examples.length < EXAMPLES) {
    // A mystery's last two examples go to the guesses that the first three leave standing.
    if (isMystery && examples.length === 3)
      open.push(
        ...guessesAt(instance).filter((guess) => !examples.some((one) => rulesOut(one, guess)) && isWrong(guess)),
      );
    const seen = examples.map((input) => answers.get(input));
    const worth = (input: Input): number => {
      const answer = answers.get(input) ?? '';
      const isBlank = answer === '' || answer === '0';
      if (examples.some((one) => String(one) === String(input)) || (isBlank && examples.length === 0)) return -1;
      return open.filter((miss) => rulesOut(input, miss)).length + (seen.includes(answer) ? 0 : isMystery ? 0.5 : 2.5);
    };
    const rare = firstAgainst(open.slice(0, 20), short);
    const [best] = [...short.slice(0, SHOWABLE), ...rare]
      .map((input) => ({ input, worth: worth(input) }))
      .sort((a, b) => b.worth - a.worth);
    examples.push(best.input);
    open = open.filter((miss) => !rulesOut(best.input, miss));
  }
  if (isMystery && open.length > 0) return undefined;

  // Some hidden inputs differ in their answers, and some lists hold only a limit, so that a rule may leave nothing.
  const unshown = all.filter((input) => !examples.some((one) => String(one) === String(input)));
  const differing = [...new Map(unshown.map((input) => [answers.get(input), input])).values()].slice(0, 3);
  const singles = isList ? limitsOf(instance).map((limit) => [limit]) : [];
  return { examples, edges: [...firstAgainst(open, all), ...differing, ...singles], spare: all };
}
