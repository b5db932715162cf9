import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { run } from '../../src/index.js';
import { languageOfFile } from '../../src/intake/tags.js';
import { LANGUAGE_IDS } from '../../src/machines/contract.js';
import { fileExtension } from '../../src/machines/registry.js';
import { loadGallery } from '../../src/package/examples.js';

const FOLDER = new URL('../../examples/', import.meta.url);
const NAMES = readdirSync(FOLDER)
  .filter((name) => name !== 'gallery.yaml')
  .sort();

const read = (name: string) => readFileSync(new URL(name, FOLDER), 'utf8');
const range = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
const sorted = (values: number[]) => values.toSorted((a, b) => a - b);
const primesUpTo = (limit: number) => range(2, limit).filter((n) => range(2, n - 1).every((d) => n % d !== 0));
const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
const collatzSteps = (n: number): number => (n === 1 ? 0 : 1 + collatzSteps(n % 2 ? 3 * n + 1 : n / 2));

const LETTERS = 'ZABCDEFGHIJKLMNOPQRSTUVWXY';
const letterFor = (value: number) => LETTERS[value % 26];

function fibonacci(n: number): bigint {
  let [a, b] = [0n, 1n];
  for (let step = 0; step < n; step++) [a, b] = [b, a + b];
  return a;
}

function hanoi(discs: number, from: number, to: number): number[] {
  if (discs === 0) return [];
  const spare = 6 - from - to;
  return [...hanoi(discs - 1, from, spare), 10 * from + to, ...hanoi(discs - 1, spare, to)];
}

/** The right output for an input, given as numbers (CPU letters by their value), and more inputs to try. */
type Expectation = [output: (input: number[]) => Iterable<string | number | bigint>, ...inputs: string[]];

const EXPECTATIONS: Record<string, Expectation> = {
  'hello.runes': [() => [42]],
  'countdown.runes': [([n]) => range(1, n).reverse(), '1', '255'],
  'fibonacci.runes': [() => range(1, 13).map(fibonacci)],
  'pi.runes': [([n]) => '314159265358979323846264338327950288419716'.slice(0, n), '1', '42'],
  'power.runes': [([n]) => String(2n ** BigInt(n)), '0', '4', '255'],
  'primes.runes': [([n]) => primesUpTo(n), '1', '2', '255'],

  'hello.kreslo': [() => [42]],
  'countdown.kreslo': [([n]) => range(1, n).reverse(), '1'],
  'factorial.kreslo': [([n]) => [range(1, n).reduce((product, k) => product * BigInt(k), 1n)], '0', '170'],
  'primes.kreslo': [([n]) => primesUpTo(n), '1', '2', '541'],
  'reverse.kreslo': [(values) => values.toReversed(), ''],
  'sort.kreslo': [sorted, '', '7', '0 -2 2 -2 0'],
  'sum.kreslo': [(values) => [values.reduce((sum, value) => sum + value, 0)], '', '-5 2'],

  'hello.cpu': [() => 'HELLO'],
  'alphabet.cpu': [() => range(1, 26).map(letterFor)],
  'caesar.cpu': [([a, b, c, key]) => [a, b, c].map((value) => letterFor(value + key)), 'XYZ C'],
  'fibonacci.cpu': [() => range(1, 12).map((n) => letterFor(Number(fibonacci(n))))],
  'order.cpu': [(values) => values.map(letterFor).sort(), 'A Z', 'Z A', 'Q Q'],
  'quine.cpu': [() => read('quine.cpu').replace(/#.*|\s/g, '')],
  'rewrite.cpu': [() => 'RUNEBOX'],

  'hello.azimuth': [() => [42]],
  'collatz.azimuth': [([n]) => [collatzSteps(n)], '1', '97'],
  'fibonacci.azimuth': [([n]) => [fibonacci(n)], '0', '1', '1000'],
  'gcd.azimuth': [([a, b]) => [gcd(a, b)], '7 0', '0 7', '17 19'],
  'hanoi.azimuth': [([n]) => hanoi(n, 1, 3), '1', '8'],
  'primes.azimuth': [([n]) => primesUpTo(n), '1', '2', '541'],
  'sort.azimuth': [(values) => sorted(values.slice(0, -1)), '[] 0', '[0 -2 2 -2 0] 5'],

  'hello.b': [() => Buffer.from('Hello!')],
  'add.b': [([a, b]) => [a + b - 48], '00', '90'],
  'alphabet.b': [() => range(65, 90)],
  'reverse.b': [(bytes) => bytes.toReversed(), '', 'a'],
  'shout.b': [(bytes) => bytes.map((byte) => byte - 32), 'az'],
  'stairs.b': [
    ([digit]) =>
      Buffer.from(
        range(1, digit - 48)
          .map((width) => `${'*'.repeat(width)}\n`)
          .join(''),
      ),
    '1',
    '9',
  ],
};

it('has an expectation for every file, and a file for every expectation', () => {
  expect(NAMES).toEqual(Object.keys(EXPECTATIONS).sort());
});

it('has every file in the gallery, with a sentence that fits a menu', () => {
  const gallery = loadGallery();
  expect(gallery.map(({ name }) => name).sort()).toEqual(NAMES);
  for (const { summary } of gallery) expect(summary).toMatch(/^[^.]{20,99}[.!]$/);
});

it.each(LANGUAGE_IDS)('has a first program and at least five more in %s', (language) => {
  expect(NAMES).toContain(`hello.${fileExtension(language)}`);
  expect(NAMES.filter((name) => name.endsWith(`.${fileExtension(language)}`)).length).toBeGreaterThanOrEqual(6);
});

describe.each(NAMES)('%s', (name) => {
  const source = read(name);
  const language = languageOfFile(name);
  const suggested = /^# Try input: (.*)/m.exec(source)?.[1] ?? '';
  const [expected, ...otherInputs] = EXPECTATIONS[name] ?? [() => expect.fail(`Add an expectation for ${name}.`)];

  it('has a title and fits a chat message', () => {
    expect(source).toMatch(/^# .{1,60}\n/);
    expect(source).not.toMatch(/(#|\/\/)\s*input:/i);
    expect(source.length).toBeLessThan(1500);
  });

  it.each([suggested, ...otherInputs])('prints the right answer for the input "%s"', (input) => {
    const words = input.match(/-?\d+|[A-Z]/g) ?? [];
    const values =
      language === 'brainfuck'
        ? [...Buffer.from(input)]
        : words.map((word) => (language === 'cpu' ? LETTERS.indexOf(word) : Number(word)));
    expect(run({ language, source, input })).toMatchObject({
      status: 'halted',
      output: Array.from(expected(values), String),
    });
  });
});
