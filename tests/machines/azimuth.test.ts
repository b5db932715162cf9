import { describe, expect, it } from 'vitest';
import { harness, TOO_LARGE, UNSAFE } from './helpers.js';

const { result, printed, failure, after, size } = harness('azimuth');

/** A board with the cards in one column, between INIT and HALT. */
const column = (cards: string) => `INIT; ${cards}; HALT`;

describe('cards that compute', () => {
  it.each([
    ['AZAB', 'Z <- A + B', '7 2', '9'],
    ['SZAB', 'Z <- A - B', '2 7', '-5'],
    ['MZA3', 'Z <- A * 3', '7', '21'],
    ['DZAB', 'Z <- A / B', '-7 2', '-3'],
    ['ZZAB', 'Z <- A % B', '-7 2', '-1'],
    ['ZZAB', 'Z <- A % B', '7 -2', '1'],
    ['PZ42', 'Z <- 10 * 4 + 2', '', '42'],
    ['PZAB', 'Z <- 10 * A + B', '-4 25', '-15'],
    ['QLZAB', 'Z <- A << B', '7 10', '70000000000'],
    ['QLZA0', 'Z <- A << 0', '7', '7'],
    ['QRZA2', 'Z <- A >> 2', '-1299', '-12'],
    ['VZA', 'Z <- A', '7', '7'],
    ['VZA', 'Z <- A', '[3 1]', '3 1'],
    ['NZ3', 'Z <- ARR 3', '', '0 0 0'],
    ['NZ0', 'Z <- ARR 0', '', ''],
    ['RZA0', 'Z <- A[0]', '[5 7]', '5'],
    ['WZAB', 'Z[A] <- B', '1 9 Z=[5 7]', '5 9'],
  ])('%s, or %s, on %j', (short, long, input, output) => {
    for (const card of [short, long, long.toLowerCase()]) expect(printed(column(card), input)).toBe(output);
  });

  it.each(['Z <- A * 0', 'Z <- A / 9', 'Z <- A % 2', 'Z <- A >> 1'])('%s gives no negative zero', (card) => {
    expect(after(column(card), '-4').output).toEqual([0]);
  });
});

describe('conditions', () => {
  it.each([
    ['EAB', 'IF A = B', '0 1 0'],
    ['EAB', 'IF A==B', '0 1 0'],
    ['UAB', 'IF A != B', '1 0 1'],
    ['UAB', 'IF A ≠ B', '1 0 1'],
    ['UAB', 'IF A<>B', '1 0 1'],
    ['XAB', 'IF A < B', '1 0 0'],
    ['YAB', 'IF A > B', '0 0 1'],
  ])('%s, or %s, on less, equal and greater', (short, long, verdicts) => {
    for (const card of [short, long]) {
      for (const b of [5n, UNSAFE, -UNSAFE]) {
        const outputs = [b - 1n, b, b + 1n].map((a) => printed(column(`${card}; Z <- 1`), `${a} ${b}`));
        expect(outputs.join(' ')).toBe(verdicts);
      }
    }
  });

  it.each([
    ['one array under two names', 'B <- A', '[1]', '1'],
    ['two arrays alike', '.', '[1] [1]', '0'],
    ['two empty arrays', 'A <- ARR 0; B <- ARR 0', '', '0'],
    ['an array and a number', '.', '[] 0', '0'],
    ['a number and an array', '.', '0 []', '0'],
  ])('compare %s', (_, setUp, input, equal) => {
    expect(printed(column(`${setUp}; IF A = B; Z <- 1`), input)).toBe(equal);
  });
});

