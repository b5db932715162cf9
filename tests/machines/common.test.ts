import { describe, expect, it } from 'vitest';
import { type LanguageId, run } from '../../src/index.js';
import { LANGUAGES, ROW_LANGUAGE_IDS } from '../../src/machines/registry.js';
import { harness, TOO_LARGE } from './helpers.js';

const MAX_BYTES = 256 * 1024;

/** In each language, rows that print one value and halt, and a program that never stops. */
const SAMPLES = {
  runes: { rows: ['get 7', 'write $'], output: ['7'], steps: 2, beforePrinting: 1, endless: 'l g' },
  kreslo: { rows: ['7 v', '. out', '. end'], output: ['7'], steps: 4, beforePrinting: 2, endless: '→' },
  cpu: { rows: ['KAQ', 'VA', 'Z'], output: ['Q'], steps: 3, beforePrinting: 1, endless: 'BZ' },
  azimuth: { rows: ['INIT', 'Z <- 7', 'HALT'], output: ['7'], steps: 3, beforePrinting: 2, endless: 'I; TB' },
};

describe.each(ROW_LANGUAGE_IDS)('%s', (language) => {
  const { result, failure, after } = harness(language);
  const { rows, output, steps, beforePrinting, endless } = SAMPLES[language];
  const source = rows.join('\n');
  const halted = { language, status: 'halted', output, steps };

  it.each([
    ['upper case', source.toUpperCase()],
    ['lower case', source.toLowerCase()],
    ['; between rows', rows.join(';')],
    ['CRLF between rows', rows.join('\r\n')],
    ['# comments with ; in them', rows.join(' # what; ever?\n')],
    ['// comments', rows.join('// what?\n')],
    ['blank and comment-only lines', `\n${rows.join('\n \t\n# gap\n;;')}\n`],
  ])('reads %s', (_, text) => expect(result(text)).toEqual(halted));

  it.each(['', ' \n;', '# nothing; il'])('refuses the empty program %j', (text) => {
    expect(failure(text)).toMatchObject({
      status: 'syntax-error',
      code: 'empty-program',
      steps: 0,
      line: 1,
      column: 1,
    });
  });

  it('places an error in the text as it was sent', () => {
    expect(failure(`# 🙂\r\n\n${rows[0]};  ?`)).toMatchObject({ line: 3, column: rows[0].length + 4 });
  });

  it('halts on its very last allowed step', () => {
    expect(result(source, '', { maxSteps: steps })).toEqual(halted);
    expect(result(source, '', { maxSteps: steps - 1 })).toMatchObject({ status: 'step-limit', steps: steps - 1 });
    expect(result(source, '', { maxSteps: 0 })).toEqual({ language, status: 'step-limit', steps: 0, output: [] });
  });

  it('stops only at the value after the last allowed, without counting that step', () => {
    expect(result(source, '', { maxOutput: 1 })).toEqual(halted);
    expect(result(source, '', { maxOutput: 0 })).toEqual({
      language,
      status: 'output-limit',
      steps: beforePrinting,
      output: [],
    });
  });

  it('meets the step limit first when both limits fall on one step', () => {
    expect(result(source, '', { maxSteps: beforePrinting, maxOutput: 0 }).status).toBe('step-limit');
  });

  it('allows 10,000,000 steps unless told otherwise', () => {
    expect(result(endless)).toMatchObject({ status: 'step-limit', steps: 10_000_000 });
  });

  it('checks the input before it runs, and the program before the input', () => {
    expect(failure(source, '\n ?')).toMatchObject({ status: 'input-error', steps: 0, output: [], line: 2, column: 2 });
    expect(failure('?', '?').status).toBe('syntax-error');
  });

  it('takes 256 KiB of program and of input, counted in UTF-8', () => {
    const full = `${source}#`.padEnd(MAX_BYTES, 'x');
    expect(result(full, ' '.repeat(MAX_BYTES))).toEqual(halted);
    for (const text of [`${full}x`, `${full.slice(0, -1)}é`]) {
      expect(failure(text)).toMatchObject({ status: 'syntax-error', code: 'program-too-large' });
    }
    expect(failure(source, ' '.repeat(MAX_BYTES + 1))).toMatchObject({
      status: 'input-error',
      code: 'input-too-large',
    });
  });

  it('does nothing once it has stopped', () => {
    const machine = after(source);
    machine.advance(10);
    expect([machine.status, machine.steps, machine.output.map(String)]).toEqual(['halted', steps, output]);
  });

  it.each(LANGUAGES[language].instructions.map(({ spellings, example }) => [spellings[0], example] as const))(
    'has an example of %s that halts',
    (_, example) => expect(result(example.source, example.input).status).toBe('halted'),
  );
});

describe.each([
  ['kreslo', 'end', '.'],
  ['azimuth', 'I', 'H'],
] as const)('a %s grid', (language, first, below) => {
  const grid = (width: number, height: number) => first + ' .'.repeat(width - 1) + `\n${below}`.repeat(height - 1);

  it('may have 250,000 squares, padding included, and no more', () => {
    expect(run({ language, source: grid(500, 500) }).status).toBe('halted');
    expect(run({ language, source: grid(53, 4717) }).error).toMatchObject({ code: 'grid-too-large', line: 4717 });
  });
});

describe('integer input', () => {
  const { printed, failure } = harness('kreslo');
  const echo = 'in out; end';

  it('is separated by white space, commas or semicolons', () => {
    expect(printed(echo, ' 1,2;3\n\t+4 ,; -005 ')).toBe('1 2 3 4 -5');
  });

  it.each(['1.5', '1e3', '0x10', '--1', '-', 'seven'])('is not %s', (value) => {
    expect(failure(echo, `1 ${value}`)).toMatchObject({ status: 'input-error', code: 'bad-input', column: 3 });
  });

  it.each([1n, -1n])('stays below 2^1024 in magnitude (sign %s)', (sign) => {
    expect(printed(echo, `${sign * (TOO_LARGE - 1n)}`)).toBe(`${sign * (TOO_LARGE - 1n)}`);
    expect(failure(echo, `${sign * TOO_LARGE}`)).toMatchObject({ status: 'input-error', code: 'number-too-large' });
  });

  it('may have any number of leading zeros', () => expect(printed(echo, `${'0'.repeat(400)}7`)).toBe('7'));
});

describe('run', () => {
  it('counts columns in code points', () => {
    expect(run({ language: 'runes', source: 'i🔺 i🔺x' }).error).toMatchObject({ line: 1, column: 6 });
    expect(run({ language: 'runes', source: 'i🔺 h' }).error).toMatchObject({ line: 1, column: 4 });
  });

  it('names a character that cannot be seen', () => {
    expect(run({ language: 'cpu', source: 'VA\u200b' }).error?.message).toContain('<U+200B>');
  });

  it('allows 10,000 values unless told otherwise', () => {
    const { status, output } = run({ language: 'kreslo', source: '1 out' });
    expect([status, output.length]).toEqual(['output-limit', 10_000]);
  });

  it('throws only for a mistake of the caller', () => {
    expect(() => run({ language: 'basic' as LanguageId, source: 'il' })).toThrow(RangeError);
    expect(() => run({ language: 'runes', source: 'il', maxSteps: -1 })).toThrow(RangeError);
    expect(() => run({ language: 'runes', source: 'il', maxOutput: 1.5 })).toThrow(RangeError);
  });
});
