import { describe, expect, it } from 'vitest';
import type { Puzzle } from '../../src/formats/puzzle.js';
import { judge } from '../../src/jobs/judge.js';
import { DEFAULT_LIMITS } from '../../src/jobs/limits.js';
import { readSolution } from '../../src/jobs/read.js';
import { run } from '../../src/jobs/run.js';
import { LANGUAGE_IDS } from '../../src/machines/contract.js';
import { applyEdits } from '../../src/machines/fixes.js';
import { buildPuzzle, languagesOf } from '../../src/puzzles/fresh/build.js';
import { FAMILIES } from '../../src/puzzles/fresh/families/index.js';
import { KIND_TASKS, withKind } from '../../src/puzzles/fresh/kinds/index.js';
import { slipsIn } from '../../src/puzzles/fresh/kinds/slips.js';
import { readPack, writePack } from '../../src/puzzles/pack.js';
import { isAccepted } from '../../src/puzzles/scoring.js';
import { exampleRun } from '../../src/sandbox/judging.js';

const verdictOn = (puzzle: Puzzle, source: string) =>
  judge({ solution: { language: puzzle.languages[0], source, input: '' }, puzzle, seed: 'judge' }, DEFAULT_LIMITS);
const examplesOf = (puzzle: Puzzle): Puzzle => ({ ...puzzle, steps: 50_000, tests: [], draw: undefined });
const built = (id, language) =>
  buildPuzzle(
    FAMILIES.find((family) => family.id === id),
    { seed: 'kinds', language },
  );

describe.each(LANGUAGE_IDS)('in %s', (language) => {
  const plain = FAMILIES.filter((family) => languagesOf(family).includes(language)).map(({ id }) =>
    built(id, language),
  );
  const dealt = (kind, from = plain) =>
    from.map((one) => {
      const puzzle = withKind(one, kind, 'kinds');
      expect(puzzle, one.id).toMatchObject({ statement: `${one.statement} ${KIND_TASKS[kind]}`, par: one.par });
      return { puzzle, start: puzzle.start[language], right: one.reference.source };
    });

  it('a repair is one slip away from the reference, fails an example, and is offered no fix', () => {
    for (const { puzzle, start, right } of dealt('repair')) {
      expect(slipsIn(language, right).map((slip) => applyEdits(right, [slip]))).toContain(start);
      const verdict = verdictOn(examplesOf(puzzle), start);
      expect(verdict.failedExample?.verdict, start).toMatch(/wrong-answer|runtime-error/);
      const request = exampleRun({ language, source: start, input: '' }, puzzle, verdict);
      expect(run({ request }, DEFAULT_LIMITS).report.fix, start).toBeUndefined();
    }
  });

  it('gaps get through the intake, are named, and cannot just be taken out', () => {
    for (const { puzzle, start, right } of dealt('gaps')) {
      const kept = start.split(/❓+/);
      expect(kept.length - 1, start).toBeOneOf([2, 3, 4]);
      expect(right).toMatch(new RegExp(`^${kept.map((part) => part.replace(/\W/g, '\\$&')).join('.+')}$`));
      const before = start.slice(0, start.indexOf('❓')).split('\n');
      for (const isForm of [true, false]) {
        const sent = { parts: [{ text: start, isForm }] };
        const solution = readSolution({ sent, languages: puzzle.languages }, DEFAULT_LIMITS);
        expect(judge({ solution, puzzle, seed: '' }, DEFAULT_LIMITS).rejection, start).toMatchObject({
          message: expect.stringContaining(`${kept.length - 1} gaps are left`),
          line: before.length,
          column: before.at(-1).length + 1,
        });
      }
      expect(isAccepted(verdictOn(examplesOf(puzzle), kept.join(''))), start).toBe(false);
    }
  });

  it('a program to shrink is right and well above par, and counts only once it is smaller', () => {
    const roomy = plain.filter(({ id }) => language !== 'cpu' || !/^(?:vote|drifting-key|code-book)/.test(id));
    for (const { puzzle, start, right } of dealt('shrink', roomy)) {
      const verdict = verdictOn({ ...puzzle, max_size: undefined }, start);
      expect([isAccepted(verdict), verdict.size], start).toEqual([true, Number(puzzle.max_size) + 1]);
      expect(verdict.size).toBeGreaterThanOrEqual(puzzle.par[language] + 3);
      expect(verdictOn(puzzle, start).rejection.message).toContain(`smaller. Its size is ${verdict.size},`);
      expect(isAccepted(verdictOn(examplesOf(puzzle), right))).toBe(true);
    }
  });

  it.each(['repair', 'gaps', 'shrink'] as const)(
    '%s follows from its seed, and makes a pack with no warning',
    (kind) => {
      const puzzle = withKind(plain[0], kind, 'one');
      expect(withKind(plain[0], kind, 'one')).toEqual(puzzle);
      expect(readPack(writePack([puzzle]), 'seed')).toMatchObject({ puzzles: [puzzle], warnings: [] });
    },
  );
});

it('leaves a puzzle to write as it is, and gives up where memory has no room for waste', () => {
  const full = built('drifting-key', 'cpu');
  expect([withKind(full, 'write', ''), withKind(full, 'shrink', '')]).toEqual([full, undefined]);
});

it('takes the mark for a comment in Brainfuck unless the start code has gaps, and in any # comment', () => {
  const beads = built('beads', 'brainfuck');
  expect(isAccepted(verdictOn(beads, `${beads.reference.source} why❓`))).toBe(true);
  const gapped = withKind(beads, 'gaps', '');
  expect(isAccepted(verdictOn(gapped, `${beads.reference.source} why? ___`))).toBe(true);
  expect(verdictOn(gapped, `${beads.reference.source}❓\ufe0f`).rejection.message).toBe('The last gap is here.');
  const snail = withKind(built('snail', 'kreslo'), 'gaps', '');
  expect(isAccepted(verdictOn(snail, `${snail.reference.source} # was ❓`))).toBe(true);
});

it('offers no fix for a program with a gap, even beside a misspelling', () => {
  const { report } = run({ request: { language: 'kreslo', source: 'in duo ❓ out', input: '' } }, DEFAULT_LIMITS);
  expect([report.error.message, report.fix]).toEqual(['The last gap is here, at r1c3.', undefined]);
});