describe('movement', () => {
  it.each([
    ['J', 'JUMP', 'I; VZ1; @; VZ2; H'],
    ['J', 'JUMP', 'I; @; .; VZ1; H'],
    ['FN', 'FACE NORTH', 'I H; . VZ1; FE @'],
    ['FS', 'FACE SOUTH', 'I; FE @; . VZ1; . H'],
    ['FW', 'FACE WEST', '. . I; H VZ1 @'],
    ['FE', 'FACE EAST', 'I; @ VZ1 H'],
    ['TL', 'TURN LEFT', 'I; @ VZ1 H'],
    ['TR', 'TURN RIGHT', '. . I; H VZ1 @'],
    ['TB', 'TURN BACK', 'I; J; H; VZ1; @'],
    ['CL', 'CALL LEFT', 'I; @ VZ1 K; H'],
    ['CL', 'CALL LEFT', 'I K; . VZ1; FE @ H'],
    ['CR', 'CALL RIGHT', '. . I; K VZ1 @; . . H'],
    ['CB', 'CALL BACK', 'I; J; K; VZ1; @; H'],
    ['K', 'RETURN', 'I; CL CR VZ1 @; H @'],
    ['GQ', 'GOTO Q', 'I; FE @ H; LQ VZ1 H'],
    ['LQ', 'LABEL Q', 'I; GQ; H; @; VZ1; H'],
    ['I', 'INIT', 'FE @; . AZZ1; . H'],
    ['H', 'HALT', 'I; VZ1; @; VZ2'],
  ])('%s, or %s, in %s', (short, long, board) => {
    for (const card of [short, long]) expect(printed(board.replaceAll('@', card))).toBe('1');
  });

  it('heads south whenever it crosses INIT', () => {
    expect(printed('I FW; AZZ1; EZ2; H; FE FN')).toBe('2');
  });

  it('counts INIT, labels, empty squares and HALT as steps, and skipped squares not', () => {
    expect(result('INIT; ·; JUMP; Z <- 1; GOTO A; HALT; LABEL A; HALT').steps).toBe(6);
  });

  it('does not repeat a CALL on returning to it', () => expect(result('I; CL K; H').steps).toBe(4));
  it('minds a missing label only when its GOTO is reached', () => expect(printed('I; H; GQ')).toBe('0'));

  it.each([
    ['I', 'south', 1, 1],
    ['I; FE', 'east', 2, 4],
    ['I; FW', 'west', 2, 4],
    ['I .; FE FN', 'north', 4, 9],
    ['I; J', 'south', 2, 4],
    ['I; E12; H', 'south', 2, 9],
  ])('fails on the step after %s leaves the board', (source, heading, steps, column) => {
    expect(failure(source)).toMatchObject({
      status: 'runtime-error',
      code: 'off-the-board',
      message: expect.stringContaining(`heading ${heading} past this card`),
      steps,
      column,
    });
    expect(result(source, '', { maxSteps: steps }).status).toBe('step-limit');
  });

  it('saves 1,000 calls and no more', () => {
    const recursion = 'I; LR; EA0; H; SAA1; CL FS; . GR';
    expect(result(recursion, '1000').status).toBe('halted');
    expect(failure(recursion, '1001')).toMatchObject({ status: 'runtime-error', code: 'call-stack-overflow' });
  });
});

describe('arrays', () => {
  it('are shared by reference', () => expect(printed(column('Z <- A; A[0] <- 9'), '[1 2]')).toBe('9 2'));

  it('hold large numbers, and small ones after them', () => {
    const source = column('Z[0] <- A; Z[1] <- A; B <- Z[1]; Z[2] <- B; Z[1] <- 5');
    expect(printed(source, `${UNSAFE} Z=[0 0 0]`)).toBe(`${UNSAFE} 5 ${UNSAFE}`);
  });

  it('are forgotten when their register takes a number', () => {
    expect(failure(column('A <- 1; Z <- A[0]'), '[7]').code).toBe('array-expected');
    expect(failure(column('A <- B; Z <- A[0]'), `[7] ${UNSAFE}`).code).toBe('array-expected');
  });

  it('may total 10,000,000 cells and no more', () => {
    const tenMillion = Array(10).fill('B <- ARR A').join('; ');
    expect(result(column(`${tenMillion}; B <- ARR 0`), '1000000').status).toBe('halted');
    expect(failure(column(`${tenMillion}; B <- ARR 1`), '1000000')).toMatchObject({
      code: 'too-many-cells',
      steps: 11,
    });
  });

  it('are cut at the output limit, and HALT is then not counted', () => {
    const cutTo = (maxOutput: number) => result('INIT; HALT', 'Z=[1 2 3]', { maxOutput });
    expect(cutTo(2)).toMatchObject({ status: 'output-limit', output: ['1', '2'], steps: 1 });
    expect(cutTo(3)).toMatchObject({ status: 'halted', output: ['1', '2', '3'], steps: 2 });
  });
});

