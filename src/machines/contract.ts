import type { Fix } from '../common/problem.js';
import type { SquaresIn } from './grid.js';
import type { Machine } from './machine.js';
import type { Probe } from './probe.js';
import type { Token } from './source.js';

export const LANGUAGE_IDS = ['runes', 'kreslo', 'cpu', 'azimuth', 'brainfuck'] as const;
export type LanguageId = (typeof LANGUAGE_IDS)[number];

/** One row of a language's instruction table. The parser and the help are both built from these. */
export interface InstructionEntry {
  /** Every way to write the instruction, the usual one first. */
  readonly spellings: readonly string[];
  /** A few words for the cheat sheet. */
  readonly brief: string;
  readonly rule: string;
  readonly example: { readonly source: string; readonly input?: string };
}

/** An instruction where it stands in a text. */
export interface Written extends Token {
  readonly entry: InstructionEntry;
  readonly role: 'flow' | 'io' | 'data';
  /** For a square that points the run one way: 0 to 3 for right, down, left and up. */
  readonly heading?: number;
  /** For a column mark, which is no square: the column that it names, from 1. */
  readonly column?: number;
}

/** A notation that a program can be rewritten in without changing what it does. */
export interface Form {
  readonly name: string;
  /** @throws {ProblemError} for a syntax error. */
  write(source: string): string;
}

export interface Language {
  readonly id: LanguageId;
  readonly name: string;
  /** The language's names in a code block's tag or at the end of a file's name, in lower case. */
  readonly tags: readonly string[];
  /** The ending of the language's files, if that is not its id. */
  readonly extension?: string;
  /** A few words, for choosing among the languages. */
  readonly brief: string;
  /** What the machine is and how programs are laid out, in a few sentences. */
  readonly overview: string;
  readonly instructions: readonly InstructionEntry[];
  /** Signs and terms that are no instruction. */
  readonly notation: readonly InstructionEntry[];
  /** What programs read and print. Text goes in exactly as given, and both ways as bytes of UTF-8. */
  readonly values: 'numbers' | 'letters' | 'text';
  /** Set for a language whose values run only from 0 to this. */
  readonly largestValue?: number;
  readonly smallestProgram: string;
  /** What a program's size counts, in words for a message, such as "instructions". */
  readonly sizeCounts: string;
  /**
   * Set where any character is either one of `commands` or a comment, so that the source has to be taken as it stands.
   * The other languages are written in rows, with `#` comments and `;`, and their typing can be repaired freely.
   */
  readonly verbatim?: { readonly commands: string; hasDialectLine(source: string): boolean };
  /** Another language that detection prefers when a text is a valid program in both. */
  readonly yieldsTo?: LanguageId;
  /** Matches one word of code, for a language whose instructions are spelt with letters alone. */
  readonly codeWord?: RegExp;
  /** Matches code that prints and looks like words, but occurs in no sentence, such as `out end`. */
  readonly printingWords?: RegExp;
  /** Whether its probe narrates the phases of a step. */
  readonly hasPhases?: boolean;
  readonly forms: readonly Form[];
  /** How to name a place to stop at, and something to watch. */
  readonly stopHints: { readonly place: string; readonly watch: string };
  /** Set for a language on a grid. */
  readonly squaresIn?: SquaresIn;
  /** For a language on a grid: a square to show in advice. */
  readonly sampleSquare?: string;
  /** For a language on a grid: the way that a run sets off. */
  readonly startHeading?: number;
  /** The instructions that can be made out, even where the rest is not valid. For an editor. */
  instructionsIn(source: string): Written[];
  /** From 0 to 1: how much a text looks like this language, whether or not it parses. */
  resemblance(source: string): number;
  /** @throws {ProblemError} for a syntax error. */
  parse(source: string): Program;
}

/** A decoded program. It never changes, so one parse serves any number of runs. */
export interface Program<Own extends Machine = Machine> {
  /** Instructions, filled cells or non-empty squares: the same in every notation. */
  readonly size: number;
  /**
   * Its instructions as one text, which comments, layout, notation and the names of labels do not change. It seeds the
   * judge's second draw, so it has to be the same in every release, and to hold all that could store an answer.
   */
  canonical(): string;
  /** @throws {ProblemError} for an input error, with a span in `input`. */
  start(input: string, maxOutput: number): Own;
  /** @param asNumbers for a language that reads and prints text: show its bytes as numbers */
  probe(machine: Own, asNumbers?: boolean): Probe;
  /** Looks for a likely mistake behind the way that a run ended. */
  diagnose?(run: EndedRun<Own>): Diagnosis | undefined;
}

/** A run that has halted, failed or reached a cap, with the means to look into why. */
export interface EndedRun<Own extends Machine> {
  readonly source: string;
  readonly machine: Own;
  /**
   * Whether it is known to be wrong, as a failed test of a puzzle or a lesson is. What is merely unusual is then worth
   * saying, and the ways of other interpreters are no explanation.
   */
  readonly isFailedTest: boolean;
  /** The same run at step 0. */
  restart(): Own;
  /** The run that a fix leads to, taken as far as it gets. Undefined if it cannot start. */
  tryFix(fix: Fix): Own | undefined;
}

export interface Diagnosis {
  /** The explanation. It replaces the error's hint, or becomes a note if the run had no error. */
  readonly text?: string;
  readonly fix?: Fix;
}
