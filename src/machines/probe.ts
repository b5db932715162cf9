import type { Span } from '../common/problem.js';
import type { NamedValue, Printed } from './machine.js';

/**
 * Reads a machine in terms that are the same for every language. A place is a number for where an instruction stands:
 * its index in Runes and Brainfuck, its address in CPU, and its square on a grid.
 */
export interface Probe {
  readonly placeCount: number;
  /** The place of the next instruction. */
  place(): number;
  /** The place to mark in a picture, which differs only where the run has left the program. */
  focus(): number;
  /** The place as people write it: `#3`, `r2c5`, `T`. It must hold no colon, which separates a button id's parts. */
  placeName(place: number): string;
  /** @throws {ProblemError} that says how places are written. */
  findPlace(text: string): number;
  /**
   * If `text` is a mark that a source can use for stops, as Brainfuck's `#` is, gives the place after each one.
   *
   * @throws {ProblemError} if the source has no such mark.
   */
  findMarked?(text: string): number[] | undefined;
  /** Where a place's instruction stands in the source, if it does. */
  spanOf(place: number): Span | undefined;
  /** The next instruction, as written. */
  instruction(): string;
  /** For a language whose code is in memory: whether the next instruction's cell is empty, which halts the run. */
  isOnEmptyCell?(): boolean;
  /** Call this before a step, and what it returns after it, to learn what the step did besides printing. */
  observe(): () => Effect[];
  /** @throws {ProblemError} that says what can be watched. */
  watch(text: string): Watch;
  /** Whether the two machines will do the same from here on. `other` runs the same program on the same input. */
  sameState(other: this): boolean;
  panels(): Panel[];
  /** For a language that reads its input as it runs. */
  inputLeft?(): Panel;
  /** For a language whose output is more than a list of values. */
  outputPanel?(): Panel;
  showPrinted?(value: Printed): string;
  /** For a language on a grid: the run's heading, and how its next step moves. */
  readonly walk?: { heading(): number; route(): Route };
  /** The classroom phases of the next step in words, up to its execution. Only a language with `hasPhases` has this. */
  phases?(): string[];
}

/** How a step on a grid gets to the next square, which decides what is drawn of its path. */
export const enum Route {
  /** The step goes out of this square and into the next. */
  Walk,
  /** `Resume` enters the next square from a saved one, as RETURN does. `Leap` lands on its target, as GOTO does. */
  Resume,
  Leap,
}

export interface Watch {
  /** What is watched, as people write it. Like a place's name, it must hold no colon. */
  readonly name: string;
  /** Whether the next step writes it, even with the value that it already has. */
  isWrittenNext(): boolean;
}

export type Effect =
  | { readonly kind: 'set'; readonly name: string; readonly before: string; readonly after: string }
  | { readonly kind: 'array'; readonly name: string; readonly length: number; readonly sharedWith?: string }
  | { readonly kind: 'stack'; readonly popped: readonly string[]; readonly pushed: readonly string[] }
  | { readonly kind: 'fill'; readonly with: string; readonly values: readonly number[] }
  | { readonly kind: 'print'; readonly values: readonly string[] }
  | { readonly kind: 'note'; readonly text: string };

export function setEffect(name: string, before: string | number, after: string | number): Effect {
  return { kind: 'set', name, before: String(before), after: String(after) };
}

export function noteEffect(text: string): Effect {
  return { kind: 'note', text };
}

/** Panels that can be huge are read by index, so a renderer pays only for the window that it shows. */
export type Panel = Listing | Code | Board | CellTable | Tape | Registers | Sequence | TextWindow;

/** Instructions in order. The place of each is its index. */
export interface Listing {
  readonly kind: 'listing';
  readonly length: number;
  at(place: number): { readonly symbols: string; readonly letters: string; readonly words: string };
}

/** Instructions of one character each. The place of each is its index. */
export interface Code {
  readonly kind: 'code';
  readonly length: number;
  /** The places that start a line of the source. */
  readonly lineStarts: readonly number[];
  at(place: number): string;
}

export interface Tape {
  readonly kind: 'tape';
  /** Addresses run from `start`, which may be negative, to one below `end`. */
  readonly start: number;
  readonly end: number;
  readonly pointer: number;
  at(address: number): number;
  /** The addresses of the cells that are not 0, in order. */
  used(): number[];
}

export interface TextWindow {
  readonly kind: 'text';
  readonly title: string;
  /** The first or the last part of the text, as `keep` says, with escapes for what cannot be seen. */
  readonly text: string;
  readonly keep: 'first' | 'last';
  /** The length of the whole text, in bytes. */
  readonly length: number;
}

export interface Board {
  readonly kind: 'board';
  readonly width: number;
  readonly height: number;
  /** The marked square's row and column, from 0. */
  readonly focus: readonly [row: number, column: number];
  /** The text is empty for an empty square. */
  at(row: number, column: number): { readonly place: number; readonly text: string };
}

export interface Cell extends NamedValue {
  readonly changed: boolean;
  /** Whether neither the program's text nor the run has filled it. Then `value` is only what reading it gives. */
  readonly isEmpty?: boolean;
  /** A special name for the cell, such as `W` or `IP`. */
  readonly callout?: string;
  /** The cell's place, if it holds code. */
  readonly place?: number;
  /** Whether it is part of the next instruction. */
  readonly inSpan?: boolean;
}

export interface CellTable {
  readonly kind: 'cells';
  readonly title: string;
  readonly columns: number;
  /** How addresses are shown: as the `sum` of a row's and a column's heading, or each cell with its `own`. */
  readonly addressing: 'sum' | 'own';
  readonly cells: readonly Cell[];
}

export interface Registers {
  readonly kind: 'registers';
  readonly entries: readonly NamedValue[];
}

export interface Item {
  readonly value: string;
  readonly label?: string;
  /** For an element of an array: what to give {@link Probe.watch} to follow writes to it, such as `A[3]`. */
  readonly watch?: string;
}

export interface Sequence {
  readonly kind: 'sequence';
  readonly title: string;
  readonly length: number;
  /** The index that a window must include. */
  readonly focus: number;
  at(index: number): Item;
  /** A note on what the list leaves out, such as D's registers that are far from A. */
  readonly remark?: string;
}

export function sequence(
  title: string,
  length: number,
  focus: 'first' | 'last',
  value: (index: number) => string,
): Sequence {
  return {
    kind: 'sequence',
    title,
    length,
    focus: focus === 'first' ? 0 : length - 1,
    at: (index) => ({ value: value(index) }),
  };
}
