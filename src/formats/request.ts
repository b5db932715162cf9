import type { LanguageId } from '../machines/contract.js';
import { LINE_BREAK } from '../machines/source.js';

/** A message's text, or a file's if it has a name. */
export interface Part {
  readonly text: string;
  readonly name?: string;
  /** From a reply to the message with the program. It holds no code, and its input or language goes first. */
  readonly isReply?: boolean;
  /** From a form's field for code. Outside a pasted code block, none of it is taken for conversation. */
  readonly isForm?: boolean;
}

/** What a person sent, untouched. Only the intake looks into it, to make a {@link Request} of it. */
export interface Sent {
  readonly parts: readonly Part[];
  readonly language?: LanguageId;
  readonly input?: string;
  /** Which of several programs is meant, from 0. */
  readonly pick?: number;
  readonly maxSteps?: number;
  /** The program that the first part is an edit of, as in a form that opened with it. */
  readonly before?: Code;
}

/** Where a text was found, so that an error can be shown in the message or file as the person sees it. */
export interface Origin {
  /** The whole message or file. Left out if nothing was cut or repaired. */
  readonly text?: string;
  readonly name?: string;
  /** `[4, 9]` says that the text from offset 4 on stood at offset 9, and so on up to the next pair. */
  readonly shifts: readonly (readonly [offset: number, asSent: number])[];
}

/**
 * A program with one meaning: nothing in it is guessed or repaired again. Runs are deterministic, so with a step
 * number it stands for any moment of a run.
 */
export interface Request {
  readonly language: LanguageId;
  readonly source: string;
  readonly input: string;
  readonly maxSteps?: number;
  /** For a language that reads and prints text: each byte is shown, and typed, as a number. `input` is still text. */
  readonly asNumbers?: boolean;
  /** Whether the language was worked out, not stated. */
  readonly detected?: boolean;
  /** What the intake has to say about its guesses and repairs. */
  readonly notes?: readonly string[];
  /** Set where text was taken for conversation and left out. The first note quotes it. */
  readonly leftOut?: {
    /** The source with that text put back, or as it is where the text cannot have been meant as code. */
    readonly source: string;
  };
  /** The well-known language, such as Python, that the source seems to be in. Only set if the source does not parse. */
  readonly foreign?: string;
  readonly origins?: { readonly source?: Origin; readonly input?: Origin };
  /** The input is a test of a puzzle or a lesson, and the program fails it. */
  readonly isFailedTest?: boolean;
  /** The input is an example of a contest's puzzle, which must not leave Discord. */
  readonly hasContestInput?: boolean;
  /** A lesson's example, which is too short to need more than stepping. */
  readonly isDemo?: boolean;
  /** For a run of a puzzle's or a lesson's code: the buttons that lead back there. */
  readonly backTo?: readonly { readonly label: string; readonly id: string }[];
}

/** A program, or what a person sent where that has not been read or holds none. */
export type Code = Request | Sent;

/** What a person is working on for a puzzle or a lesson, with any input of their own to try it on, as they typed it. */
export type Draft = Code & { readonly ownInput?: string };

export function isExact<Other extends object>(code: Request | Other): code is Request {
  return 'source' in code;
}

export function textAsSent(code: Code): string {
  if (isExact(code)) return code.origins?.source?.text ?? code.source;
  return code.parts.flatMap(({ text, isReply }) => (isReply ? [] : text)).join('\n');
}

/** The text to show: the program, or all that was sent where none has been found. */
export function sourceOf(code: Code): string {
  return isExact(code) ? code.source : textAsSent(code);
}

/** The text to edit, which has any line that was left out of the program. */
export function editableSource(code: Code): string {
  return (isExact(code) && code.leftOut?.source) || sourceOf(code);
}

/**
 * The request to run after a button has changed its source. What was guessed about the old text is dropped, except a
 * line that was left out of the program: that is still quoted, and still comes back in Edit.
 */
export function withSource(request: Request, source: string): Request {
  const { language, input, asNumbers, maxSteps, hasContestInput, leftOut, notes } = request;
  const changed = { language, source, input, asNumbers, maxSteps, hasContestInput };
  if (!leftOut || leftOut.source === request.source) return changed;
  const whole = leftOut.source.replace(request.source.trim(), () => source.trim());
  // If the old source was not found to be replaced, Edit would undo the change.
  if (!whole.includes(source.trim())) return changed;
  return { ...changed, leftOut: { source: whole }, notes: notes?.slice(0, 1) };
}

/** Forms and messages trim a text and change its line ends, which changes no program. */
export function isSameSource(one: string, other: string): boolean {
  return one.trim().split(LINE_BREAK).join('\n') === other.trim().split(LINE_BREAK).join('\n');
}
