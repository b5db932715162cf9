import { answerOf, type Fixed, type Input, questionsFor, RULES, type Task } from './idea.js';
import type { Choices, Constants, Step } from './stage.js';
import { SOURCES } from './stages/sources.js';
import { boundsOf, type Roll, randomInput } from './task.js';

// A *misreading* is a task that is nearly the real one. An input *rules it out* if the two answer it differently.

type Reading = Pick<Task, 'source' | 'steps'>;

const EXAMPLES = 5;
/** How many inputs are tried for one that rules a misreading out, and how many of those may become examples. */
const [TRIED, SHOWABLE] = [500, 80];
/** A list in an example has at most this many elements, and so has its answer. */
const LONGEST_SHOWN = 6;
/** A task is dull if more than this share of its inputs have one answer. */
const MOST_ALIKE = 0.85;

/** The numbers that a list may hold which are at one of the task's limits, or next to one. */
function limitsOf({ ranges, steps }: Task): number[] {
  const [least, most] = boundsOf(ranges[0]);
  return steps.flatMap(({ constants: { k } }) => (k > least && k < most ? [k - 1, k, k + 1] : []));
}

/** Random inputs. Every second list is made of the numbers that matter, as exact hits and ties are otherwise rare. */
function candidates(task: Task, roll: Roll): Input[] {
  const { ranges } = task;
  const [[least, most], limits] = [boundsOf(ranges[0]), limitsOf(task)];
  return Array.from({ length: TRIED }, (_, index) => {
    const input = randomInput(ranges, roll);
    if (!ranges[0].length || index % 2 === 0) return input;
    const near = roll(least + 1, most - 1);
    const favoured = [...limits, near - 1, near, near + 1];
    return input.map((value) => (roll(0, 3) > 0 ? favoured[roll(0, favoured.length - 1)] : value));
  });
}

function withStep(task: Task, index: number, ...step: Fixed<Step>[]): Reading {
  return { source: task.source, steps: task.steps.toSpliced(index, 1, ...step) };
}

/** The task with one rule left out, or one constant one off. Only a slip in `slack` may make no difference. */
function slipsOf(task: Task): { needed: Reading[]; possible: Reading[] } {
  const off = (constants: Constants, isSlack: boolean): Constants[] =>
    Object.entries(constants)
      .filter(([name]) => name !== 'longest' && (name === 'slack') === isSlack)
      .flatMap(([name, value]) => [value - 1, value + 1].map((near) => ({ ...constants, [name]: near })));
  const inSteps = (isSlack: boolean): Reading[] =>
    task.steps.flatMap(({ stage, constants }, index) =>
      off(constants, isSlack).map((near) => withStep(task, index, { stage, constants: near })),
    );
  const inSource = off(task.source.constants, false).map((constants) => ({
    ...task,
    source: { ...task.source, constants },
  }));
  const leftOut = task.steps.slice(0, -1).map((_, index) => withStep(task, index));
  return { needed: [...leftOut, ...inSource, ...inSteps(false)], possible: inSteps(true) };
}

export function allConstants(choices: Choices = {}): Constants[] {
  return Object.entries(choices).reduce<Constants[]>(
    (all, [name, [least, most]]) =>
      all.flatMap((constants) =>
        Array.from({ length: most - least + 1 }, (_, more) => ({ ...constants, [name]: least + more })),
      ),
    [{}],
  );
}

/** The task with any one stage replaced by any other, with any constants: what a mystery's player might guess. */
function guessesAt(task: Task): Reading[] {
  const { source, steps, span } = task;
  const inputs = (stage: typeof source.stage): number => stage.inputs(span.most, source.constants).length;
  const sources = SOURCES.filter(
    (one) =>
      !one.isRow &&
      !source.stage.isRow &&
      one.isOnLetters === source.stage.isOnLetters &&
      inputs(one) <= task.ranges.length,
  );
  return [
    ...sources.flatMap((stage) =>
      allConstants(stage.choices).map((constants) => ({ source: { stage, constants }, steps })),
    ),
    ...steps.flatMap((_, index) =>
      (index < steps.length - 1 ? RULES : questionsFor(source.stage))
        .filter((stage) => source.stage.isRow || !/^(?:stop|drop|budget)$/.test(stage.action))
        .flatMap((stage) =>
          allConstants(stage.choices?.(span)).map((constants) => withStep(task, index, { stage, constants })),
        ),
    ),
  ];
}

