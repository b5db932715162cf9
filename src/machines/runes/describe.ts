import { reject, type Span } from '../../common/problem.js';
import { quoted } from '../../common/words.js';
import { type Effect, noteEffect, type Panel, type Probe, sequence, setEffect, type Watch } from '../probe.js';
import { FLAG_UNSET, Op, Word } from './decode.js';
import { inMnemonics, inRunes } from './forms.js';
import type { RunesMachine } from './machine.js';
import { W_ADDRESS } from './spelling.js';

const NO_CELL = -1;
const EVERY_CELL = -2;

const cellName = (address: number): string => (address === W_ADDRESS ? 'W' : `[${address}]`);
const flagText = (flag: number): string => (flag === FLAG_UNSET ? 'unset' : String(flag));

export class RunesProbe implements Probe {
  readonly placeCount: number;
  private mnemonics: string[] | undefined;

  constructor(private readonly machine: RunesMachine) {
    this.placeCount = machine.program.instructions.length + 1;
  }

  place(): number {
    return this.machine.place;
  }

  focus(): number {
    return Math.min(this.machine.place, this.placeCount - 2);
  }

  placeName(place: number): string {
    return `#${place + 1}`;
  }

  findPlace(text: string): number {
    const number = Number(/^#?(\d+)$/.exec(text)?.[1]);
    if (number >= 1 && number < this.placeCount) return number - 1;
    return reject('unknown-place', `${quoted(text)} is not an instruction's number.`, {
      hint: `Give one from 1 to ${this.placeCount - 1}.`,
    });
  }

  spanOf(place: number): Span | undefined {
    return this.machine.program.instructions[place];
  }

  instruction(): string {
    // Most fonts lack these two alternative runes, so show the usual ones.
    return this.machine.program.instructions[this.focus()].text.replaceAll('🔺', '△').replaceAll('⛢', '♅');
  }

  observe(): () => Effect[] {
    const { machine } = this;
    const { place, flag, memory } = machine;
    const op = this.op();
    const target = this.target();
    const before = memory[target];
    const tested = op === Op.If ? this.tested() : '';
    return () => {
      const effects: Effect[] = [];
      if (target === EVERY_CELL) effects.push({ kind: 'fill', with: op === Op.Flag ? 'π' : '42', values: [...memory] });
      if (target >= 0) effects.push(setEffect(cellName(target), before, memory[target]));
      if (machine.flag !== flag) effects.push(setEffect('flag', flagText(flag), machine.flag));
      if (op === Op.If)
        effects.push(noteEffect(`${tested}: ${machine.place === place + 1 ? 'not skipped' : 'skipped'}`));
      if (op === Op.Jump || op === Op.JumpComputed) effects.push(noteEffect(`to ${this.placeName(machine.place)}`));
      return effects;
    };
  }

  watch(text: string): Watch {
    if (/^flag$/i.test(text))
      return { name: 'flag', isWrittenNext: () => this.op() === Op.Plus || this.op() === Op.Minus };
    const address = /^[w$]$/i.test(text) ? W_ADDRESS : Number(/^(?:cell|memory|\$)? *\[?(\d+)\]?$/i.exec(text)?.[1]);
    if (!(address <= 255))
      reject('unknown-watch', `${quoted(text)} is not a cell.`, {
        hint: 'Watch W, flag, or an address from 0 to 255.',
      });
    return {
      name: cellName(address),
      isWrittenNext: () => {
        const target = this.target();
        return target === address || target === EVERY_CELL;
      },
    };
  }

  sameState({ machine: other }: this): boolean {
    const { place, flag, inputRead, memory } = this.machine;
    if (place !== other.place || flag !== other.flag || inputRead !== other.inputRead) return false;
    return (
      memory[W_ADDRESS] === other.memory[W_ADDRESS] && memory.every((value, address) => value === other.memory[address])
    );
  }

  panels(): Panel[] {
    const { program, memory, flag } = this.machine;
    const cells = [...memory].map((value, address) => ({
      name: `[${address}]`,
      value: String(value),
      changed: value !== 0,
      callout: address === W_ADDRESS ? 'W' : undefined,
    }));
    const entries = [
      { name: 'W', value: String(memory[W_ADDRESS]) },
      { name: 'flag', value: flagText(flag) },
    ];
    return [
      { kind: 'listing', length: program.instructions.length, at: (place) => this.listingRow(place) },
      { kind: 'cells', title: 'Memory', columns: 16, addressing: 'sum', cells },
      { kind: 'registers', entries },
    ];
  }

  inputLeft(): Panel {
    const { input, inputRead } = this.machine;
    return sequence('Input left', input.length - inputRead, 'first', (index) => String(input[inputRead + index]));
  }

  private listingRow(place: number): { symbols: string; letters: string; words: string } {
    const { instructions } = this.machine.program;
    const { spelling, text } = instructions[place];
    // An instruction written as a mnemonic keeps its own label names.
    if (/\s/.test(text)) return { symbols: inRunes(spelling), letters: spelling, words: text.replace(/\s+/g, ' ') };
    this.mnemonics ??= inMnemonics(instructions);
    return { symbols: inRunes(spelling), letters: spelling, words: this.mnemonics[place] };
  }

  /** Says which cell an `if` tests and what it holds. With a `$`, that is a cell that another one points to. */
  private tested(): string {
    const { program, place, memory } = this.machine;
    const word = program.code[place];
    const address = this.machine.parameter();
    const depth = (word >> Word.DepthShift) & Word.DepthMask;
    const pointer = `${'$'.repeat(Math.min(3, Math.max(0, depth - 1)))}${cellName(word >>> Word.OperandShift)}`;
    return `${depth > 0 ? `${pointer} points to ${cellName(address)}, which` : cellName(address)} is ${memory[address]}`;
  }

  private op(): Op {
    return this.machine.program.code[this.machine.place] & Word.OpMask;
  }

  /** The address that the next instruction writes. */
  private target(): number {
    switch (this.op()) {
      case Op.Get:
      case Op.Plus:
      case Op.Minus:
      case Op.And:
      case Op.Or:
      case Op.Xor:
        return W_ADDRESS;
      case Op.Set:
      case Op.Read:
        return this.machine.parameter();
      case Op.Flag:
        return this.machine.flag === FLAG_UNSET ? EVERY_CELL : W_ADDRESS;
      case Op.JumpComputed:
        return this.machine.parameter() >= 1 && this.machine.parameter() < this.placeCount ? NO_CELL : EVERY_CELL;
      default:
        return NO_CELL;
    }
  }
}
