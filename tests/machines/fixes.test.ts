import { describe, expect, it } from 'vitest';
import { fix as fixAgain } from '../../src/jobs/fix.js';
import { DEFAULT_LIMITS } from '../../src/jobs/limits.js';
import { run } from '../../src/jobs/run.js';
import { fromTyped } from '../../src/machines/registry.js';
import { loadExamples } from '../../src/package/examples.js';
import { outputLine } from '../../src/render/run-text.js';

const requestOf = (language, source, input = '') => ({ language, source, input, maxSteps: 20_000 });
const reportOf = (...program) => run({ request: requestOf(...program) }, DEFAULT_LIMITS).report;
const adviceIn = ({ error, notes }) => [error?.hint, ...notes].join(' ');

describe('a fix makes the program halt, with the output that was meant', () => {
  it.each([
    ['runes', 'goto lop\nwrite 1\nlabel loop\nwrite 2', '', 'change “lop” to “loop”', '2'],
    ['runes', 'print 1\nprint 2', '', 'change “print” to “write” in 2 places', '1 2'],
    ['runes', 'get 4\nwirte $', '', 'change “wirte” to “write”', '4'],
    ['runes', 'get 5 plus 3 write $', '', 'start a new line in 2 places', '8'],
    ['kreslo', '42 out end', '', 'change “42” to “6 7 *”', '42'],
    ['kreslo', '6 print end', '', 'change “print” to “out”', '6'],
    ['kreslo', '6 7 * out # Six sevens', '', 'put end at r1c5', '42'],
    ['kreslo', 'in v; . dup; . *; . out', '4', 'put end at r5c2', '16'],
    ['kreslo', '. . 5 v\n. . out <-', '', 'put end at r2c2', '5'],
    ['kreslo', '5 v\n. > out end', '', 'change > to ->', '5'],
    ['kreslo', '5 3 > v\n. . . > out end', '', 'change > to ->', '1'],
    ['azimuth', 'Z <- 6 * 7\nHALT', '', 'put INIT above the first card', '42'],
    ['azimuth', '. Z <- 6\n. HALT', '', 'put INIT above the first card', '6'],
    ['azimuth', 'INIT\nZ <- 4', '', 'put HALT at r3c1', '4'],
    ['azimuth', 'INIT\nZ <- 4\nEND', '', 'change “END” to “HALT”', '4'],
    ['azimuth', 'INIT\nZ <- 6 x 7\nHALT', '', 'change “x” to “*”', '42'],
    ['azimuth', 'INIT\nZ <- 42\nHALT', '', 'change “42” to “10 * 4 + 2”', '42'],
    ['azimuth', 'INIT\nZ <- -4\nHALT', '', 'change “Z <- -4” to “Z <- 0 - 4”', '-4'],
    ['azimuth', 'INIT\nGOTO B\nZ <- 1\nLABEL A\nHALT', '', 'change “GOTO B” to “GOTO A”', '0'],
    ['cpu', 'KBK VB JB HBO MD Z', '', 'put A: in front', 'KLMN'],
    ['cpu', '# Three letters\nKAA JA VA HAD MD', '', 'put A: in front', 'BCD'],
    ['cpu', 'KAT OBA HBZ TR VB JA BD Z\nT: HI', '', 'put A: in front', 'HI'],
  ])('%s: %j', (language, source, input, label, output) => {
    const { fix } = reportOf(language, source, input);
    expect(fix?.label).toBe(label);
    expect(fixAgain({ request: requestOf(language, source, input) }, DEFAULT_LIMITS)).toEqual(fix);
    const fixed = reportOf(language, fix.source, fix.input);
    expect([fixed.status, outputLine(fixed), fixed.fix]).toEqual(['halted', output, undefined]);
  });
});

it('keeps comments, and shows only the lines that are new', () => {
  expect(reportOf('kreslo', '# Top\n5 v # turn\n. out').fix).toMatchObject({
    source: '# Top\n5 v  # turn\n. out\n. end',
    newLines: ['. end'],
  });
  const [line] = reportOf('kreslo', `${'1 pop '.repeat(50)}5 ot end`).fix.newLines;
  expect(line).toMatch(/^….{20,40}5 out end$/);
});

describe('no fix is offered', () => {
  it.each([
    ['that would push columns out of line', 'kreslo', '42 v\n. out\n. end'],
    ['that leaves the same place wrong', 'azimuth', 'INIT\nGOTP\nHALT'],
    ['for an endless loop that no end square would stop', 'kreslo', '-> 1 out v\n^ . . <-'],
    ['of a second HALT, where a turn is missing', 'azimuth', 'INIT HALT\nZ <- 1'],
    ['of A: for a loop that is right from Z', 'cpu', 'KAA VA JA BC'],
    ['of A: for jumps that fit neither way', 'cpu', 'KAA VA JA HAD MI'],
    ['of A: where it would wrap round to Z', 'cpu', 'KBK VB JB HBO MD Z FFFFFFFFFFFFF'],
  ])('%s', (_, language, source) => {
    expect(reportOf(language, source)).toMatchObject({ status: expect.not.stringMatching('halted'), fix: undefined });
  });

  it('for any example', () => {
    const reports = loadExamples().map(({ language, source, input }) =>
      reportOf(language, source, fromTyped(language, input)),
    );
    expect(reports.flatMap(({ fix }) => fix ?? [])).toEqual([]);
  });
});

it('says why a CPU program may have been written for address A', () => {
  for (const source of ['KBK VB JB HBO MD Z', 'KAA JA VA HAD MD'])
    expect(adviceIn(reportOf('cpu', source))).toMatch(/jump to D lands in the middle.*loaded from address A/);
});
