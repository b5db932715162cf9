import { attempt } from '../common/problem.js';
import { listed } from '../common/words.js';
import type { Puzzle } from '../formats/puzzle.js';
import { LANGUAGE_IDS, type LanguageId } from '../machines/contract.js';
import { LANGUAGES } from '../machines/registry.js';
import type { Flaw } from './flaw.js';
import { runTest } from './judge.js';
import type { Once } from './once.js';
import { maxSizeIn } from './sizes.js';
import { drawnOnce, knownAnswers } from './trials.js';

/** Start code, or a par, in a language that the puzzle does not take. */
export function strayHelp(puzzle: Puzzle): Flaw[] {
  const { languages } = puzzle;
  return (['start', 'par'] as const).flatMap((field) =>
    LANGUAGE_IDS.filter((id) => puzzle[field]?.[id] !== undefined && !languages.includes(id)).map((id) => ({
      path: [field, id],
      message: `is in a language that the puzzle does not take. It takes ${listed(languages)}`,
    })),
  );
}

/** A par that is too large to be judged. */
export function oversizedPars(puzzle: Puzzle): Flaw[] {
  return puzzle.languages
    .filter((id) => (puzzle.par?.[id] ?? 0) > (maxSizeIn(puzzle, id) ?? Infinity))
    .map((id) => ({ path: ['par', id], message: `is above max_size, which is ${maxSizeIn(puzzle, id)}` }));
}

/** Start code that would be accepted as it stands. */
export function solvingStarts(puzzle: Puzzle, seed: string, once: Once): Flaw[] {
  return puzzle.languages
    .filter((id) => startSolves(puzzle, id, seed, once))
    .map((id) => ({ path: ['start', id], message: 'already solves the puzzle. Leave a part for the player to write' }));
}

function startSolves(puzzle: Puzzle, language: LanguageId, seed: string, once: Once): boolean {
  const source = puzzle.start?.[language];
  if (source === undefined) return false;
  const parsed = attempt(() => LANGUAGES[language].parse(source));
  if (!parsed.ok || parsed.value.size > (maxSizeIn(puzzle, language) ?? Infinity)) return false;
  const tests = [...puzzle.examples, ...puzzle.tests, ...drawnOnce(puzzle, seed, once).map((input) => ({ input }))];
  return tests.every((test, index) => {
    const answers = knownAnswers(puzzle, test, once);
    return once(
      ['start', language, index],
      () => runTest(puzzle, language, parsed.value, test.input, answers).verdict === 'accepted',
    );
  });
}
