import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { run } from '../../src/index.js';
import { LANGUAGES } from '../../src/machines/registry.js';
import { loadExamples } from '../../src/package/examples.js';
import { programs } from './programs.js';

function behaviour({ language, source, input }) {
  const { status, steps, output, error } = run({ language, source, input, maxSteps: 2000, maxOutput: 50 });
  return { status, steps, output, code: error?.code, size: LANGUAGES[language].parse(source).size };
}

function expectSameInEveryForm(program) {
  for (const first of LANGUAGES[program.language].forms) {
    const source = first.write(program.source);
    expect(behaviour({ ...program, source })).toEqual(behaviour(program));
    for (const second of LANGUAGES[program.language].forms) {
      expect(behaviour({ ...program, source: second.write(source) })).toEqual(behaviour(program));
    }
  }
}

const write = (language, form, source) => LANGUAGES[language].forms.find(({ name }) => name === form).write(source);

describe('conversion never changes behaviour', () => {
  it.each(Object.keys(programs))('of generated %s programs', (language) => {
    fc.assert(fc.property(programs[language], expectSameInEveryForm), { seed: 7, numRuns: 150 });
  });

  it('of Runes programs whose labels have equal values and different spellings', () => {
    const parameter = fc.constantFrom('', 'b', 'e', 'ab', 'c', 'f', 'l', 'lb', 'le', 'bbca', 'bl', 'bc');
    const word = fc.tuple(fc.constantFrom(...'llggjjicb'), parameter).map((parts) => parts.join(''));
    const program = fc
      .array(word, { minLength: 1, maxLength: 10 })
      .map((words) => ({ language: 'runes', source: words.join(' '), input: '' }));
    fc.assert(fc.property(program, expectSameInEveryForm), { seed: 7, numRuns: 1000 });
  });

  it.each(loadExamples())('of $name, and keeps its comments', (example) => {
    expectSameInEveryForm(example);
    for (const form of LANGUAGES[example.language].forms.filter(({ name }) => name !== 'commands')) {
      for (const comment of example.source.match(/#.*/g)) expect(form.write(example.source)).toContain(comment);
    }
  });
});

it.each([
  ['lb gb', 'label 1\ngoto 1'],
  ['le ge', 'label at_e\ngoto at_e'],
  ['lb ge', 'label at_b\ngoto 1'],
  ['lle je', 'label at_le\ngoto at_le'],
  ['j', 'if 42'],
])('writes %j in mnemonics as %j', (source, expected) => {
  expect(write('runes', 'mnemonics', source)).toBe(expected);
});

it('leaves a CPU listing as it is', () => {
  const listing = write('cpu', 'listing', '# Hi\nKAT OBA VB Z T: H');
  expect(write('cpu', 'listing', listing)).toBe(listing);
});

it('keeps the start of a CPU program that leaves cell Z unfilled', () => {
  const listing = write('cpu', 'listing', 'M: VB BC\nC: VA\nK: QQ');
  expect(listing).toMatch(/^M: VB +# print B/);
  expect(run({ language: 'cpu', source: listing, input: 'PQ' }).output).toEqual(['Q', 'P']);
});
