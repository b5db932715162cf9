import { attempt } from '../common/problem.js';
import type { Puzzle, Test } from '../records/puzzle.js';
import { inputKey } from './consistency.js';
import type { Flaw } from './flaw.js';
import type { Once } from './once.js';
import { quotedOutput } from './statement.js';
import { drawnOnce, isAcceptedOutput, knownAnswers } from './trials.js';
import type { Output } from './values.js';

/** What lets a program score on a valid puzzle without solving it. */
export function findWeaknesses(puzzle: Puzzle, seed: string, once: Once): Flaw[] {
  const written = [...puzzle.examples, ...puzzle.tests];
  const all = [...written, ...drawnOnce(puzzle, seed, once).map((input) => ({ input }))].map((test, index) => {
    const answers = knownAnswers(puzzle, test, once).map((values) => values.join(' '));
    // A drawn input may equal a written one but be spelt differently. The pack is not to blame, so compare it as it is.
    const input = index < written.length ? inputKey(puzzle, test.input) : test.input;
    return { input, answer: answers.join(';'), answers, test };
  });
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

  const check = ({ input }: Test, output: Output): boolean | string => {
    const checked = attempt(() => isAcceptedOutput(puzzle, input, output, once));
    return checked.ok ? checked.value : checked.problem.message;
  };
  const passedBy = (answer: string): number =>
    hidden.filter(
      ({ answers, test }) =>
        answers.includes(answer) || (puzzle.checker && check(test, answer.split(' ').filter(Boolean)) === true),
    ).length;
  const known = [...new Set(all.flatMap(({ answers }) => answers))];
  // Each candidate costs a run of the checker on every test.
  const [[commonest, count] = ['', 0]] = (puzzle.checker ? ['', ...known.slice(0, 3)] : known)
    .map((answer) => [answer, passedBy(answer)] as const)
    .sort((a, b) => b[1] - a[1]);
  const harmless = puzzle.scoring === 'all' ? hidden.length - 1 : hidden.length / 2;
  if (hidden.some(({ input }) => input !== '') && count > harmless) {
    const advice = puzzle.scoring === 'all' ? '' : ', or set scoring: all';
    weaknesses.push(
      `the one answer ${quotedOutput(puzzle, commonest.split(' ').filter(Boolean))} passes ${count} of the ${hidden.length} hidden tests. Add tests with other answers${advice}`,
    );
  }
  const flaws: Flaw[] = weaknesses.map((message) => ({ path: [puzzle.tests.length > 0 ? 'tests' : 'draw'], message }));
  const failure = [[], ['0'], ['1', '1', '1']]
    .map((output) => check(puzzle.examples[0], output))
    .find((result) => typeof result === 'string');
  return failure
    ? [...flaws, { path: ['checker', 'source'], message: `${failure} It has to cope with any output` }]
    : flaws;
}