export interface Written {
  readonly examples: readonly Input[];
  readonly edges: readonly Input[];
  readonly spare: readonly Input[];
}

/**
 * Five examples that rule out as many slips as they can, and hidden inputs for the rest. Undefined if these constants
 * make a poor puzzle: a rule is idle, a constant does not matter, or a mystery's examples leave it in doubt.
 */
export function chooseInputs(task: Task, roll: Roll, isMystery = false): Written | undefined {
  const answers = new Map(candidates(task, roll).map((input) => [input, answerOf(task, input)]));
  const all = [...answers.keys()];
  const rulesOut = (input: Input, reading: Reading): boolean => answerOf(reading, input) !== answers.get(input);
  const isWrong = (reading: Reading): boolean => all.some((input) => rulesOut(input, reading));
  const firstAgainst = (readings: readonly Reading[], inputs: readonly Input[]): Input[] =>
    readings.map((reading) => inputs.find((input) => rulesOut(input, reading))).filter((input) => input !== undefined);
  const alike = new Map<string, number>();
  const plain = [...answers.values()].filter((_, index) => index % 2 === 0);
  for (const answer of plain) alike.set(answer, (alike.get(answer) ?? 0) + 1);
  const { needed, possible } = slipsOf(task);
  if (Math.max(...alike.values()) > MOST_ALIKE * plain.length || !needed.every(isWrong)) return undefined;

  const isList = task.ranges[0].length !== undefined;
  const isShort = (input: Input): boolean =>
    !task.source.stage.isRow || task.source.stage.values(input, task.source.constants).length <= LONGEST_SHOWN;
  const short = all.filter((input) => isShort(input) && (!isList || input.length >= 3));
  const examples: Input[] = [];
  let open = [...needed, ...possible.filter(isWrong)];
  while (examples.length < EXAMPLES) {
    // A mystery's last two examples go to the guesses that the first three leave standing.
    if (isMystery && examples.length === 3)
      open.push(...guessesAt(task).filter((guess) => !examples.some((one) => rulesOut(one, guess)) && isWrong(guess)));
    const seen = examples.map((input) => answers.get(input));
    const worth = (input: Input): number => {
      const answer = answers.get(input) ?? '';
      const isBlank = answer === '' || answer === '0';
      if (examples.some((one) => String(one) === String(input)) || (isBlank && examples.length === 0)) return -1;
      return (
        open.filter((reading) => rulesOut(input, reading)).length + (seen.includes(answer) ? 0 : isMystery ? 0.5 : 2.5)
      );
    };
    const rare = firstAgainst(open.slice(0, 20), short);
    const [best] = [...short.slice(0, SHOWABLE), ...rare]
      .map((input) => ({ input, worth: worth(input) }))
      .sort((a, b) => b.worth - a.worth);
    examples.push(best.input);
    open = open.filter((reading) => !rulesOut(best.input, reading));
  }
  if (isMystery && open.length > 0) return undefined;

  // Some hidden inputs differ in their answers, and some lists hold only a limit, so that a rule may leave nothing.
  const unshown = all.filter((input) => !examples.some((one) => String(one) === String(input)));
  const differing = [...new Map(unshown.map((input) => [answers.get(input), input])).values()].slice(0, 3);
  const singles = isList ? limitsOf(task).map((limit) => [limit]) : [];
  return { examples, edges: [...firstAgainst(open, all), ...differing, ...singles], spare: all };
}
