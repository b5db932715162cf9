import { attempt } from '../common/problem.js';
import { grouped, quoted, shortened } from '../common/words.js';
import { LANGUAGES } from '../machines/registry.js';
import { locate } from '../machines/source.js';
import type { Puzzle, Test } from '../records/puzzle.js';
import { drawInputs } from './draw.js';
import type { Flaw } from './flaw.js';
import { fieldName } from './flaw.js';
import { answerKey, runTest } from './judge.js';
import { countTests, MAX_TESTS, MAX_TOTAL_STEPS, MAX_VALUES, MIN_HIDDEN_TESTS, maxSizeIn } from './schema.js';
import { inputFor, isLetterLanguage, isNumberInput, outputValues } from './values.js';

const SMALLEST_PROGRAMS = { runes: 'l', kreslo: 'end', cpu: 'Z', azimuth: 'INIT' };

export function writtenTests({ examples, tests }: Puzzle): [path: PropertyKey[], test: Test][] {
  return Object.entries({ examples, tests }).flatMap(([field, list]) =>
    list.map((test, index): [PropertyKey[], Test] => [[field, index], test]),
  );
}

function* shapeFlaws(puzzle: Puzzle): Generator<Flaw> {
  const { languages, reference, draw, examples, match, length, steps } = puzzle;
  const inLetters = isLetterLanguage(languages[0]);
  const count = countTests(puzzle);
  const written = writtenTests(puzzle).map(([, test]) => test);
  const needsReference = draw !== undefined || written.some(({ output }) => output === undefined);

  if (new Set(languages).size < languages.length) yield { path: ['languages'], message: 'names a language twice' };
  if (languages.some((one) => isLetterLanguage(one) !== inLetters)) {
    yield { path: ['languages'], message: 'cannot mix cpu, which works on letters, with the others' };
  }
  if (reference && isLetterLanguage(reference.language) !== inLetters) {
    yield {
      path: ['reference', 'language'],
      message: inLetters ? 'must be cpu, as the puzzle is' : 'cannot be cpu in a puzzle on numbers',
    };
  }
  if (needsReference && !reference)
    yield { path: ['reference'], message: 'is needed for drawn tests, and for any with no output' };
  if ((match === 'prefix' && needsReference) !== (length !== undefined)) {
    yield {
      path: ['length'],
      message: 'goes with match: prefix, and only there: it says how many values to take from the reference',
    };
  }
  const hidden = count - examples.length;
  if ((draw || written.some(({ input }) => input !== '')) && hidden < MIN_HIDDEN_TESTS) {
    yield {
      path: ['tests'],
      message: `a puzzle with input needs at least ${MIN_HIDDEN_TESTS} hidden tests, written or drawn, and this has ${hidden}`,
    };
  }
  if (count > MAX_TESTS)
    yield { path: ['tests'], message: `there may be ${MAX_TESTS} tests in all, and this has ${count}` };
  if (count * steps > MAX_TOTAL_STEPS)
    yield { path: ['steps'], message: `times ${count} tests must be at most ${grouped(MAX_TOTAL_STEPS)}` };
}

function inputFlaw({ languages, reference }: Puzzle, input: string): string | undefined {
  if (!isLetterLanguage(languages[0]) && !isNumberInput(input))
    return `${quoted(input)} must be whole numbers, with any list in brackets`;
  for (const language of [...languages, ...(reference ? [reference.language] : [])]) {
    const started = attempt(() =>
      LANGUAGES[language].parse(SMALLEST_PROGRAMS[language]).start(inputFor(language, input), 0),
    );
    if (!started.ok) return `${quoted(input)} does not suit ${language}: ${started.problem.message}`;
  }
  const beyondByte =
    languages.includes('runes') &&
    inputFor('runes', input)
      .split(' ')
      .some((value) => Number(value) < 0 || Number(value) > 255);
  return beyondByte ? `${quoted(input)} does not suit runes, which reads values from 0 to 255` : undefined;
}

