import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { run } from '../../src/index.js';
import { LANGUAGES } from '../../src/machines/registry.js';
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
    const { status, steps, place, pointer, inputRead, output, fault } = machine;
    return [status, steps, place, pointer, inputRead, output.join(), fault?.span, machine.notes()];
  };

  it.each([
    ['left', 0, 400],
    ['right', 65_520, 60],
  ])('never shows, near the %s end of the tape', (_, margin, numRuns) => {
    const budgets = fc.array(fc.integer({ min: 1, max: 30_000 }), { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(fc.nat(12), program, budgets, (lead, body, slices) => {
        const parsed = brainfuck.parse('>'.repeat(margin + lead) + body);
        const [folded, single] = [parsed.start('ab\x01', 50), parsed.start('ab\x01', 50)];
        for (const budget of slices.map((slice) => slice + margin)) {
          folded.advance(budget);
          for (let step = 0; step < budget; step++) single.advance(1);
          expect(stateOf(folded)).toEqual(stateOf(single));
          expect(Buffer.compare(folded.tape, single.tape)).toBe(0);
        }
      }),
      { seed: 15, numRuns },
    );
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
