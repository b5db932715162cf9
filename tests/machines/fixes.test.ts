import { describe, expect, it } from 'vitest';
import { diagnose } from '../../src/jobs/diagnose.js';
import { fix as fixAgain } from '../../src/jobs/fix.js';
import { DEFAULT_LIMITS } from '../../src/jobs/limits.js';
import { load } from '../../src/jobs/load.js';
import { run } from '../../src/jobs/run.js';
import { LANGUAGE_IDS } from '../../src/machines/contract.js';
import { fromTyped } from '../../src/machines/registry.js';
import { courseFor } from '../../src/package/course.js';
import { loadExamples } from '../../src/package/examples.js';
import { outputLine } from '../../src/render/run-text.js';
import { testRun } from '../../src/sandbox/judging.js';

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
    ['azimuth', 'INIT\nA * B -> Z\nHALT', '6 7', 'change “A * B -> Z” to “Z <- A * B”', '42'],
    ['runes', '42', '', 'change “42” to “write 42”', '42'],
    ['runes', 'write(42)', '', 'change “write(42)” to “write 42”', '42'],
    ['runes', 'get 50\n- 8\nwrite $', '', 'change “- 8” to “minus 8”', '42'],
    ['runes', 'get 7\nwrite W', '', 'change “W” to “$”', '7'],
    ['runes', 'get 7\nwrite', '', 'change “write” to “write $”', '7'],
    ['runes', 'read 1\nwrite 1', '9', 'change “write 1” to “write $1”', '9'],
    ['runes', 'read\nif $\nwrite $', '9', 'change “if $” to “if”', '9'],
    ['runes', 'read\nif 0\nwrite $', '9', 'change “if 0” to “if”', '9'],
    ['runes', 'i7', '', 'change “i7” to “icb”', '7'],
    ['kreslo', '6 7 x out end', '', 'change “x” to “*”', '42'],
    ['kreslo', 'in 3* out end', '5', 'change “3*” to “3 *”', '15'],
    ['kreslo', '2 2 <= out end', '', 'change “<=” to “> not”', '1'],
    ['brainfuck', ',[.,]', 'abc', 'add “dialect: eof=zero”', 'abc'],
    ['brainfuck', ',+[-.,+]', 'abc', 'add “dialect: eof=max”', 'abc'],
    ['brainfuck', '-<-.', '', 'add “dialect: tape=both”', '\\xFF'],
    ['brainfuck', '<,[.,]', 'abc', 'add “dialect: eof=zero tape=both”', 'abc'],
    ['brainfuck', '#!/bin/bf -x\ndialect: cells=16\n,[.,]', 'abc', 'add “dialect: eof=zero”', 'abc'],
    ['brainfuck', '>,[<<+>>-]<<.', 'a', 'add “dialect: tape=both”', 'a'],
    ['brainfuck', ',[.[-],]!abc', '', 'make “abc” the input', 'abc'],
    ['brainfuck', 'Echo it! ,[.[-],]\n!a]b', '', 'make “a]b” the input', 'a]b'],
    ['brainfuck', ',[.,]!abc', '', 'make “abc” the input, and add “dialect: eof=zero”', 'abc'],
    ['brainfuck', '65.', '', 'write the digits as commands', 'A'],
    ['brainfuck', ',-2.', 'c', 'write the digits as commands', 'a'],
    ['brainfuck', ',(.(-),)', 'abc', 'write the round brackets as commands', 'abc'],
    ['brainfuck', ',>,.<<.', 'NO', 'take out one <', 'ON'],
    ['brainfuck', ',>,[<+>-]<<<.', '!!', 'take out 2 <', 'B'],
    ['cpu', 'VA BM\nP: VB', 'GO', 'jump to P instead', 'GO'],
    ['cpu', 'KBK VB JB HBO MD Z', '', 'put A: in front', 'KLMN'],
    ['cpu', '# Three letters\nKAA JA VA HAD MD', '', 'put A: in front', 'BCD'],
    ['cpu', 'KAT OBA HBZ TR VB JA BD Z\nT: HI', '', 'put A: in front', 'HI'],
  ])('%s: %j', (language, source, input, label, output) => {
    const { fix } = reportOf(language, source, input);
    expect(fix?.label).toBe(label);
    expect(fixAgain({ request: requestOf(language, source, input) }, DEFAULT_LIMITS)).toEqual(fix);
    const fixed = reportOf(language, fix.source, fix.input ?? input);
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
    ['of a dialect in which it would not halt either', 'brainfuck', ',[-]+[]'],
    ['of a longer tape that it would run off too', 'brainfuck', '+[<+]'],
    ['of another end of input than the one that was chosen', 'brainfuck', 'dialect: eof=max\n,[.,]'],
    ['of A: for a loop that is right from Z', 'cpu', 'KAA VA JA BC'],
    ['of A: for jumps that fit neither way', 'cpu', 'KAA VA JA HAD MI'],
    ['of A: where it would wrap round to Z', 'cpu', 'KBK VB JB HBO MD Z FFFFFFFFFFFFF'],
  ])('%s', (_, language, source) => {
    expect(reportOf(language, source)).toMatchObject({ status: expect.not.stringMatching('halted'), fix: undefined });
  });

  it('for letters that happen to spell a mnemonic', () => {
    expect(reportOf('runes', 'if')).toMatchObject({ output: ['2'], fix: undefined });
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

describe('a mistake from a lesson is named', () => {
  it.each([
    ['cpu', 'VA BM\nP: VB', 'GO', /jumped to M, an empty cell, which halts/],
    ['cpu', 'VA\nP: VB', 'GO', /halted at B, an empty cell. Nothing jumps to the part at P/],
    ['cpu', 'SAB MP VB\nE: VA', '', /first free address is G/],
    ['cpu', 'VA JA HAK MF', 'G', /lands in the middle of an instruction. Instructions start at Z, B, D and G/],
    ['cpu', 'AABC VA', 'ABC', /before it, A r s, is complete/],
    ['runes', 'read 5\nwrite $', '1', /fills cell 5, which is never used/],
    ['runes', 'read\nif $ > 0', '1', /if makes no comparison/],
    ['kreslo', '9 end', '', /no out square/],
    ['kreslo', 'in in * out end', '6', /found no input left/],
    ['kreslo', '1 2 3 out end', '', /2 were left on the stack/],
    ['azimuth', 'INIT\nB <- 6 * 7\nHALT', '', /No card uses Z/],
    ['azimuth', 'INIT\nIF B < A Z <- B\nHALT', '2 1', /never reaches “Z <- B”/],
    ['azimuth', 'INIT\nZ <- A[0]\nHALT', '1 [5]', /arrays are in B/],
    ['azimuth', 'INIT\nIF A < B THEN', '', /no THEN or ELSE/],
    ['brainfuck', '5.', '', /digits are comments/],
    ['brainfuck', ',(.-)', 'a', /round brackets are comments/],
    ['brainfuck', ',>,.<.<.', 'NO', /one < too many/],
    ['brainfuck', ',,.<.', 'NO', /has to go right with >/],
    ['brainfuck', '+++++', '', /no \. in the program/],
    ['brainfuck', '[,.-]', 'a', /first loop is skipped/],
    ['brainfuck', ',[>+<]>.', 'a', /never changes the cell/],
    ['brainfuck', ',[>,+.]<-', '\x01a', /^ ?The loop .* ends on another cell(?!.*interpreters)/],
  ])('%s: %j', (language, source, input, advice) => {
    const request = { ...requestOf(language, source, input), isFailedTest: true };
    expect(adviceIn(run({ request }, DEFAULT_LIMITS).report)).toMatch(advice);
  });

  it("and nothing is said of any lesson's solution or example", () => {
    const said = LANGUAGE_IDS.flatMap(courseFor).flatMap(({ id, language, solution, demo, puzzle }) =>
      [
        demo,
        ...puzzle.examples.map(({ input }) => testRun({ language, source: solution }, puzzle, input, true)),
      ].flatMap((request) => {
        const loaded = load(request, DEFAULT_LIMITS);
        const { replay } = loaded.timeline;
        const { text, fix } = diagnose(
          request,
          { ...loaded, replay },
          loaded.timeline.at(replay.maxSteps),
          () => false,
        );
        return text || fix ? [[id, text]] : [];
      }),
    );
    expect(said).toEqual([]);
  });
});

it('offers A: for a classroom loop that is meant to go on for ever', () => {
  expect(reportOf('cpu', 'KBK VB JB BD').fix.source).toBe('A: KBK VB JB BD');
});
