import { describe, expect, it } from 'vitest';
import { harness, TOO_LARGE, UNSAFE } from './helpers.js';

const { result, printed, failure, after, size } = harness('kreslo');

describe('the stack', () => {
  it.each([
    ['digits', '0 9 out out', '9 0'],
    ['empty squares', '5 . · out', '5'],
    ['+', '7 2 + out', '9'],
    ['-', '2 7 - out', '-5'],
    ['*', '7 2 * out', '14'],
    ['/', '7 2 / out', '3'],
    ['%', '7 2 % out', '1'],
    ['>', '7 2 > out 2 7 > out 2 2 > out', '1 0 0'],
    ['<', '7 2 < out 2 7 < out 2 2 < out', '0 1 0'],
    ['=', '7 2 = out 2 2 = out', '0 1'],
    ['not', '0 not out 5 not out', '1 0'],
    ['pop', '1 2 pop out', '1'],
    ['dup', '3 dup out out', '3 3'],
  ])('%s', (_, squares, output) => expect(printed(`${squares} end`)).toBe(output));

  it.each([
    ['-7 2', '-3 -1'],
    ['7 -2', '-3 1'],
    ['-7 -2', '3 -1'],
    ['-1 2', '0 -1'],
    ['-4 2', '-2 0'],
  ])('divides %s toward zero', (input, output) => {
    expect(printed('in =Y in =X $Y $X / out $Y $X % out end', input)).toBe(output);
  });

  it.each(['/', '%'])('fails on %s by zero', (sign) => {
    expect(failure(`1 out 7 0 ${sign} end`)).toMatchObject({
      status: 'runtime-error',
      code: 'division-by-zero',
      steps: 4,
      output: ['1'],
      column: 11,
    });
  });

  it('has no negative zero', () => expect(after('in out 0 in * out end', '-0 -5').output).toEqual([0, 0]));

  it.each(['1', '$B', '$D'])('holds 1,000,000 values pushed by %s and no more', (square) => {
    expect(failure(square)).toMatchObject({ status: 'runtime-error', code: 'stack-overflow', steps: 1_000_000 });
  });

  it('lets squares that push nothing run on a full stack', () => {
    expect(failure('1 not skip end')).toMatchObject({ code: 'stack-overflow', steps: 3_000_000, column: 1 });
  });
});

describe('movement', () => {
  it.each([
    ['down and right', '↓; → 5 out end'],
    ['left, over the edge', '← end out 5'],
    ['up, over the edge', '↑; end; out; 5'],
    ['right, over the edge', '. . ↓; out end → 5'],
    ['down, over the edge', '↓ out; . end; → ↓; . 5'],
    ['in ASCII', 'v . end; -> v out; . . 5; v <-; -> . ^'],
    ['through padding', '5 . ↓; .; . . out; . . end'],
    ['with skip', '5 skip 6 out end'],
    ['with skip over an empty square', 'skip . 5 out end'],
    ['with skip over the edge', '5 . . ↓; 6 out end → skip'],
    ['with skip? on a true value', '5 1 skip? 6 out end'],
    ['with skip? on zero', '0 skip? 5 out end'],
  ])('goes %s', (_, source) => expect(printed(source)).toBe('5'));

  it.each(['↕', '|'])('%s heads down on zero and up otherwise', (square) => {
    const source = `in ${square}; . 1; . out; . end; . out; . 2`;
    expect(['0', '7', '-7'].map((input) => printed(source, input))).toEqual(['1', '2', '2']);
  });

  it.each(['↔', '_'])('%s heads right on zero and left otherwise', (square) => {
    const source = `in ↓; 2 ${square} 1 out end out`;
    expect(['0', '7', '-7'].map((input) => printed(source, input))).toEqual(['1', '2', '2']);
  });

  it('counts empty squares and end as steps, and skipped squares not', () => {
    expect(result('. skip 1 end').steps).toBe(3);
  });
});

describe('a square that lacks something', () => {
  it.each(['in', 'out', '+', 'not', 'pop', 'dup', 'skip?', '↕', '↔', '=B', '=D'])('%s turns right', (square) => {
    expect(result(`${square} 1 out; end; 2`)).toMatchObject({ status: 'halted', steps: 2, output: [] });
  });

  it.each([...'+-*/%<>='])('%s leaves a lone number on the stack', (sign) => {
    expect(printed(`5 ${sign}; . out; . end`)).toBe('5');
  });

  it('turns clockwise from every heading', () => {
    const spiral = '. . . pop; . pop end .; . pop . pop';
    expect(result(spiral)).toMatchObject({ status: 'halted', steps: 10 });
  });
});

