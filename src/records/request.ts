import type { LanguageId } from '../machines/contract.js';

/** A message's text, or a file's if it has a name. */
export interface Part {
  readonly text: string;
  readonly name?: string;
  /** From a reply to the message with the program. It holds no code, and its input or language goes first. */
  readonly isReply?: boolean;
}

/** What a person sent, untouched. Runs are deterministic, so with a step number it stands for any moment of a run. */
export interface Request {
  readonly parts: readonly Part[];
  readonly language?: LanguageId;
  readonly input?: string;
  /** Which of several programs is meant, from 0. */
  readonly pick?: number;
  readonly maxSteps?: number;
  /** The input is an example of a contest's puzzle, which must not leave Discord. */
  readonly hasContestInput?: boolean;
  /** A lesson's example, which is too short to need more than stepping. */
  readonly isDemo?: boolean;
  /** For a run of a puzzle's or a lesson's code: the buttons that lead back there. */
  readonly backTo?: readonly { readonly label: string; readonly id: string }[];
}

/** The program as the intake found it, cleaned. */
export interface Resolved {
  readonly language: LanguageId;
  readonly pick: number;
  readonly source: string;
  readonly input: string;
}

export function textAsSent({ parts }: Request): string {
  return parts
    .filter(({ isReply }) => !isReply)
    .map(({ text }) => text)
    .join('\n');
}
