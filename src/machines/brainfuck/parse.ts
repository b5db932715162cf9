import { reject } from '../../common/problem.js';
import { rejectEmptyProgram } from '../source.js';
import { afterShebang, type Dialect, dialectOf } from './dialect.js';
import { COMMANDS, Command } from './instructions.js';

/** A place is a command's index. */
export interface Commands {
  readonly source: string;
  readonly dialect: Dialect;
  readonly commands: Uint8Array;
  /** By place: where the command stands in the source. */
  readonly offsets: Int32Array;
  /** By place: a bracket's partner. */
  readonly partners: Int32Array;
}

export function parseBrainfuck(source: string): Commands {
  const found: number[] = [];
  for (let offset = afterShebang(source); offset < source.length; offset++)
    if (COMMANDS.includes(source[offset])) found.push(offset);
  if (found.length === 0) rejectEmptyProgram('++++++++[>++++++++<-]>+.');
  const offsets = Int32Array.from(found);
  const commands = Uint8Array.from(found, (offset) => COMMANDS.indexOf(source[offset]));
  const partners = new Int32Array(commands.length);
  const unmatched = (place: number, message: string): never =>
    reject('unmatched-bracket', message, {
      span: { start: offsets[place], end: offsets[place] + 1 },
      hint: 'Brackets come in pairs, and those in comments count too.',
    });
  const open: number[] = [];
  for (let place = 0; place < commands.length; place++) {
    if (commands[place] === Command.Open) open.push(place);
    if (commands[place] !== Command.Close) continue;
    partners[place] = open.pop() ?? unmatched(place, 'This ] has no [ before it.');
    partners[partners[place]] = place;
  }
  if (open.length > 0) unmatched(open[0], 'This [ is never closed.');
  return { source, dialect: dialectOf(source), commands, offsets, partners };
}
