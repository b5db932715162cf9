import type { Problem } from '../common/problem.js';
import { listed } from '../common/words.js';
import type { LanguageId } from '../machines/contract.js';
import { LANGUAGES } from '../machines/registry.js';
import type { Part } from '../records/request.js';
import type { Tracked } from './tracked.js';

/** Cleaned text, and what it was cleaned from. */
export interface Passage extends Tracked {
  readonly from: Part;
}

export interface Choice {
  readonly pick: number;
  readonly language: LanguageId;
  readonly preview: string;
  readonly parses: boolean;
}

export interface Understood {
  readonly language: LanguageId;
  /** Whether the language was worked out, not stated. */
  readonly detected: boolean;
  readonly pick: number;
  readonly source: Passage;
  readonly input: Passage;
  /** Whether the text barely resembles the language that it was read as. */
  readonly isDoubtful: boolean;
  /** Whether this could as well be a person talking: nothing marks it as code and it is not clearly a program. */
  readonly mayBeChatter: boolean;
  /** Whether, though it may be a program, it is unmarked and reads as a remark. */
  readonly mayBeRemark: boolean;
  /** Whether it is nothing but numbers, and so more likely input for some other message's program. */
  readonly mayBeInput: boolean;
  readonly notes: readonly string[];
}

export interface NotUnderstood {
  readonly language: null;
  readonly problem: Problem;
  readonly choices: readonly Choice[];
  readonly mayBeChatter: boolean;
}

const MAX_CHOICES = 20;

export function ambiguous(choices: readonly Choice[]): NotUnderstood {
  const count = new Set(choices.map(({ pick }) => pick)).size;
  const names = choices.map(({ language }) => LANGUAGES[language].name);
  const question =
    count > 1
      ? notUnderstood('several-programs', `There are ${count} programs here.`, undefined, false)
      : notUnderstood('ambiguous-language', `This could be ${listed(names, 'or')}.`, undefined, false);
  return { ...question, choices: choices.slice(0, MAX_CHOICES) };
}

export function notUnderstood(
  code: string,
  message: string,
  hint: string | undefined,
  mayBeChatter: boolean,
): NotUnderstood {
  return { language: null, problem: { code, message, hint }, choices: [], mayBeChatter };
}

export function previewOf(code: string): string {
  return code
    .trim()
    .slice(0, 200)
    .replace(/\s*\n\s*/g, '; ')
    .replace(/\s+/g, ' ');
}

export function noProgram(): NotUnderstood {
  return notUnderstood('no-program', 'There is no program here.', 'Put the code between two lines of ```.', true);
}