describe('registers', () => {
  it.each([
    ['start at 0', '$A out $D out $Z out', '0 0 0'],
    ['count up and down', '+B +B -C $B out $C out', '2 -1'],
    ['take a popped value', '1 7 =Z $Z out out', '7 1'],
    ['include D[A]', '7 =D +A 8 =D $D out -A $D out', '8 7'],
    ['include D at negative indexes', '-A +D +D $D out +A -D $D out +A $D out', '2 -1 0'],
  ])('%s', (_, squares, output) => expect(printed(`${squares} end`)).toBe(output));

  it.each([1n << 20n, 1n << 32n, UNSAFE, -UNSAFE, TOO_LARGE - 2n])('keep D[%s] apart from the next', (index) => {
    expect(printed('in =A 7 =D +A 8 =D $D out -A $D out end', String(index))).toBe('8 7');
  });

  it('allow 1,000,000 different D registers to be written, and rewritten', () => {
    expect(failure('+D -D +A')).toMatchObject({ code: 'too-many-registers', steps: 3_000_000, column: 1 });
  });

  it('do not count a D register that is only read', () => {
    expect(result('$D pop +A', '', { maxSteps: 3_000_030 }).status).toBe('step-limit');
  });
});

describe('large numbers', () => {
  it.each(['B', 'D'])('step across 2^53 in register %s', (r) => {
    const source = `in =${r} +${r} +${r} $${r} out -${r} -${r} $${r} out end`;
    expect(printed(source, `${UNSAFE - 1n}`)).toBe(`${UNSAFE + 1n} ${UNSAFE - 1n}`);
    expect(printed(source, `${-UNSAFE - 1n}`)).toBe(`${-UNSAFE + 1n} ${-UNSAFE - 1n}`);
  });

  it('are true, and their difference is false', () => {
    expect(printed('in dup not out dup - not out end', `${UNSAFE}`)).toBe('0 1');
  });

  it.each([
    ['in 1 +', 1n],
    ['in 1 -', -1n],
    ['in 2 *', 1n],
    ['in =B +B', 1n],
    ['in =B -B', -1n],
    ['in =D +D', 1n],
    ['in =D -D', -1n],
  ])('stop short of 2^1024 in %s', (squares, sign) => {
    expect(failure(`${squares} end`, `${sign * (TOO_LARGE - 1n)}`)).toMatchObject({
      status: 'runtime-error',
      code: 'number-too-large',
      steps: 2,
    });
  });
});

describe('syntax errors', () => {
  it.each([
    ['1 42 end', 'number-not-a-digit', 3, '6 7 *'],
    ['-5', 'number-not-a-digit', 1, '0 5 -'],
    ['12345678', 'number-not-a-digit', 1, 'as input'],
    ['1 dpu', 'unknown-square', 3, 'Did you mean dup?'],
    ['X', 'unknown-square', 1, '$X'],
    ['1 2+', 'unknown-square', 3, 'a space between squares'],
    ['. .; ·', 'empty-program', 1, 'Try'],
  ])('%s', (source, code, column, hint) => {
    expect(failure(source)).toMatchObject({
      status: 'syntax-error',
      code,
      column,
      hint: expect.stringContaining(hint),
    });
  });

  it.each(['10', '81', '-100', '999999'])('suggest squares that really build %s', (number) => {
    expect(printed(`${failure(number).hint?.replace('Build it: ', '')} out end`)).toBe(number);
  });
});

it('measures its size in filled squares', () => expect(size('1 . out; . end')).toBe(3));

it('notes unread input, and has no results', () => {
  expect(after('in end', '1').notes()).toEqual([]);
  expect(after('in end', '1 2').notes()).toEqual(['1 input value was left unread.']);
  expect(after('+B end').results()).toEqual([]);
});

describe('a column mark', () => {
  it.each([
    ['5 . v; c3: out; C3: end', '5 . v; . . out; . . end'],
    ['5 . v; c003:out; c2:c3:end', '5 . v; . . out; . . end'],
    ['c1: 5 c2: out c6: end', '5 out . . . end'],
    ['<- end out 5 c9:', '<- end out 5 . . . .'],
    ['5 v; c4:; c1:; . out; . end', '5 v; . . .; .; . out; . end'],
  ])('makes %s run as %s', (marked, dotted) => {
    expect(result(marked)).toMatchObject({ status: 'halted', output: ['5'], steps: result(dotted).steps });
    expect(size(marked)).toBe(size(dotted));
  });

  it.each([
    ['1 2 c2: end', 5, 3],
    ['c0: end', 1, 1],
    ['c5: c4: end', 5, 5],
    ['end; c3:1 C03:', 11, 4],
  ])('is refused in %s, where its column is passed', (source, column, free) => {
    const message = expect.stringContaining(`The first free one is column ${free}.`);
    expect(failure(source)).toMatchObject({ status: 'syntax-error', code: 'column-passed', column, message });
  });

  it.each([
    ['end c250002:', 5],
    [`end c${'9'.repeat(400)}:`, 5],
    [`end ${'c200000:;'.repeat(1000)}`, 5],
    [`${'1 '.repeat(1000)}${';c1:'.repeat(250)}`, 2998],
  ])('cannot make the grid too large (%#)', (source, column) => {
    expect(failure(source)).toMatchObject({ code: 'grid-too-large', column });
  });

  it('can reach the last square allowed', () => expect(size('c250000: end')).toBe(1));
  it('is no instruction', () => expect(failure('c8:').code).toBe('empty-program'));
  it('leaves errors where they are written', () => {
    expect(failure('1 0 c9:/')).toMatchObject({ code: 'division-by-zero', column: 8 });
    expect(failure('c9:dpu')).toMatchObject({ code: 'unknown-square', column: 4 });
  });
});
