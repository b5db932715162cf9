import { attempt } from '../common/problem.js';
import { listed } from '../common/words.js';
import { LANGUAGE_IDS, type LanguageId } from '../machines/contract.js';
import { LANGUAGES } from '../machines/registry.js';
import type { Puzzle } from '../records/puzzle.js';
import type { Flaw } from './flaw.js';
import { runTest } from './judge.js';
import type { Once } from './once.js';
import { maxSizeIn } from './sizes.js';
import { drawnOnce, knownAnswers } from './trials.js';

/** Start code in a language that the puzzle does not take. */
export function strayStarts({ start, languages }: Puzzle): Flaw[] {
  return LANGUAGE_IDS.filter((id) => start?.[id] !== undefined && !languages.includes(id)).map((id) => ({
    path: ['start', id],
    message: `is in a language that the puzzle does not take. It takes ${listed(languages)}`,
  }));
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
    return once(['start', language, index], () => {
      const run = attempt(() => runTest(puzzle, language, parsed.value, test.input, answers));
      return run.ok && run.value.verdict === 'accepted';
    });
  });
}
