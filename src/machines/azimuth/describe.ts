import { reject, type Span } from '../../common/problem.js';
import { grouped, quoted } from '../../common/words.js';
import { findSquare, squareName } from '../grid.js';
import { briefInteger } from '../integers.js';
import { type Effect, noteEffect, type Panel, type Probe, Route, sequence, setEffect, type Watch } from '../probe.js';
import { cardAt, coordinates, NO_LABEL, positionOf } from './decode.js';
import { cardIn } from './forms.js';
import { CARD_KINDS, HEADING_NAMES, Op, SLOT_NAMES, Z } from './instructions.js';
import type { AzimuthMachine } from './machine.js';
import type { Value } from './values.js';

const ASSIGNING = new Set(CARD_KINDS.filter(({ long }) => long.startsWith('r <-')).map(({ op }) => op));
const SKIPPING = new Set([Op.IfEqual, Op.IfUnequal, Op.IfLess, Op.IfGreater, Op.Jump]);
const TURNING = new Set([Op.Init, Op.Face, Op.Turn, Op.Call]);

const valueText = (value: Value): string =>
  typeof value === 'object' ? `array of ${grouped(value.length)}` : briefInteger(value);

export class AzimuthProbe implements Probe {
  readonly placeCount: number;
  readonly walk = {
    heading: () => this.machine.heading,
    route: () => (this.op() === Op.Goto ? Route.Leap : this.op() === Op.Return ? Route.Resume : Route.Walk),
  };

  constructor(private readonly machine: AzimuthMachine) {
    this.placeCount = machine.program.code.length;
  }

  place(): number {
    return this.machine.position;
  }

  focus(): number {
    return this.op() === Op.Outside ? this.machine.lastCardPosition() : this.machine.position;
  }

  placeName(place: number): string {
    const { program } = this.machine;
    return program.code[place] === Op.Outside ? 'edge' : squareName(...coordinates(program, place));
  }

  findPlace(text: string): number {
    const { program } = this.machine;
    const label = /^(?:label +)?([a-z])$/i.exec(text)?.[1].toUpperCase();
    const position = label ? program.labels[SLOT_NAMES.indexOf(label)] : NO_LABEL;
    return position === NO_LABEL ? positionOf(program, ...findSquare(program.grid, text)) : position;
  }

  spanOf(place: number): Span | undefined {
    return cardAt(this.machine.program, place);
  }

  instruction(): string {
    if (this.op() === Op.Outside) return 'no card';
    return cardAt(this.machine.program, this.machine.position)?.text.replace(/\s+/g, ' ') ?? '.';
  }

  observe(): () => Effect[] {
    const { machine } = this;
    const { program, position, heading, calls } = machine;
    const { slots } = machine.memory;
    const op = this.op();
    const [name, before, index] = [SLOT_NAMES[this.operand(0)], slots.get(this.operand(0)), slots.get(this.operand(1))];
    const [target, source] = [this.operand(0), SLOT_NAMES[this.operand(1)]];

    if (op === Op.Write && typeof before === 'object' && typeof index === 'number' && before.has(index)) {
      const old = briefInteger(before.get(index));
      return () => [setEffect(`${name}[${index}]`, old, briefInteger(before.get(index)))];
    }
    if (ASSIGNING.has(op)) {
      return () => {
        const after = slots.get(target);
        if (typeof after !== 'object') return [setEffect(name, valueText(before), valueText(after))];
        return [{ kind: 'array', name, length: after.length, sharedWith: op === Op.Copy ? source : undefined }];
      };
    }
    const depth = calls.length;
    const tested = SKIPPING.has(op) && op !== Op.Jump ? [...new Set([this.operand(0), this.operand(1)])] : [];
    const held = tested
      .filter((slot) => slot <= Z)
      .map((slot) => `${SLOT_NAMES[slot]} is ${valueText(slots.get(slot))}`);
    return () => {
      const effects = calls.length === depth ? [] : [setEffect('calls', depth, calls.length)];
      if (TURNING.has(op)) effects.push(noteEffect(`heading ${HEADING_NAMES[machine.heading]}`));
      if (op === Op.Goto || op === Op.Return) effects.push(noteEffect(`to ${this.placeName(machine.position)}`));
      const result = machine.position === position + program.moves[heading] ? 'not skipped' : 'skipped';
      if (SKIPPING.has(op)) effects.push(noteEffect(held.length > 0 ? `${held.join(', ')}: ${result}` : result));
      return effects;
    };
  }

  watch(text: string): Watch {
    const [, letter, index] = /^([a-z])(?: *\[ *(\d{1,7}) *\])?$/i.exec(text) ?? [];
    if (!letter)
      reject('unknown-watch', `${quoted(text)} is not a register.`, {
        hint: 'Watch one of A–Z, or an element such as A[3].',
      });
    const register = SLOT_NAMES.indexOf(letter.toUpperCase());
    const { slots } = this.machine.memory;
    return {
      name: SLOT_NAMES[register] + (index ? `[${Number(index)}]` : ''),
      isWrittenNext: () => {
        if (this.op() !== Op.Write) return this.operand(0) === register && ASSIGNING.has(this.op());
        // The write may come through another register that shares the array.
        return (
          slots.get(this.operand(0)) === slots.get(register) && (!index || slots.get(this.operand(1)) === Number(index))
        );
      },
    };
  }

  sameState({ machine: other }: this): boolean {
    const { position, heading, calls, memory } = this.machine;
    if (position !== other.position || heading !== other.heading || calls.length !== other.calls.length) return false;
    return memory.equals(other.memory) && calls.every((saved, index) => saved === other.calls[index]);
  }

  panels(): Panel[] {
    const { program, memory, calls } = this.machine;
    const { width, height, rows } = program.grid;
    const at = (row: number, column: number): { place: number; text: string } => {
      const card = rows[row][column];
      const text = card?.kind ? cardIn('long', card).replace('<-', '←') : '';
      return { place: positionOf(program, row, column), text };
    };
    const entries = this.machine
      .registersInUse()
      .map((slot) => ({ name: SLOT_NAMES[slot], value: valueText(memory.slots.get(slot)) }));
    const arrays = memory.arrays().map(
      ({ array, registers }): Panel => ({
        kind: 'sequence',
        title: `Array ${registers.map((register) => SLOT_NAMES[register]).join(' = ')}`,
        length: array.length,
        focus: 0,
        at: (index) => ({
          value: briefInteger(array.get(index)),
          watch: `${SLOT_NAMES[Math.max(...registers)]}[${index}]`,
        }),
      }),
    );
    const call = (index: number): string => `${this.placeName(calls[index] >> 2)} ${HEADING_NAMES[calls[index] & 3]}`;
    return [
      { kind: 'board', width, height, focus: coordinates(program, this.focus()), at },
      { kind: 'registers', entries },
      sequence('Call stack', calls.length, 'last', call),
      ...arrays,
    ];
  }

  private op(): Op {
    return this.machine.program.code[this.machine.position] & 255;
  }

  private operand(index: number): number {
    return (this.machine.program.code[this.machine.position] >> (8 + 8 * index)) & 255;
  }
}
