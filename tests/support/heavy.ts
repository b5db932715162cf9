// Programs and packs that are within every stated limit, and as slow as that allows.

/** Azimuth cards that leave about 300 digits in X and 150 in Y. */
const BIG_NUMBERS = [
  'Y <- 7',
  ...Array(8).fill('Y <- Y * Y'),
  ...Array(7).fill('Y <- Y >> 9'),
  'X <- Y * Y',
  'Y <- Y + 1',
];
const DIVIDING = Array(12).fill('R <- X % Y');

/** Azimuth: prints 1 after 16 steps for each of `laps`, a multiple of 100,000 below a million. */
export function dividing(laps: number) {
  const count = [`N <- ${laps / 100_000}`, 'N <- N << 5'];
  return [
    'INIT',
    ...BIG_NUMBERS,
    ...count,
    'LABEL L',
    ...DIVIDING,
    'I <- I + 1',
    'IF I < N',
    'GOTO L',
    'Z <- 1',
    'HALT',
  ].join('\n');
}

/** Azimuth: divides big numbers for ever, and never repeats a state. */
export const DIVIDING_FOR_EVER = ['INIT', ...BIG_NUMBERS, 'LABEL L', ...DIVIDING, 'I <- I + 1', 'GOTO L'].join('\n');

/** A puzzle with no input, whose answer is 1. */
export const PATIENT_PACK = `id: patient
title: Patient
statement: Print 1.
steps: 10000000
examples: [{ output: 1 }]
`;

const packOf = (count: number, puzzle: (id: string) => string) =>
  `puzzles:\n${Array.from({ length: count }, (_, index) => puzzle(`p${index + 1}`)).join('')}`;

/** Each puzzle draws 99 lists of 200 numbers. */
export const listsPack = (count: number) =>
  packOf(
    count,
    (id) => `  - id: ${id}
    title: Second
    statement: Print the first element.
    examples: [{ input: "[5 6]", output: 5 }]
    draw: { count: 99, input: [{ min: 0, max: 999999, length: { min: 200, max: 200 } }] }
    reference: { language: kreslo, source: in in out end }
`,
  );

/** Each puzzle's reference takes just under two million steps on each of `tests`. */
export const slowReferencePack = (count: number, tests = 100) =>
  packOf(
    count,
    (id) => `  - id: ${id}
    title: Echo
    statement: Print the number.
    steps: 2000000
    examples: [{ input: 1, output: 1 }]
    draw: { count: ${tests - 1}, input: [{ min: 0, max: 999999 }] }
    reference: { language: azimuth, source: "INIT; N <- 4 << 5; M <- 9 << 4; N <- N + M; LABEL L; I <- I + 1; IF I < N; GOTO L; Z <- A; HALT" }
`,
  );

/** Long puzzles, each with a colon in its title, which is not valid YAML. */
export const colonsPack = (count: number) =>
  packOf(
    count,
    (id) => `  - id: ${id}
    title: Part 1: Double
    statement: ${'Print twice the number. '.repeat(160)}
    examples: [{ input: 0, output: 0 }]
    tests:
${Array.from({ length: 99 }, (_, index) => `      - { input: ${1_000_000_001 + index}, output: ${2 * (1_000_000_001 + index)} }\n`).join('')}`,
  );
