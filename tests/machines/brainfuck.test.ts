import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { run } from '../../src/index.js';
import { LANGUAGES } from '../../src/machines/registry.js';
import { advanceTo } from '../../src/machines/run.js';
import { bytesOf, fromOneLine, textOf, toOneLine, visibleText } from '../../src/machines/text.js';
import { brainfuckSource as program } from './programs.js';

const { brainfuck } = LANGUAGES;
const result = (source, rest = {}) => run({ language: 'brainfuck', source, ...rest });

it.each([
  ['+[-]', '', { status: 'halted', steps: 4 }],
  ['-.+.', '', { output: ['255', '0'], text: '\ufffd\0' }],
  ['++,. # ; !', '', { output: ['2'] }],
  [',[.[-],]', '\ufeff “č”\r\n', { text: '\ufeff “č”\r\n' }],
  ['+.\n><<', '', { status: 'runtime-error', steps: 4, error: { line: 2, column: 3 } }],
  ['+[>+]', '', { status: 'runtime-error', steps: 196_607 }],
  ['+[.]', '', { status: 'output-limit', steps: 200_002 }],
  ['[[]]][', '', { status: 'syntax-error', error: { column: 5 } }],
  ['[[][', '', { status: 'syntax-error', error: { column: 1 } }],
  ['words', '', { status: 'syntax-error', text: '' }],
])('runs %j', (source, input, expected) => {
  expect(result(source, { input })).toMatchObject(expected);
});

describe('folding', () => {
  const stateOf = (machine) => {
    const { status, steps, place, pointer, inputRead, output, fault, tape } = machine;
    const cells = tape.used().map((address) => `${address}=${tape.at(address)}`);
    return [status, steps, place, pointer, inputRead, output.join(), fault?.span, machine.notes(), cells.join()];
  };
  const dialects = (tape) =>
    fc
      .tuple(fc.constantFrom('keep', 'zero', 'max'), fc.constantFrom(8, 16, 32))
      .map(([eof, cells]) => `dialect: eof=${eof} cells=${cells} tape=${tape}\n`);

  it.each([
    ['cell 0 as the left end', 'right', 0, 250],
    ['cell 0 in the middle', 'both', 0, 100],
    ['the last cell that is held at first', 'both', 500, 30],
    ['the first cell that is held at first', 'both', -512, 30],
    ['the right end', 'right', 65_520, 20],
    ['the far left end', 'both', -65_536, 20],
  ])('never shows, in any dialect, near %s', (_, tape, address, numRuns) => {
    const budget = fc.oneof(fc.integer({ min: 1, max: 200 }), fc.integer({ min: 1, max: 30_000 }));
    const budgets = fc.array(budget, { minLength: 1, maxLength: 4 });
    const way = (address < 0 ? '<' : '>').repeat(Math.abs(address));
    fc.assert(
      fc.property(dialects(tape), fc.nat(12), program, budgets, (dialect, lead, body, slices) => {
        const parsed = brainfuck.parse(dialect + way + '>'.repeat(lead) + body);
        const [folded, single] = [parsed.start('ab\x01', 50), parsed.start('ab\x01', 50)];
        for (const budget of [way.length + slices[0], ...slices.slice(1)]) {
          folded.advance(budget);
          for (let step = 0; step < budget; step++) single.advance(1);
          expect(stateOf(folded)).toEqual(stateOf(single));
        }
      }),
      { seed: 15, numRuns },
    );
  });

  it('stops at any step of four billion laps, and comes to their end', () => {
    const parsed = brainfuck.parse('dialect: cells=32\n-[->+++<]>.');
    const machine = advanceTo(parsed.start('', 50), 2 + 7 * 3e9 + 3);
    expect([machine.place, machine.tape.at(0), machine.tape.at(1)]).toEqual([
      5,
      2 ** 32 - 2 - 3e9,
      (9e9 + 1) % 2 ** 32,
    ]);
    advanceTo(machine, Number.POSITIVE_INFINITY);
    expect([machine.status, machine.steps, machine.output]).toEqual(['halted', 2 + 7 * (2 ** 32 - 1) + 2, [253]]);
  });

  it('keeps a program the same in both forms', () => {
    fc.assert(
      fc.property(program, (source) => {
        const [indented, commands] = brainfuck.forms;
        expect(commands.write(indented.write(`note ${source} end`))).toBe(source);
      }),
      { seed: 15 },
    );
  });
});

it('indents long loops, and keeps comments', () => {
  expect(brainfuck.forms[0].write('++ two\n[>[-]+ one\n<-].')).toBe('++  two\n[\n  >[-]+  one\n  <-\n]\n.');
});

describe('text', () => {
  it('holds any bytes, also on one line', () => {
    const piece = fc.oneof(fc.uint8Array({ maxLength: 4 }), fc.constantFrom('č', '😀', '\\n', ' ').map(bytesOf));
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        const bytes = pieces.flatMap((one) => [...one]);
        const line = toOneLine(textOf(bytes));
        expect([line.trim(), line.isWellFormed(), [...bytesOf(fromOneLine(line))]]).toEqual([line, true, bytes]);
      }),
      { seed: 15 },
    );
  });

  it.each([
    [[72, 0, 200, 27, 10], 'H\\x00\\xC8\\x1B\n'],
    [[32, 10], '\\x20\\n'],
    [[...bytesOf('č\u202e👩‍💻')], 'č\\xE2\\x80\\xAE👩‍💻'],
  ])('shows %j', (bytes, shown) => {
    expect(visibleText(textOf(bytes))).toBe(shown);
  });
});