describe('runtime errors', () => {
  it.each([
    ['Z <- 1 / 0', '', 'division-by-zero', 'zero'],
    ['Z <- A % 0', `${UNSAFE}`, 'division-by-zero', 'zero'],
    ['Z <- 1 << A', '11', 'bad-shift', 'not 11'],
    ['Z <- 0 >> A', '-1', 'bad-shift', 'not -1'],
    ['Z <- ARR A', '1000001', 'bad-array-length', 'not 1000001'],
    ['Z <- ARR A', '-1', 'bad-array-length', 'not -1'],
    ['Z <- A[2]', '[1 2]', 'index-out-of-range', 'Index 2 is outside A, which has 2 elements'],
    ['Z <- A[B]', `[1] ${UNSAFE}`, 'index-out-of-range', `Index ${UNSAFE}`],
    ['A[B] <- 0', '[1] -1', 'index-out-of-range', 'Index -1'],
    ['Z <- A[0]', '7', 'array-expected', 'A holds the number 7'],
    ['A[0] <- 1', '7', 'array-expected', 'A holds the number 7'],
    ['Z <- A + 1', '[]', 'number-expected', 'A holds an array'],
    ['Z <- 0 * A', '[]', 'number-expected', 'A holds an array'],
    ['Z <- 1 << A', '[]', 'number-expected', 'A holds an array'],
    ['Z <- ARR A', '[]', 'number-expected', 'A holds an array'],
    ['Z <- A[A]', '[0]', 'number-expected', 'A holds an array'],
    ['A[0] <- B', '[0] []', 'number-expected', 'B holds an array'],
    ['IF A < 1', '[]', 'number-expected', 'A holds an array'],
    ['IF 1 > A', '[]', 'number-expected', 'A holds an array'],
    ['Z <- A + 1', `${TOO_LARGE - 1n}`, 'number-too-large', '2^1024'],
    ['Z <- A - 1', `${1n - TOO_LARGE}`, 'number-too-large', '2^1024'],
    ['RETURN', '', 'return-without-call', 'no CALL'],
    ['GOTO Q', '', 'unknown-label', 'no label Q'],
  ])('%s (case %#) is not counted and changes nothing', (card, input, code, message) => {
    const source = `INIT\n  ${card}\nHALT`;
    expect(failure(source, input)).toMatchObject({
      status: 'runtime-error',
      code,
      message: expect.stringContaining(message),
      steps: 1,
      output: [],
      line: 2,
      column: 3,
    });
    expect(after(source, input).results()).toEqual(after(source, input, 1).results());
  });
});

