import { attempt } from '../common/problem.js';
import type { Puzzle } from '../formats/puzzle.js';
import { untestedBoundaries } from './boundaries.js';
import { checkerFaults } from './checker-faults.js';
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
    // Drawn inputs keep their spelling, so that the author is not blamed when one repeats a written test by chance.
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

  const passes = ({ answers, test }: (typeof all)[number], answer: string): boolean => {
    if (answers.some((one) => one === answer || (puzzle.match === 'prefix' && answer.startsWith(`${one} `))))
      return true;
    const checked = attempt(() => isAcceptedOutput(puzzle, test.input, valuesIn(answer), once));
    return checked.ok && checked.value;
  };
  const passedBy = (answer: string): number => hidden.filter((test) => passes(test, answer)).length;
  const known = [...new Set(all.flatMap(({ answers }) => answers))];
  // With a checker only a few constant answers are tried, because each costs a run of it on every test.
  const [[commonest, count] = ['', 0]] = (puzzle.checker ? ['', ...known.slice(0, 3)] : known)
    .map((answer) => [answer, passedBy(answer)] as const)
    .sort((a, b) => b[1] - a[1]);
  const harmless = puzzle.scoring === 'all' ? hidden.length - 1 : hidden.length / 2;
  const hasInput = hidden.some(({ input }) => input !== '');
  if (hasInput && count > harmless) {
    const advice = puzzle.scoring === 'all' ? '' : ', or set scoring: all';
    weaknesses.push(
      `the one answer ${quotedOutput(puzzle, valuesIn(commonest))} passes ${count} of the ${hidden.length} hidden tests. Add tests with other answers${advice}`,
    );
  }
  const flaws: Flaw[] = weaknesses.map((message) => ({ path: [puzzle.tests.length > 0 ? 'tests' : 'draw'], message }));

  // In a contest only a program that passes the examples scores, which is what keeps a constant out.
  const shown = all.slice(0, puzzle.examples.length);
  const constant =
    hasInput && puzzle.scoring !== 'all'
      ? [...new Set([...shown.flatMap(({ answers }) => answers), ''])].find((answer) =>
          shown.every((example) => passes(example, answer)),
        )
      : undefined;
  if (constant !== undefined) {
    flaws.push({
      path: ['examples'],
      message: `a program that always prints ${quotedOutput(puzzle, valuesIn(constant))} passes every example, and so scores in a contest. Add an example with another answer, or set scoring: all`,
    });
  }
  const tests = all.map(({ test }) => test);
  return [...flaws, ...once(['boundaries'], () => untestedBoundaries(puzzle)), ...checkerFaults(puzzle, tests, once)];
}

function valuesIn(answer: string): Output {
  return answer.split(' ').filter(Boolean);
}