function* valueFlaws(puzzle: Puzzle, drawn: readonly string[]): Generator<Flaw> {
  const inLetters = isLetterLanguage(puzzle.languages[0]);
  for (const [path, { input, output }] of writtenTests(puzzle)) {
    const message = inputFlaw(puzzle, input);
    if (message) yield { path: [...path, 'input'], message };
    if (output === undefined) continue;
    const values = outputValues(output, inLetters);
    if (!values || values.length > MAX_VALUES) {
      yield {
        path: [...path, 'output'],
        message: `must be up to ${grouped(MAX_VALUES)} ${inLetters ? 'letters' : 'whole numbers'}`,
      };
    } else if (values.length === 0 && puzzle.match === 'prefix') {
      yield { path: [...path, 'output'], message: 'is empty, which any program would match as a prefix' };
    }
  }
  const message = drawn.map((input) => inputFlaw(puzzle, input)).find(Boolean);
  if (message) yield { path: ['draw', 'input'], message };
}

/** Equal for inputs that a program cannot tell apart, such as `07, 1` and `7 1`, or `[4]` and `1 4`. */
export function inputKey({ languages }: Puzzle, input: string): string {
  if (isLetterLanguage(languages[0])) return input.replace(/[\s,;]/g, '').toUpperCase();
  const language = languages.find((one) => one !== 'azimuth') ?? 'azimuth';
  return inputFor(language, input).replace(/[+-]?\d+/g, (digits) => String(BigInt(digits)));
}

function* conflicts(puzzle: Puzzle): Generator<Flaw> {
  const answerFor = answerKey(puzzle);
  const written = writtenTests(puzzle)
    .filter(([, { output }]) => output !== undefined)
    .map(([path, test]) => ({ path, key: inputKey(puzzle, test.input), answer: answerFor(test) }));
  const agree = (a: readonly string[], b: readonly string[]): boolean =>
    (puzzle.match === 'prefix' || a.length === b.length) && a.every((value, at) => value === (b[at] ?? value));
  for (const [index, { path, key, answer }] of written.entries()) {
    const other = written.slice(0, index).find((one) => one.key === key && !agree(one.answer, answer));
    if (!other) continue;
    yield {
      path: [...path, 'output'],
      message: `differs from that of ${fieldName(other.path)}, which has the same input, so no program could pass both`,
    };
  }
}

function* referenceFlaws(puzzle: Puzzle, drawn: readonly string[]): Generator<Flaw> {
  const { reference } = puzzle;
  if (!reference) return;
  const program = attempt(() => LANGUAGES[reference.language].parse(reference.source));
  if (!program.ok) {
    const { line, column } = locate(reference.source, program.problem.span?.start ?? 0);
    yield {
      path: ['reference', 'source'],
      message: `at its line ${line}, column ${column}: ${program.problem.message}`,
    };
    return;
  }
  const most = maxSizeIn(puzzle, reference.language);
  if (most !== undefined && puzzle.languages.includes(reference.language) && program.value.size > most)
    yield { path: ['max_size'], message: `is below the size of the reference, which is ${program.value.size}` };
  const answerFor = answerKey(puzzle);
  for (const [path, test] of [
    ...writtenTests(puzzle),
    ...drawn.map((input): [PropertyKey[], Test] => [['draw'], { input }]),
  ]) {
    const expected = attempt(() => answerFor(test));
    if (!expected.ok) {
      yield {
        path: ['reference', 'source'],
        message: `gives no answer for the input ${quoted(test.input)}. ${expected.problem.message}`,
      };
      return;
    }
    if (test.output === undefined) continue;
    const { verdict, output } = runTest(puzzle, reference.language, program.value, test.input, expected.value);
    if (verdict === 'accepted') continue;
    yield {
      path: [...path, 'output'],
      message: `the reference disagrees (${verdict.replace('-', ' ')}): it prints ${shortened(output.join(' '), 40) || 'nothing'}`,
    };
  }
}

/** What is wrong between the fields of a well-formed puzzle. Each stage relies on the one before it being clean. */
export function findFlaws(puzzle: Puzzle, seed: string): Flaw[] {
  const drawn = drawInputs(puzzle, seed);
  for (const stage of [
    shapeFlaws(puzzle),
    valueFlaws(puzzle, drawn),
    conflicts(puzzle),
    referenceFlaws(puzzle, drawn),
  ]) {
    const flaws = [...stage];
    if (flaws.length > 0) return flaws;
  }
  return [];
}