describe('the text form', () => {
  it.each(['Z<-A+1', 'Z ← A + 1', 'Z = A+1', 'Z=10*0+8', 'Z <- B [ 0 ]'])('accepts %s', (card) => {
    expect(printed(column(card), '7 [8]')).toBe('8');
  });

  it('mixes short and long cards in a row', () => {
    expect(printed('I; FACE EAST VA3 B <- A + 1 MZAB HALT')).toBe('12');
  });

  it('prefers a long card to a short one', () => {
    expect(printed(column('H <- 1; I = 2; J <- H + I; K <- J; Z <- K'))).toBe('3');
  });

  it('measures its size in cards', () => expect(size('INIT .; Z <- 1 + 2; H')).toBe(3));

  it.each([
    ['Z <- 42', 'number-not-a-digit', 6, 'Build it: Z <- 10 * 4 + 2'],
    ['Z <- 123', 'number-not-a-digit', 6, 'Z <- 10 * 1 + 2, then Z <- 10 * Z + 3'],
    ['Z <- 12345678', 'number-not-a-digit', 6, 'Z=12345678'],
    ['Z <- A + 42', 'number-not-a-digit', 10, 'spare register'],
    ['A[I] <- 42', 'number-not-a-digit', 9, 'spare register'],
    ['Z <- -5', 'unknown-card', 1, 'Subtract from zero'],
    ['Z <- A + B + C', 'unknown-card', 1, 'one operation'],
    ['SUM <- 1', 'unknown-card', 1, 'one-letter names'],
    ['IF A <= 5', 'unknown-card', 1, '=, !=, < or >'],
    ['FACE UP', 'unknown-card', 1, 'FACE NORTH'],
    ['GOTO LOOP', 'unknown-card', 1, 'one letter'],
    ['HLAT', 'unknown-card', 1, 'Did you mean HALT?'],
    ['A1BC', 'unknown-card', 1, 'Arxy'],
    ['. I', 'duplicate-init', 3, 'FACE SOUTH'],
    ['LA label a', 'duplicate-label', 4, 'another letter'],
  ])('refuses %s', (row, code, column, hint) => {
    expect(failure(`INIT\n${row}`)).toMatchObject({
      status: 'syntax-error',
      code,
      line: 2,
      column,
      hint: expect.stringContaining(hint),
    });
  });

  it.each(['A[I] <- B + 1', 'Z <- A[I] + 1', 'Z <- A +'])('quotes the whole of %s when refusing it', (card) => {
    expect(failure(column(card)).message).toContain(`“${card}”`);
  });

  it('needs an INIT', () => {
    expect(failure('. HALT')).toMatchObject({ status: 'syntax-error', code: 'missing-init', column: 3 });
    expect(failure('. ·').code).toBe('empty-program');
  });
});

describe('input and results', () => {
  const registers = (input: string) =>
    after('INIT; HALT', input)
      .results()
      .map(({ name, value }) => `${name}=${value}`)
      .join(' ');

  it.each([
    ['', 'Z=0'],
    ['1 -2', 'A=1 B=-2 Z=0'],
    ['[3, 1; 2][] 4', 'A=[3 1 2] B=[] C=4 Z=0'],
    ['C=1 2', 'A=2 C=1 Z=0'],
    ['n = 5, z=[1]', 'N=5 Z=[1]'],
    ['[1 2 3 4 5 6 7 8 9 10]', 'A=[1 2 3 4 5 6 7 8 … 2 more] Z=0'],
    [`${10n ** 30n}`, 'A=1000000…0000 (31 digits) Z=0'],
  ])('reads %j', (input, expected) => expect(registers(input)).toBe(expected));

  it('puts the 26th value in Z', () => expect(printed('I; H', `${'0 '.repeat(25)}7`)).toBe('7'));

  it.each([
    ['0 '.repeat(27), 'too-much-input', 53],
    ['N=1 n=2', 'register-set-twice', 5],
    ['A=1 2', 'register-set-twice', 5],
    ['[1 2', 'bad-input', 1],
    ['[1 [2]]', 'bad-input', 4],
    ['1 ]', 'bad-input', 3],
    ['N=', 'bad-input', 2],
    ['NN=1', 'bad-input', 1],
    [`[${TOO_LARGE}]`, 'number-too-large', 2],
  ])('refuses bad input (case %#)', (input, code, column) => {
    expect(failure('I; H', input)).toMatchObject({ status: 'input-error', code, column });
  });

  it('lists the registers that cards name, but not labels', () => {
    expect(after(column('LABEL Q; C <- 5')).results()).toEqual([
      { name: 'C', value: '5' },
      { name: 'Z', value: '0' },
    ]);
  });

  it('notes input that no card uses', () => {
    expect(after(column('B <- A'), '1 Z=2').notes()).toEqual([]);
    expect(after(column('Z <- A'), '1 2 3').notes()).toEqual([expect.stringContaining('no card uses B or C')]);
  });
});
