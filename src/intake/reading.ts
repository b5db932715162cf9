import type { Problem } from '../common/problem.js';
import { listed } from '../common/words.js';
import type { Part } from '../formats/request.js';
import type { LanguageId } from '../machines/contract.js';
import { LANGUAGES } from '../machines/registry.js';
import { type Tracked, track } from './tracked.js';

/** Cleaned text, and the message or file that it was found in. */
export interface Passage extends Tracked {
  readonly from: Part;
  readonly note?: string;
}

export interface Choice {
  readonly pick: number;
  readonly language: LanguageId;
  readonly preview: string;
  readonly parses: boolean;
}

export interface Doubts {
  /** The text barely resembles the language that it was read as. */
  readonly isDoubtful?: boolean;
  /** Nothing marks the text as code and it is not clearly a program, so it could as well be a person talking. */
  readonly mayBeChatter?: boolean;
  /** The text may be a program, but nothing marks it as one and it reads as a remark, such as `bad idea`. */
  readonly mayBeRemark?: boolean;
  /** The text is nothing but numbers, and so is more likely input for some other message's program. */
  readonly mayBeInput?: boolean;
}

/** Text beside a program that was taken for something else. */
export interface LeftOut {
  /** A note for the person, which quotes the text that was left out. */
  readonly note: string;
  /** The program with that text in its place. */
  readonly whole: Tracked;
}

export interface Understood {
  readonly language: LanguageId;
  readonly detected: boolean;
  readonly pick: number;
  readonly source: Passage;
  readonly input: Passage;
  readonly doubts: Doubts;
  readonly leftOut?: LeftOut;
  readonly notes: readonly (string | false | undefined)[];
}

interface NotUnderstood {
  readonly language: null;
  readonly problem: Problem;
  readonly choices: readonly Choice[];
  readonly doubts: Doubts;
}

export type Reading = Understood | NotUnderstood;

const MAX_CHOICES = 20;

export function notUnderstood(problem: Problem, doubts: Doubts = {}): NotUnderstood {
  return { language: null, problem, choices: [], doubts };
}

export const NO_PROGRAM = notUnderstood(
  { code: 'no-program', message: 'There is no program here.', hint: 'Put the code between two lines of ```.' },
  { mayBeChatter: true },
);

export function ambiguous(choices: readonly Choice[]): NotUnderstood {
  const count = new Set(choices.map(({ pick }) => pick)).size;
  const names = choices.map(({ language }) => LANGUAGES[language].name);
  const problem =
    count > 1
      ? { code: 'several-programs', message: `There are ${count} programs here.` }
      : { code: 'ambiguous-language', message: `This could be ${listed(names, 'or')}.` };
  return { ...notUnderstood(problem), choices: choices.slice(0, MAX_CHOICES) };
}

export function previewOf(code: string): string {
  return code
    .trim()
    .slice(0, 200)
    .replace(/\s*\n\s*/g, '; ')
    .replace(/\s+/g, ' ');
}

/** Tries `tests` in order until some candidates pass one, and returns those. Failing all, returns the first alone. */
export function likeliest<One>(all: readonly One[], tests: readonly ((one: One) => boolean)[]): One[] {
  const best = tests.find((test) => all.some(test));
  return best ? all.filter(best) : all.slice(0, 1);
}

/** A reply's input goes first, then the input option, then the first that stands beside the code. */
export function chooseInput(
  option: Passage | undefined,
  found: readonly Passage[],
): Pick<Understood, 'input' | 'notes'> {
  const replied = found.filter(({ from }) => from.isReply);
  const [first, second] = replied.length > 0 ? replied : [option ?? [], found].flat();
  const used = first === option ? 'the input option' : 'the first';
  return {
    input: first ?? { ...track(''), from: { text: '' } },
    notes: [first?.note, second && `Input was given twice; only ${used} was used.`],
  };
}
