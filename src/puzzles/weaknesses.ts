import { quoted } from '../common/words.js';
import type { Puzzle } from '../records/puzzle.js';
import { inputKey, writtenTests } from './consistency.js';
import type { Flaw } from './flaw.js';
import { answerKey, testsOf } from './judge.js';

/** What lets a program score on a valid puzzle without solving it. */
export function findWeaknesses(puzzle: Puzzle, seed: string): Flaw[] {
  const answerFor = answerKey(puzzle);
  const written = writtenTests(puzzle).length;
  const all = testsOf(puzzle, seed).map((test, index) => ({
    // A draw avoids only inputs that are written the way it writes them, which is no fault of the pack's.
    input: index < written ? inputKey(puzzle, test.input) : test.input,
    answer: answerFor(test).join(' '),
  }));
  const hidden = all.slice(puzzle.examples.length);
  const weaknesses: string[] = [];

  const repeats = hidden.filter(
    (test) => all.find(({ input, answer }) => input === test.input && answer === test.answer) !== test,
  );
  if (repeats.length > 0) {
    weaknesses.push(
      `${repeats.length} of the ${hidden.length} hidden tests ${repeats.length === 1 ? 'repeats' : 'repeat'} an earlier test. Give them other inputs, or draw from a wider range`,
    );
  }

  const passedBy = (answer: string): number => hidden.filter((test) => test.answer === answer).length;
  const [commonest] = hidden.map(({ answer }) => answer).sort((a, b) => passedBy(b) - passedBy(a));
  const harmless = puzzle.scoring === 'all' ? hidden.length - 1 : hidden.length / 2;
  if (hidden.some(({ input }) => input !== '') && passedBy(commonest) > harmless) {
    const advice = puzzle.scoring === 'all' ? '' : ', or set scoring: all';
    weaknesses.push(
      `the one answer ${quoted(commonest)} passes ${passedBy(commonest)} of the ${hidden.length} hidden tests. Add tests with other answers${advice}`,
    );
  }
  return weaknesses.map((message) => ({ path: [puzzle.tests.length > 0 ? 'tests' : 'draw'], message }));
}
