import { answerKey, testsOf } from '../../src/puzzles/judge.js';
import { readPack } from '../../src/puzzles/pack.js';

/** Twelve tests: one example, then 1 to 11, of which the last is the only one over 10. */
export function doublePack({ lastAnswer = 22 } = {}) {
  const tests = Array.from(
    { length: 11 },
    (_, index) => `      - { input: ${index + 1}, output: ${index === 10 ? lastAnswer : 2 * (index + 1)} }`,
  );
  return `puzzles:
  - id: secret-double
    title: Secret double
    statement: Print twice the number.
    difficulty: 1
    points: 120
    languages: [runes, kreslo, azimuth]
    steps: 1000
    examples:
      - { input: 0, output: 0 }
    tests:
${tests.join('\n')}
`;
}

export const DOUBLE = 'in 2 * out end';
/** Right only for inputs below 6: six of the twelve tests. */
export const HALF_RIGHT = 'in 6 % 2 * out end';

export function puzzleFrom(text) {
  const pack = readPack(text, 'seed');
  if (pack.errors) throw new Error(pack.errors.join('\n'));
  return pack.puzzles[0];
}

/** The same task on thirteen tests, twelve of them drawn. */
export function drawnPack() {
  return `id: drawn-double
title: Drawn double
statement: Print twice the number.
difficulty: 1
points: 130
languages: [kreslo, azimuth]
steps: 1000
examples: [{ input: 3, output: 6 }]
draw: { count: 12, input: [{ min: 1, max: 999 }] }
reference: { language: kreslo, source: ${DOUBLE} }
`;
}

/** An Azimuth program that knows the answer to each of the puzzle's tests under a seed, and nothing else. */
export function tableFor(puzzle, seed) {
  const build = (register, number) => [
    `V${register}0`,
    ...[...number].map((digit) => `P${register}${register}${digit}`),
  ];
  const rows = testsOf(puzzle, seed).flatMap((test) => [
    ...build('N', test.input),
    ...build('M', answerKey(puzzle)(test)[0][0]),
    'EAN',
    'VZM',
  ]);
  return ['INIT', ...rows, 'HALT'].join('\n');
}
