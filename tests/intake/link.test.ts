import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readLink, writeLink } from '../../src/intake/link.js';
import { LANGUAGE_IDS } from '../../src/machines/contract.js';

const SQUARE = { language: 'kreslo', source: 'in dup * out end', input: '12' };
const text = fc.string({ unit: 'binary' });

it('a link of version 1 stays readable', () => {
  expect(readLink('1.yQrsi1bKLkotzslX0lHKzFNIKS1Q0FLILy1RSM1LAQoZGinFAgA')).toEqual(SQUARE);
});

it('a link holds any program and input', () => {
  const program = fc.record({ language: fc.constantFrom(...LANGUAGE_IDS), source: text, input: text });
  fc.assert(
    fc.property(program, (one) => {
      expect(readLink(writeLink(one))).toEqual(one);
    }),
    { seed: 17 },
  );
});

it('a link that is cut or changed anywhere is refused', () => {
  const link = writeLink(SQUARE);
  for (let at = 2; at < link.length - 1; at++) {
    expect(() => readLink(link.slice(0, at))).toThrow('damaged');
    expect(() => readLink(link.slice(0, at) + (link[at] === 'A' ? 'B' : 'A') + link.slice(at + 1))).toThrow('damaged');
  }
  expect(() => readLink(`2${link.slice(1)}`)).toThrow('newer');
  expect(() => readLink(writeLink({ ...SQUARE, language: '__proto__' }))).toThrow('damaged');
  expect(() => readLink(writeLink({ ...SQUARE, source: ' '.repeat(2_000_000) }))).toThrow('more than a program may');
});
