import { reject } from '../../common/problem.js';
import { rejectEmptyProgram } from '../source.js';
import { afterShebang, type Dialect, dialectOf } from './dialect.js';
import { COMMANDS, Command } from './instructions.js';
import { BANG_HINT, inputAfterBang } from './mistakes.js';

/** A place is a command's index. */
export interface Commands {
  readonly source: string;
  readonly dialect: Dialect;
  readonly commands: Uint8Array;
  /** For each place, the offset of its command in the source. */
  readonly offsets: Int32Array;
  /** For each place that holds a bracket, the place of the matching one. */
  readonly partners: Int32Array;
}

export function parseBrainfuck(source: string): Commands {
  const found: number[] = [];
  for (let offset = afterShebang(source); offset < source.length; offset++)
    if (COMMANDS.includes(source[offset])) found.push(offset);
  if (found.length === 0)
    rejectEmptyProgram('++++++++[>++++++++<-]>+.', 'Letters and digits are comments: only + - < > . , [ ] count.');
  const offsets = Int32Array.from(found);
  const commands = Uint8Array.from(found, (offset) => COMMANDS.indexOf(source[offset]));
  const partners = new Int32Array(commands.length);
  const unmatched = (place: number, message: string): never => rejectBracket(source, offsets[place], message);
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

function rejectBracket(source: string, start: number, message: string): never {
  const fix = inputAfterBang(source);
  const isInInput = fix !== undefined && fix.edits[0].start < start;
  const advice = isInInput
    ? { hint: BANG_HINT, fix }
    : { hint: 'Brackets come in pairs, and those in comments count too.' };
  return reject('unmatched-bracket', message, { span: { start, end: start + 1 }, ...advice });
}
