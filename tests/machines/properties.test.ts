import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { attempt } from '../../src/common/problem.js';
import { run } from '../../src/index.js';
import { LANGUAGE_IDS } from '../../src/machines/contract.js';
import type { Machine } from '../../src/machines/machine.js';
import { LANGUAGES } from '../../src/machines/registry.js';
import { harness, TOO_LARGE, UNSAFE } from './helpers.js';
import { anyProgram, edgeInteger, programs } from './programs.js';

const SEEDED = { seed: 2013, numRuns: 500 };

const observe = (machine: Machine) => ({
  status: machine.status,
  steps: machine.steps,
  output: machine.output.map(String),
  results: machine.results(),
  notes: machine.notes(),
  fault: machine.fault,
});

describe.each(LANGUAGE_IDS)('%s', (id) => {
  const language = LANGUAGES[id];
  const fragment = fc.oneof(
    fc.constantFrom(...language.instructions.flatMap(({ spellings }) => spellings)),
    fc.constantFrom(...' \n\r;#/|:=[],$*-+<019AZt', '\ud83d', '\ufe0f', 'ß', 'İ', '__proto__', '9'.repeat(400)),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const noise = fc.tuple(fc.array(fragment), fc.constantFrom('', ' ', '\n')).map(([parts, gap]) => parts.join(gap));
  const damaged = (text: fc.Arbitrary<string>) =>
    fc.tuple(text, fc.nat(), fc.nat(3), fragment).map(([whole, place, cut, inserted]) => {
      const at = place % (whole.length + 1);
      return whole.slice(0, at) + inserted + whole.slice(at + cut);
    });

  /** `attempt` lets everything but a ProblemError through. */
  function expectValueOrPlacedProblem(text: string, action: () => unknown) {
    const outcome = attempt(action);
    if (outcome.ok) return;
    expect(outcome.problem.span?.start).toBeGreaterThanOrEqual(0);
    expect(outcome.problem.span?.end).toBeLessThanOrEqual(text.length);
  }

  it('parses any text, or says where it is wrong', () => {
    const text = fc.oneof(noise, damaged(programs[id].map(({ source }) => source)));
    fc.assert(
      fc.property(text, (source) => {
        expectValueOrPlacedProblem(source, () => language.parse(source).start('', 10).advance(100));
      }),
      { ...SEEDED, numRuns: 2000 },
    );
  });

  it('reads any input, or says where it is wrong', () => {
    const program = language.parse(language.instructions[0].example.source);
    const text = fc.oneof(noise, damaged(programs[id].map(({ input }) => input)));
    fc.assert(
      fc.property(text, (input) => expectValueOrPlacedProblem(input, () => program.start(input, 10))),
      { ...SEEDED, numRuns: 2000 },
    );
  });

  it('reaches the same state by advance(a) and advance(b) as by advance(a + b)', () => {
    const budget = fc.oneof(fc.nat(12), fc.nat(600));
    fc.assert(
      fc.property(programs[id], budget, budget, fc.constantFrom(3, 10_000), ({ source, input }, a, b, maxOutput) => {
        const program = language.parse(source);
        const [split, whole] = [program.start(input, maxOutput), program.start(input, maxOutput)];
        split.advance(a);
        split.advance(b);
        whole.advance(a + b);
        expect(observe(split)).toEqual(observe(whole));
        if (whole.status === 'running') expect(whole.steps).toBe(a + b);

        // A difference in hidden state shows only later.
        for (let step = 0; step < 300; step++) split.advance(1);
        whole.advance(300);
        expect(observe(split)).toEqual(observe(whole));
      }),
      SEEDED,
    );
  });

  it('has a generator whose programs mostly run for a while', () => {
    const long = fc.sample(programs[id], SEEDED).filter((sample) => run({ ...sample, maxSteps: 100 }).steps === 100);
    expect(long.length).toBeGreaterThan(SEEDED.numRuns / 2);
  });
});

it('generates only valid programs and input', () => {
  fc.assert(
    fc.property(anyProgram, (sample) => run({ ...sample, maxSteps: 0 }).status === 'step-limit'),
    { ...SEEDED, numRuns: 2000 },
  );
});

describe('arithmetic agrees with BigInt', () => {
  const operand = fc.oneof(
    { weight: 4, arbitrary: edgeInteger },
    { weight: 2, arbitrary: fc.bigInt(-2n * UNSAFE, 2n * UNSAFE) },
    { weight: 1, arbitrary: fc.bigInt(1n - TOO_LARGE, TOO_LARGE - 1n) },
  );
  type Formula = (x: bigint, y: bigint) => bigint | undefined;
  const OPERATORS: [string, Formula][] = [
    ['+', (x, y) => x + y],
    ['-', (x, y) => x - y],
    ['*', (x, y) => x * y],
    ['/', (x, y) => (y === 0n ? undefined : x / y)],
    ['%', (x, y) => (y === 0n ? undefined : x % y)],
  ];

  /**
   * The program gets x, y and the right answer. It prints its own answer, then 1 if it finds the two equal: a result
   * can have the right digits and still be held in a form that compares wrongly.
   */
  function check(language: 'kreslo' | 'azimuth', source: string, formula: Formula, second = operand) {
    fc.assert(
      fc.property(operand, second, (x, y) => {
        const exact = formula(x, y);
        const fits = exact !== undefined && exact < TOO_LARGE && exact > -TOO_LARGE;
        expect(harness(language).result(source, `${x} ${y} ${fits ? exact : 0}`)).toMatchObject(
          fits ? { status: 'halted', output: [String(exact), '1'] } : { status: 'runtime-error' },
        );
      }),
      SEEDED,
    );
  }

  it.each<[string, Formula]>([
    ...OPERATORS,
    ['<', (x, y) => BigInt(x < y)],
    ['>', (x, y) => BigInt(x > y)],
    ['=', (x, y) => BigInt(x === y)],
  ])('for %s in Kreslo', (sign, formula) => check('kreslo', `in in ${sign} dup out in = out end`, formula));

  const board = (expression: string) => `I; R <- ${expression}; Z <- ARR 2; Z[0] <- R; IF R = C; Z[1] <- 1; H`;

  it.each(OPERATORS)('for %s in Azimuth', (sign, formula) => check('azimuth', board(`A ${sign} B`), formula));
  it('for 10 * x + y in Azimuth', () => check('azimuth', board('10 * A + B'), (x, y) => 10n * x + y));
  it('for << in Azimuth', () => check('azimuth', board('A << B'), (x, y) => x * 10n ** y, fc.bigInt(0n, 10n)));
  it('for >> in Azimuth', () => check('azimuth', board('A >> B'), (x, y) => x / 10n ** y, fc.bigInt(0n, 10n)));
});
