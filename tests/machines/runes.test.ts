import { describe, expect, it } from 'vitest';
import { harness } from './helpers.js';

const { result, printed, failure, after, size } = harness('runes');

const LETTERS = [...'abcdefghijkl'];
const SYMBOLS = [...'♒♋♆♅♂♇♐♌♏♈♑△'];

describe('parameters', () => {
  it.each([
    ['an empty one is 42', 'i', '42'],
    ['a, d, g and j are 0', 'ia id ig ij', '0 0 0 0'],
    ['b, e, h and k are 1', 'ib ie ih ik', '1 1 1 1'],
    ['c, f and i are 2', 'ic if ii', '2 2 2'],
    ['digits are base 3', 'ibab iccc', '10 26'],
    ['l after the first rune is 2', 'ibl ial', '5 2'],
    ['l alone is W', 'acb il', '7'],
    ['l and a number is that cell', 'acb bb ilb', '7'],
    ['ll is the cell that W points at', 'acb bb ab ill', '7'],
    ['each leading l follows one more cell', 'ac bb acb bc ilb illb', '2 7'],
  ])('%s', (_, source, output) => expect(printed(source)).toBe(output));

  it('allows 600 runes in an instruction, and prints their exact value', () => {
    expect(printed(`i${'c'.repeat(599)}`)).toBe(String(3n ** 599n - 1n));
    expect(printed(`i${'🔺'.repeat(599)}`)).toBe('0');
  });

  it('refuses 601 runes, in either form', () => {
    const tooLong = { status: 'syntax-error', code: 'instruction-too-long' };
    expect(failure(`il i${'c'.repeat(600)}`)).toMatchObject({ ...tooLong, column: 4 });
    expect(printed(`write ${3n ** 599n - 1n}`)).toBe(String(3n ** 599n - 1n));
    expect(failure(`write ${3n ** 599n}`)).toMatchObject(tooLong);
    expect(failure(`write ${'$'.repeat(600)}`)).toMatchObject(tooLong);
  });
});

describe('instructions', () => {
  it.each([
    ['memory starts at 0', 'write $; write $0; write $255', '0 0 0'],
    ['get stores mod 256', 'get 300; write $', '44'],
    ['W is cell 42', 'get 9; write $42', '9'],
    ['set takes its address mod 256', 'get 9; set 257; write $1; write $513', '9 9'],
    ['set goes through a pointer', 'get 5; set 0; get 9; set $0; write $5', '9'],
    ['plus wraps', 'get 250; plus 10; write $', '4'],
    ['minus wraps', 'get 5; minus 7; write $', '254'],
    ['and', 'get 12; and 10; write $', '8'],
    ['or', 'get 12; or 10; write $', '14'],
    ['or 42 is not a bare or', 'get 1; or 42; write $', '43'],
    ['xor', 'get 12; xor 10; write $', '6'],
    ['write does not reduce P', 'write 1000', '1000'],
    ['if skips on a zero cell', 'if 0; write 1; write 2', '2'],
    ['if does not skip otherwise', 'get 1; set 0; if 0; write 1; write 2', '1 2'],
    ['if can skip the last instruction', 'write 1; if; write 2', '1'],
    ['label does nothing', 'label 1; write $', '0'],
  ])('%s', (_, source, output) => expect(printed(source)).toBe(output));

  it('counts labels as steps, and skipped instructions not', () => {
    expect(result('label 1; if; write 1; write 2').steps).toBe(3);
    expect(result('goto end; write 1; label end').steps).toBe(2);
  });
});

describe('the flag', () => {
  it.each([
    ['get 250; plus 5', '0'],
    ['get 250; plus 6', '1'],
    ['get 5; minus 5', '0'],
    ['get 5; minus 6', '1'],
    ['plus 256', '1'],
    ['get 255; minus 256', '1'],
    [`plus ${2n ** 64n}`, '1'],
    ['minus 1; plus 0', '0'],
    ['minus 1; get 0; and 1; or 1; xor 1', '1'],
  ])('after %s is %s', (source, flag) => expect(printed(`${source}; or; write $`)).toBe(flag));

  it('fills all of memory with π while it is unset', () => {
    const writes = Array.from({ length: 256 }, (_, cell) => `write $${cell}`);
    const digits = result(['or', ...writes].join('\n')).output.join('');
    expect(digits).toMatch(/^31415926535897932384\d{216}83165271201909145648$/);
  });

  it('stays unset after filling memory with π', () => {
    expect(printed('or; get 0; set 0; or; write $0')).toBe('3');
  });
});

