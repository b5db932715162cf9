import { describe, expect, it } from 'vitest';
import { harness } from './helpers.js';

const { result, printed, failure, after, size } = harness('cpu');

describe('instructions', () => {
  it.each([
    ['V prints', 'VA VB VC VD', 'WORD', 'W O R D'],
    ['F does nothing', 'F VA', 'Q', 'Q'],
    ['Z halts', 'VA Z VA', 'Q', 'Q'],
    ['K sets a register', 'KDQ VD', '', 'Q'],
    ['J counts on from Y to Z to A', 'JA VA JA VA', 'Y', 'Z A'],
    ['A adds', 'AAB VA VB', 'BC', 'E C'],
    ['A wraps at 26', 'AAA VA ABB VB', 'MY', 'Z X'],
    ['A takes Z as zero', 'AAB VA', 'QZ', 'Q'],
    ['B jumps', 'BK VA K: VB', 'NY', 'Y'],
    ['P loads', 'PAT VA T: Q', '', 'Q'],
    ['R stores', 'RTA PBT VB', 'Q', 'Q'],
    ['O loads through a register', 'OAB VA T: Q', 'AT', 'Q'],
    ['N stores through a register', 'NAB PCT VC', 'TQ', 'Q'],
  ])('%s', (_, source, input, output) => expect(printed(source, input)).toBe(output));

  it('counts an instruction as one step, Z included', () => expect(result('KAH F VA Z').steps).toBe(4));
});

describe('comparison', () => {
  /** Prints L, E or G, by way of M and T. */
  const verdict = (compare: string) => `${compare} KCL MP KCE TP KCG P: VC`;

  it.each([
    ['A', 'B', 'L'],
    ['B', 'B', 'E'],
    ['C', 'B', 'G'],
    ['Y', 'Z', 'L'],
    ['Z', 'A', 'G'],
    ['Z', 'Z', 'E'],
  ])('of %s with %s is alphabetical', (left, right, expected) => {
    expect(printed(verdict('SAB'), left + right)).toBe(expected);
    expect(printed(verdict(`HA${right}`), left)).toBe(expected);
  });

  it('starts as =', () => expect(printed(verdict('FFF'))).toBe('E'));
});

describe('a program that rewrites itself', () => {
  it('runs the new letter of the very next instruction', () => expect(printed('RCA ZB', 'VQ')).toBe('Q'));

  it.each([
    ['instruction', 'Z', 'H', ['X', 'W']],
    ['first parameter', 'A', 'B', ['X', 'W']],
    ['second parameter', 'B', 'Q', ['X', 'Q']],
  ])('sees a new %s on the second lap', (_, address, letter, output) => {
    const lap = `KAX VA KAW R${address}D BZ`;
    expect(result(lap, `AAA${letter}`, { maxSteps: 7 }).output).toEqual(output);
  });

  it('sees a new parameter beyond the end of memory', () => {
    // The V at address Y takes its register from address Z: first B, and D once RZC has run.
    expect(result('BF RZC F BY Y: V', 'AQDR', { maxSteps: 8 }).output).toEqual(['Q', 'R']);
  });
});

describe('loading', () => {
  it('ignores white space', () => expect(printed('K\nA HV\tA')).toBe('H'));
  it('fills the rest of memory with Z', () => expect(printed('PAY VA')).toBe('Z'));
  it('wraps from Y to Z', () => expect(printed('Y: Q PAY VA')).toBe('Q'));
  it('lets data hold any letter', () => expect(printed('Z CDEGILQUWXY')).toBe(''));
  it('measures its size in filled cells', () => expect(size('KAH T: Z')).toBe(4));

  it('fills 26 cells, and runs round them', () => {
    expect(result('F'.repeat(26), '', { maxSteps: 100 })).toMatchObject({ status: 'step-limit', steps: 100 });
  });

  it('reads parameters across the end of memory', () => {
    expect(result('BY Y: V', 'AQ', { maxSteps: 2 }).output).toEqual(['Q']);
  });

  it.each([
    ['F'.repeat(27), 'cell-filled-twice', 27, 'only 26 cells'],
    ['KAH B: V', 'cell-filled-twice', 8, 'overlap'],
    ['KA1', 'unknown-letter', 3, 'Z is 0'],
    ['KAČ', 'unknown-letter', 3, 'plain letter'],
    [': VA', 'unknown-letter', 1, 'as in T:'],
    ['T:', 'empty-program', 1, 'Try'],
  ])('refuses %s', (source, code, column, hint) => {
    expect(failure(source)).toMatchObject({
      status: 'syntax-error',
      code,
      column,
      hint: expect.stringContaining(hint),
    });
  });
});

describe('input', () => {
  it.each(['HI', 'h i', 'H,I', ' H;\nI '])('%j fills A and B, and leaves Z in the rest', (input) => {
    expect(printed('VA VB VC VD', input)).toBe('H I Z Z');
  });

  it.each([
    ['HELLO', 'too-much-input', 5],
    ['H 1', 'bad-input', 3],
  ])('%s is refused', (input, code, column) => {
    expect(failure('VA', input)).toMatchObject({ status: 'input-error', code, column });
  });
});

describe('faults', () => {
  it.each([...'CDEGILQUWXY'])('name the address where %s is executed', (letter) => {
    expect(failure(`VA ${letter}`)).toMatchObject({
      status: 'runtime-error',
      code: 'unknown-instruction',
      message: expect.stringContaining(`address B holds ${letter}`),
      steps: 1,
      output: ['Z'],
      column: 4,
    });
  });

  it.each(['VE', 'VZ', 'JE', 'SEA', 'SAE', 'HEA', 'AEA', 'AAE', 'KEA', 'RAE', 'PEA', 'OEA', 'OAE', 'NEA', 'NAE'])(
    'name the bad register in %s',
    (source) => {
      const cell = source.search(/[EZ]/);
      expect(failure(source)).toMatchObject({
        code: 'unknown-register',
        message: `${source[cell]} is not a register. The registers are A to D.`,
        steps: 0,
        column: cell + 1,
      });
    },
  );

  it('give the address of a bad register that a jump into an instruction has found', () => {
    expect(failure('KAV KBB BB').message).toContain('address C holds K');
  });

  it('point at the instruction when its parameter was never written', () => {
    expect(failure('F V')).toMatchObject({ code: 'unknown-register', column: 3 });
  });

  it('say when the program wrote the letter itself', () => {
    expect(failure('KAX RFA F').hint).toContain('wrote that letter');
  });
});

it('notes registers that were read before being set, and has no results', () => {
  expect(after('KBQ VA VB', 'H').notes()).toEqual([]);
  expect(after('JA VA').notes()).toEqual([expect.stringContaining('Register A was read before')]);
  expect(after('SCD').notes()).toEqual([expect.stringContaining('Registers C and D were')]);
  expect(after('KAH').results()).toEqual([]);
});
