import { describe, expect, it } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/jobs/limits.js';
import { run } from '../../src/jobs/run.js';
import type { LanguageId } from '../../src/machines/contract.js';

const reportOf = (language: LanguageId, source: string, input = '') =>
  run({ request: { language, source, input, maxSteps: 20_000 } }, DEFAULT_LIMITS).report;

function adviceOn(language: LanguageId, source: string): string {
  const { error, notes } = reportOf(language, source);
  return [error?.hint, ...notes].join(' ').trim();
}

const SIGNS: Readonly<Record<string, (a: number, b: number) => boolean>> = {
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
};
const PAIRS = [
  [3, 8],
  [8, 3],
  [5, 5],
  [0, 255],
  [255, 0],
  [0, 0],
];

/** Holds a program that prints 1 for yes to what the sign means. */
function expectToCompare(language: LanguageId, source: string, sign: string): void {
  const answers = PAIRS.map((pair) => reportOf(language, source, pair.join(' ')));
  expect(answers.map(({ status, output }) => [status, output[0] === '1'])).toEqual(
    PAIRS.map(([a, b]) => ['halted', SIGNS[sign](a, b)]),
  );
}

describe.each(Object.keys(SIGNS))('the hint for %s shows code that asks just that', (sign) => {
  it.each([
    ['read 0; read 1', `if $0 ${sign} $1`],
    ['read 0; read 1', `if ($0${sign}$1)`],
    ['read; read 1', `if W ${sign} $1`],
    ['read 0; read', `if $0${sign}$`],
  ])('in Runes, after %s: %s', (reading, condition) => {
    const [, way] = /before it: (.*?)\./.exec(adviceOn('runes', `${reading}\n${condition}\nwrite 1`)) ?? [];
    expectToCompare('runes', `${reading}; ${way}; write 1`, sign);
  });

  it('in Kreslo', () => {
    const { fix } = reportOf('kreslo', `in =A in =B $A${sign}$B out end`, '1 2');
    expectToCompare('kreslo', fix.source, sign);
  });
});

it.each(['<=', '>='])('the hint for %s in Azimuth shows cards that ask just that', (sign) => {
  const way = adviceOn('azimuth', `INIT\nIF A ${sign} B\nHALT`).split(': ')[1];
  expectToCompare('azimuth', `INIT; ${way}; Z <- 1; HALT`, sign);
});

it.each([
  ['runes', 'if $1 > $0', 'get $0; minus $1; or; if'],
  ['runes', 'read 0\nif $0 > 5', 'get 5; minus $0; or; if'],
  ['cpu', 'if A > B', 'SAB compares'],
  ['cpu', 'A == B', 'SAB compares'],
  ['cpu', 'CMP A B', 'SAB compares'],
  ['cpu', 'VA\nwhile A', 'A jump back makes a loop'],
  ['runes', 'read 0\nif $0>5', 'get 5; minus $0; or; if'],
  ['runes', 'read 0\nif a > b', 'get y; minus x; or; if'],
  ['runes', 'read 0\n$0 < 5', 'get $0; minus 5; or; if'],
  ['runes', 'read 0\nif greater', 'get $0; minus $1; or; if'],
  ['runes', 'cmp $0 $1', 'get $0; minus $1; or; if'],
  ['runes', 'read 0\ncompare $0, $1', 'get $0; minus $1; or; if'],
  ['runes', 'read 0\nwhile $0 > 0', 'if; goto again'],
  ['runes', 'read 0\nfor 3', 'if; goto again'],
  ['runes', 'read\nif\nwrite 1\nelse', 'goto yes'],
  ['kreslo', 'in if 5 > out end', '5 > skip?'],
  ['kreslo', 'in in cmp out end', '5 > skip?'],
  ['kreslo', 'in while out end', 'ring of arrows'],
  ['azimuth', 'INIT\nWHILE A > 0', 'IF A > 0; GOTO L'],
  ['azimuth', 'INIT\nwhile (A > 0)', 'IF A > 0; GOTO L'],
  ['azimuth', 'INIT\nCMP A B', 'IF A > B; Z <- 1'],
  ['azimuth', 'INIT\nA > B', 'IF A > B; Z <- 1'],
  ['azimuth', 'INIT\nZ <- A > B', 'IF A > B; Z <- 1'],
  ['azimuth', 'INIT\nIF (A > B)', 'no brackets'],
  ['brainfuck', ',\nif x > 5\n.', 'subtract first'],
  ['brainfuck', ',>,==.', 'subtract first'],
  ['brainfuck', ',>=5.', 'subtract first'],
] as const)('%s: %j is shown the real way, and no fix by spelling', (language, source, way) => {
  expect(adviceOn(language, source)).toContain(way);
  expect(reportOf(language, source).fix).toBeUndefined();
});

it.each(['+++ while x != 0\n[.-]', 'if x == 0 skip\n+[.-]', '+++.>\n=====>'])(
  'the comment in the Brainfuck program %j is left alone',
  (source) => {
    expect(adviceOn('brainfuck', source)).toBe('');
  },
);