describe('jumps', () => {
  it.each([
    ['goes to the first label so spelled', 'gb ia lb ib lb ic', '1 2'],
    ['matches spelling, not value', 'ge ia lb ib le ic', '2'],
    ['matches a rune with its letter', 'g♋ ia △b ib', '1'],
    ['prefers a label to a number', 'gc ia lc ib', '1'],
    ['matches an empty parameter', 'g ia l ib', '1'],
    ['matches a label that starts with l', 'gl ia ll ib', '1'],
    ['falls back on the instruction number, from 1', 'goto 3; write 1; write 2', '2'],
    ['takes the number from a cell', 'get 4; goto $; write 1; write 2', '2'],
  ])('%s', (_, source, output) => expect(printed(source)).toBe(output));

  it.each(['0', '4', '257', '$0', String(2n ** 32n + 1n)])('restarts with 42 everywhere on goto %s', (target) => {
    expect(result(`write $; write $255; goto ${target}`, '', { maxSteps: 5 }).output).toEqual(['0', '0', '42', '42']);
  });

  it('keeps the flag, the input position, the output and the steps over a restart', () => {
    const source = 'if 9; goto again; read; write $; minus 255; goto 0; label again; or; write $; read; write $';
    expect(result(source, '7 8')).toMatchObject({ status: 'halted', output: ['7', '1', '8'], steps: 12 });
  });

  it('reads a last j as a jump through its cell', () => {
    expect(result('get 3; set 0; write 1; if 0', '', { maxSteps: 7 }).output).toEqual(['1', '1', '1']);
    expect(result('ia llb ib jb', '', { maxSteps: 6 }).output).toEqual(['0', '1', '1']);
  });
});

describe('input', () => {
  it('is stored mod 256, however long', () => {
    const huge = 7n ** 500n;
    expect(printed('h il h il h il h il', `-10 256 +7 ${huge}`)).toBe(`246 0 7 ${huge % 256n}`);
  });

  it('goes to the cell that P names', () => expect(printed('read 3; write $3; write $', '9')).toBe('9 0'));

  it('is an error to read once it is gone', () => {
    expect(failure('h il h', '5')).toMatchObject({
      status: 'runtime-error',
      code: 'input-exhausted',
      message: expect.stringContaining('only 1 value'),
      steps: 2,
      output: ['5'],
      column: 6,
    });
  });
});

describe('forms', () => {
  it.each(LETTERS.map((letter, index) => [SYMBOLS[index], letter]))('reads %s as %s', (symbol, letter) => {
    const outcome = (rune: string) => result(`abb ${rune}c i${rune} il ilc`, '9', { maxSteps: 20 });
    expect(outcome(symbol)).toEqual(outcome(letter));
  });

  it('accepts the look-alike runes', () => expect(printed('ac ⛢b i▲ iΔ i🔺')).toBe('1 1 1'));
  it('separates instructions with | too', () => expect(printed('|ab|il || il')).toBe('1 1'));
  it('reads text that is valid as letters that way', () => expect(printed('if')).toBe('2'));
  it('has the same size in every form', () => expect([size('ab il'), size('get 1; write $')]).toEqual([2, 2]));

  it.each([
    ['synonyms', 'load 7; put 0; input 1; in 2; output $0; out $1; out $2', '7 8 9'],
    ['* for $', 'get 1; set 0; get 9; set 1; write *0; write $*0', '1 9'],
    ['base 3', 'write t21; write T0010', '7 3'],
    ['no argument', 'write', '42'],
    ['equal numbers as equal labels', 'goto 007; write 1; label t21; write 2', '2'],
    ['names, in any case', 'goto Done; write 1; label dONE; write 2', '2'],
    ['names apart from numbers', 'goto x; label 0; write 1; label x; write 2', '2'],
    ['the first of two labels with one name', 'goto x; label x; write 1; label x', '1'],
  ])('has mnemonics with %s', (_, source, output) => expect(printed(source, '8 9')).toBe(output));
});

describe('syntax errors', () => {
  it.each([
    ['ab ixl', 'unknown-rune', 5, 'a to l'],
    ['a7', 'unknown-rune', 2, 'base 3'],
    ['wirte 5', 'unknown-rune', 1, 'Did you mean write?'],
    ['ab; write 5', 'unknown-rune', 5, 'do not mix'],
    ['get 1; il', 'unknown-mnemonic', 8, 'do not mix'],
    ['get 1; plsu 1', 'unknown-mnemonic', 8, 'Did you mean plus?'],
    ['get 1 write $', 'extra-argument', 7, 'one instruction a line'],
    ['get -1', 'bad-argument', 5, 'Write a number'],
    ['write t3', 'bad-argument', 7, 'base 3'],
    ['label x; get x', 'bad-argument', 14, 'label and goto only'],
    ['goto nowhere', 'unknown-label', 6, 'label nowhere'],
    ['| |', 'empty-program', 1, 'Try'],
  ])('%s', (source, code, column, hint) => {
    expect(failure(source)).toMatchObject({
      status: 'syntax-error',
      code,
      column,
      hint: expect.stringContaining(hint),
    });
  });
});

describe('notes', () => {
  it('has none, and no results, for a plain run', () => {
    const machine = after('h il', '1');
    expect([machine.notes(), machine.results()]).toEqual([[], []]);
  });

  it.each([
    ['h il', '1 2 3', '2 input values were left unread'],
    ['ab ga', '', '“ga” (instruction 2) found no label'],
    ['f', '', 'filled with π'],
  ])('remarks on %s', (source, input, note) => {
    expect(after(source, input).notes()).toEqual([expect.stringContaining(note)]);
  });
});
