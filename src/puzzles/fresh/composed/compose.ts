import type { LanguageId } from '../../../machines/contract.js';
import type { ByLanguage, Dice, Purpose, Variant } from '../family.js';
import { letter, listOf, TIPS } from '../parts.js';
import { chooseInputs } from './examples.js';
import { type Input, type Instance, programFor } from './idea.js';
import { quickRoll, rollInstance } from './instance.js';
import type { Idea } from './stage.js';
import { storiesFor, wordingOf } from './statement.js';

/** More does not fit a phone's screen beside the examples. */
const LONGEST_STATEMENT = 499;

export function inputText({ source, ranges }: Instance, input: Input): string {
  if (source.stage.isOnLetters) return input.map(letter).join('');
  return ranges[0].length ? listOf(...input) : input.join(' ');
}

function tipsFor(
  { runes = '', kreslo = '', brainfuck = '', cpu = '' }: ByLanguage<string>,
  { ranges }: Instance,
): ByLanguage<string> {
  return {
    runes: /^or$/m.test(runes) ? TIPS.runesCompare : /^xor/m.test(runes) ? TIPS.runesEqual : undefined,
    kreslo: ranges[0].length ? TIPS.kresloList : / [<>=] /.test(kreslo) ? TIPS.kresloCompare : undefined,
    brainfuck: brainfuck.includes('[-]') ? TIPS.brainfuckZero : undefined,
    cpu: /[MT]/.test(cpu) ? TIPS.cpuAddresses : undefined,
  };
}

/** One try at a puzzle of the idea, with a story and constants. Undefined if those turn out not to suit it. */
export function compose(
  idea: Idea,
  dice: Dice,
  { languages, isMystery }: Purpose,
): { instance: Instance; variant: Variant } | undefined {
  const story = dice.pick(storiesFor(idea));
  const instance = rollInstance(idea, story.most, dice.roll);
  if (!instance) return undefined;
  const wording = wordingOf(story, idea, instance);
  const solutions: Partial<Record<LanguageId, string>> = {};
  for (const language of languages) solutions[language] = programFor(instance, language);
  if (wording.statement.length > LONGEST_STATEMENT || languages.some((one) => !solutions[one])) return undefined;
  const written = chooseInputs(instance, quickRoll(dice.roll(0, 2 ** 32 - 1)), isMystery);
  if (!written) return undefined;
  const [examples, edges, spare] = [written.examples, written.edges, written.spare].map((inputs) =>
    inputs.map((input) => inputText(instance, input)),
  );
  const tips = tipsFor(solutions, instance);
  return {
    instance,
    variant: {
      ...wording,
      title: dice.pick(story.titles),
      tips,
      input: instance.ranges,
      examples,
      edges,
      spare,
      solutions,
      isSpelledOut: true,
    },
  };
}
