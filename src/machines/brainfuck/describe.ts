import { reject, type Span } from '../../common/problem.js';
import { grouped, quoted } from '../../common/words.js';
import { type Code, type Effect, noteEffect, type Panel, type Probe, setEffect, type Watch } from '../probe.js';
import { LINE_BREAK, lineSpans } from '../source.js';
import { characterOf, textPanel } from '../text.js';
import { afterShebang } from './dialect.js';
import { COMMANDS, Command, TAPE_CELLS } from './instructions.js';
import type { BrainfuckMachine } from './machine.js';
import type { Commands } from './parse.js';

const cellName = (address: number): string => `[${address}]`;

function lineStarts({ source, offsets }: Commands): number[] {
  const startsLine = (place: number): boolean =>
    place === 0 ||
    (offsets[place] > offsets[place - 1] + 1 && LINE_BREAK.test(source.slice(offsets[place - 1], offsets[place])));
  return [...offsets.keys()].filter(startsLine);
}

export class BrainfuckProbe implements Probe {
  readonly placeCount: number;
  private code: Code | undefined;

  constructor(private readonly machine: BrainfuckMachine) {
    this.placeCount = machine.program.commands.length + 1;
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
    const { source, offsets } = this.machine.program;
    const [, line, column = '1'] =
      /^(?:l(?:ine)?|r|(?=\d+:)) *(\d+)(?:[ ,:]*(?:c(?:ol(?:umn)?)?)? *(\d+))?$/i.exec(text) ?? [];
    const start = (lineSpans(source)[Number(line) - 1]?.start ?? Number.NaN) + Number(column) - 1;
    const place = line ? offsets.findIndex((offset) => offset >= start) : Number(/^#?(\d+)$/.exec(text)?.[1]) - 1;
    if (place >= 0 && place < offsets.length) return place;
    const hint = `Give a command's number, from #1 to #${offsets.length}, or a line, such as line 1.`;
    return reject('unknown-place', `${quoted(text)} is not a command of this program.`, { hint });
  }

  findMarked(text: string): number[] | undefined {
    if (text !== '#') return undefined;
    const { source, offsets } = this.machine.program;
    const endOfCommand = (place: number): number => (place < 0 ? afterShebang(source) : offsets[place] + 1);
    const isMarked = (place: number): boolean => source.slice(endOfCommand(place - 1), offsets.at(place)).includes('#');
    const places = [...offsets.keys(), offsets.length].filter(isMarked);
    if (places.length > 0) return places;
    const hint = "Write # in the program wherever it should stop, or give a command's number, such as #1.";
    return reject('unknown-place', 'There is no # in this program to stop at.', { hint });
  }

  spanOf(place: number): Span | undefined {
    const start = this.machine.program.offsets.at(place);
    return start === undefined ? undefined : { start, end: start + 1 };
  }

  instruction(): string {
    return COMMANDS[this.machine.program.commands[this.focus()]];
  }

  observe(): () => Effect[] {
    const { machine } = this;
    const { tape, pointer, inputRead } = machine;
    const [name, before] = [cellName(pointer), tape.at(pointer)];
    const command = machine.program.commands[machine.place];
    const describeWrite = (lackedInput: boolean): Effect[] => {
      const written = setEffect(name, before, tape.at(pointer));
      if (!lackedInput) return [written];
      return machine.program.dialect.eof === 'keep'
        ? [noteEffect(`no input: ${name} stays ${before}`)]
        : [noteEffect('no input'), written];
    };
    return () => {
      switch (command) {
        case Command.Left:
        case Command.Right:
          return [setEffect('pointer', pointer, machine.pointer)];
        case Command.Print:
          return [];
        case Command.Open:
          return [noteEffect(`${name} is ${before}: ${before === 0 ? 'skipped' : 'enter'}`)];
        case Command.Close:
          return [noteEffect(`${name} is ${before}: ${before === 0 ? 'leave' : 'again'}`)];
        default:
          return describeWrite(command === Command.Read && machine.inputRead === inputRead);
      }
    };
  }

  showPrinted(byte: number): string {
    const character = characterOf(byte);
    return character ? `${byte} (${character})` : String(byte);
  }

  watch(text: string): Watch {
    const { machine } = this;
    const next = (): Command => machine.program.commands[machine.place];
    if (/^p(?:ointer|tr)?$/i.test(text))
      return { name: 'pointer', isWrittenNext: () => next() === Command.Left || next() === Command.Right };
    const address = Number(/^(?:cell)? *[[$]?(-?\d+)\]?$/i.exec(text.replace('−', '-'))?.[1]);
    if (!machine.tape.has(address)) {
      const [first, last] = [machine.tape.first, TAPE_CELLS - 1].map(grouped);
      const hint = `Watch a cell from ${first} to ${last}, such as [2], or the pointer.`;
      reject('unknown-watch', `${quoted(text)} is not a cell.`, { hint });
    }
    const readWrites = (): boolean =>
      machine.inputRead < machine.input.length || machine.program.dialect.eof !== 'keep';
    const writes = (): boolean => next() <= Command.Minus || (next() === Command.Read && readWrites());
    return { name: cellName(address), isWrittenNext: () => machine.pointer === address && writes() };
  }

  sameState({ machine: other }: this): boolean {
    const { place, pointer, inputRead, tape } = this.machine;
    const isAlike = place === other.place && pointer === other.pointer && inputRead === other.inputRead;
    return isAlike && tape.equals(other.tape, pointer);
  }

  panels(): Panel[] {
    const { program, tape, pointer } = this.machine;
    this.code ??= {
      kind: 'code',
      length: program.commands.length,
      lineStarts: lineStarts(program),
      at: (place) => COMMANDS[program.commands[place]],
    };
    const cells = { at: (address: number) => tape.at(address), used: () => tape.used() };
    return [this.code, { kind: 'tape', start: tape.first, end: TAPE_CELLS, pointer, ...cells }];
  }

  inputLeft(): Panel {
    const { input, inputRead } = this.machine;
    return textPanel('Input left', input.subarray(inputRead), 'first');
  }

  outputPanel(): Panel {
    return textPanel('Output', this.machine.output, 'last');
  }
}
