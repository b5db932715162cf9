import { reject, type Span } from '../../common/problem.js';
import { grouped, quoted } from '../../common/words.js';
import { findSquare, isEmptySquare, squareName } from '../grid.js';
import { briefInteger, calculate, type Int } from '../integers.js';
import { type Effect, noteEffect, type Panel, type Probe, Route, sequence, setEffect, type Watch } from '../probe.js';
import { squareAt } from './decode.js';
import { A, MEANINGS, type Meaning, Op, REGISTER_NAMES } from './instructions.js';
import type { KresloMachine } from './machine.js';

const HEADINGS = ['right', 'down', 'left', 'up'];
const EMPTY = MEANINGS.get('.') as Meaning;
const D = REGISTER_NAMES.indexOf('D');
const WRITING = new Set([Op.Increment, Op.Decrement, Op.Store, Op.IncrementD, Op.DecrementD, Op.StoreD]);
/** How far the window on D reaches either side of A. */
const D_REACH = 12;

export class KresloProbe implements Probe {
  readonly placeCount: number;
  readonly walk = { heading: () => this.machine.cursor & 3, route: () => Route.Walk };
  private named: number[] | undefined;

  constructor(private readonly machine: KresloMachine) {
    this.placeCount = machine.program.code.length;
  }

  place(): number {
    return this.machine.cursor >> 2;
  }

  focus(): number {
    return this.place();
  }

  placeName(place: number): string {
    return squareName(...this.coordinates(place));
  }

  findPlace(text: string): number {
    const { grid } = this.machine.program;
    const [row, column] = findSquare(grid, text);
    return row * grid.width + column;
  }

  spanOf(place: number): Span | undefined {
    return squareAt(this.machine.program.grid, place);
  }

  instruction(): string {
    return squareAt(this.machine.program.grid, this.place())?.text ?? '.';
  }

  observe(): () => Effect[] {
    const { machine } = this;
    const { op, operand, pops, pushes } = this.meaning();
    const { depth, stack } = machine;
    if (depth < pops) return () => [noteEffect(`stack ${depth === 0 ? 'empty' : 'too short'}: turned right`)];
    if (op === Op.In && machine.inputRead === machine.input.length) return () => [noteEffect('no input: turned right')];

    const top = (count: number): string[] => stack.slice(machine.depth - count, machine.depth).map(briefInteger);
    const popped = top(pops);
    const name = operand === D ? `D[${briefInteger(machine.registers.get(A))}]` : REGISTER_NAMES[operand];
    const before = WRITING.has(op) ? this.register(operand) : undefined;
    return () => {
      const effects: Effect[] = pops + pushes > 0 ? [{ kind: 'stack', popped, pushed: top(pushes) }] : [];
      if (before !== undefined)
        effects.push(setEffect(name, briefInteger(before), briefInteger(this.register(operand))));
      if (op === Op.Head || op === Op.Branch) effects.push(noteEffect(`heading ${HEADINGS[this.walk.heading()]}`));
      if (op === Op.Skip || op === Op.SkipIf) effects.push(noteEffect(popped[0] === '0' ? 'not skipped' : 'skipped'));
      return effects;
    };
  }

  watch(text: string): Watch {
    const [, letter, index] = /^\$?(?:([a-z])|d *\[ *(-?\d{1,15}) *\])$/i.exec(text) ?? [];
    if (!letter && !index)
      reject('unknown-watch', `${quoted(text)} is not a register.`, {
        hint: 'Watch one of A–Z, or one D such as D[4].',
      });
    const register = letter ? REGISTER_NAMES.indexOf(letter.toUpperCase()) : D;
    return {
      name: letter ? REGISTER_NAMES[register] : `D[${Number(index)}]`,
      isWrittenNext: () => {
        const { op, operand, pops } = this.meaning();
        if (operand !== register || !WRITING.has(op) || this.machine.depth < pops) return false;
        return !index || this.machine.registers.get(A) === Number(index);
      },
    };
  }

  sameState({ machine: other }: this): boolean {
    const { cursor, depth, inputRead, registers, stack, row } = this.machine;
    if (cursor !== other.cursor || depth !== other.depth || inputRead !== other.inputRead) return false;
    return registers.equals(other.registers) && stack.equals(other.stack, depth) && row.equals(other.row);
  }

  panels(): Panel[] {
    const { program, stack, depth } = this.machine;
    const { width, height, rows } = program.grid;
    const named = this.namedRegisters();
    const at = (row: number, column: number): { place: number; text: string } => {
      const text = rows[row][column]?.text ?? '.';
      return { place: row * width + column, text: isEmptySquare(text) ? '' : text };
    };
    const entries = named
      .filter((register) => register !== D)
      .map((register) => ({ name: REGISTER_NAMES[register], value: briefInteger(this.register(register)) }));
    const item = (index: number) => ({
      value: briefInteger(stack.get(index)),
      label: index === depth - 1 ? 'top' : undefined,
    });
    return [
      { kind: 'board', width, height, focus: this.coordinates(this.place()), at },
      { kind: 'sequence', title: 'Stack', length: depth, focus: depth - 1, at: item },
      { kind: 'registers', entries },
      ...(named.includes(D) ? [this.windowOnD()] : []),
    ];
  }

  inputLeft(): Panel {
    const { input, inputRead } = this.machine;
    return sequence('Input left', input.length - inputRead, 'first', (index) => briefInteger(input[inputRead + index]));
  }

  /** D[A] and the written registers around it. */
  private windowOnD(): Panel {
    const { registers, row } = this.machine;
    const a = registers.get(A);
    const around = Array.from({ length: 2 * D_REACH + 1 }, (_, offset) => calculate(a, '+', offset - D_REACH));
    const indexes = around
      .filter((index) => typeof index !== 'object')
      .filter((index) => index === a || row.find(index) !== undefined);
    const elsewhere = row.written - indexes.filter((index) => row.find(index) !== undefined).length;
    return {
      kind: 'sequence',
      title: 'D',
      length: indexes.length,
      focus: indexes.indexOf(a),
      at: (at) => ({
        label: `[${indexes[at] === a ? 'A' : briefInteger(indexes[at])}]`,
        value: briefInteger(row.get(indexes[at])),
        watch: indexes[at] === a || Math.abs(Number(indexes[at])) >= 1e15 ? 'D' : `D[${indexes[at]}]`,
      }),
      remark: elsewhere > 0 ? `${grouped(elsewhere)} more written further from A` : undefined,
    };
  }

  private namedRegisters(): number[] {
    if (!this.named) {
      const squares = this.machine.program.grid.rows.flat().filter(({ text }) => /^[-+$=][a-z]$/i.test(text));
      const used = new Set(squares.map(({ meaning }) => meaning.operand));
      if (used.has(D)) used.add(A);
      this.named = [...used].sort((a, b) => a - b);
    }
    return this.named;
  }

  private register(register: number): Int {
    const { registers, row } = this.machine;
    return register === D ? row.get(registers.get(A)) : registers.get(register);
  }

  private meaning(): Meaning {
    return squareAt(this.machine.program.grid, this.place())?.meaning ?? EMPTY;
  }

  private coordinates(place: number): [row: number, column: number] {
    const { width } = this.machine.program.grid;
    return [Math.floor(place / width), place % width];
  }
}
