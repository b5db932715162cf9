import { attempt, ProblemError } from '../common/problem.js';
import { grouped, listed, quoted, shortened } from '../common/words.js';
import type { PackProgram, Puzzle, Test } from '../formats/puzzle.js';
import type { LanguageId } from '../machines/contract.js';
import { LANGUAGES } from '../machines/registry.js';
import { locate } from '../machines/source.js';
import { type Flaw, fieldName } from './flaw.js';
import { answerKey, runTest } from './judge.js';
import type { Once } from './once.js';
import { firstDifference } from './show-text.js';
import {
  countTests,
  MAX_TESTS,
  MAX_TOTAL_STEPS,
  MAX_VALUES,
  MIN_HIDDEN_TESTS,
  maxSizeIn,
  writtenOutputs,
} from './sizes.js';
import { quotedInput, quotedOutput } from './statement.js';
import { drawnOnce, isAcceptedOutput, knownAnswers } from './trials.js';
import {
  fitsLanguage,
  inputAsValues,
  inputFor,
  isNumberInput,
  isOnLetters,
  isOnText,
  type Output,
  outputValues,
  suitsKind,
  TEXT_LANGUAGES,
  valuesInput,
} from './values.js';

type PlacedTest = [path: PropertyKey[], test: Test];

export function writtenTests({ examples, tests }: Puzzle): PlacedTest[] {
  return Object.entries({ examples, tests }).flatMap(([field, list]) =>
    list.map((test, index): PlacedTest => [[field, index], test]),
  );
}

function* languageFlaws(puzzle: Puzzle): Generator<Flaw> {
  const { languages, reference } = puzzle;
  const inLetters = isOnLetters(puzzle);
  const suits = (id: LanguageId): boolean =>
    isOnText(puzzle) ? TEXT_LANGUAGES.includes(id) : suitsKind(id, inLetters);
  const notText = (ids: readonly LanguageId[]): string | false =>
    isOnText(puzzle) &&
    `${listed(ids)} cannot read or print text. With values: text, use ${listed(TEXT_LANGUAGES, 'or')}`;
  const unsuited = languages.filter((id) => !suits(id));
  if (unsuited.length > 0) {
    yield {
      path: ['languages'],
      message: notText(unsuited) || 'cannot mix cpu, which works on letters, with a language of numbers',
    };
  }
  if (reference && !suits(reference.language)) {
    const why = inLetters ? 'must work on letters, as the puzzle does' : 'cannot be cpu in a puzzle on numbers';
    yield { path: ['reference', 'language'], message: notText([reference.language]) || why };
  }
}

function* shapeFlaws(puzzle: Puzzle): Generator<Flaw> {
  const { languages, reference, draw, checker, examples, match, length, steps } = puzzle;
  const inLetters = isOnLetters(puzzle);
  const count = countTests(puzzle);
  const written = writtenTests(puzzle).map(([, test]) => test);
  const needsReference = draw !== undefined || written.some((test) => writtenOutputs(test).length === 0);
  const lacksExample = examples.some((test) => writtenOutputs(test).length === 0);

  if (new Set(languages).size < languages.length) yield { path: ['languages'], message: 'names a language twice' };
  yield* languageFlaws(puzzle);
  if (!reference && (checker ? lacksExample : needsReference))
    yield { path: ['reference'], message: 'is needed for drawn tests, and for any with no output' };
  if ((match === 'prefix' && needsReference) !== (length !== undefined)) {
    yield {
      path: ['length'],
      message: 'goes with match: prefix, and only there: it says how many values to take from the reference',
    };
  }
  if (checker && (inLetters || !suitsKind(checker.language, false) || match === 'prefix'))
    yield {
      path: ['checker'],
      message: isOnText(puzzle)
        ? 'gets bytes as numbers, so it cannot be cpu, and needs match: exact. For a prefix, list the answers in outputs'
        : 'works on numbers, with match: exact. For letters or a prefix, list the answers in outputs',
    };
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

function inputFlaw(puzzle: Puzzle, test: string): string | undefined {
  const { languages, reference, checker } = puzzle;
  const inLetters = isOnLetters(puzzle);
  const [input, shown] = [inputAsValues(puzzle, test), quotedInput(puzzle, test)];
  if (!inLetters && !isNumberInput(input))
    return `${shown} must be whole numbers, with any list in brackets${textAdvice(puzzle)}`;
  // Any text suits a language that reads text, but a checker gets it as numbers.
  const readers = isOnText(puzzle) ? [checker?.language] : [...languages, reference?.language, checker?.language];
  for (const id of readers.filter((one) => one !== undefined)) {
    const { parse, smallestProgram, values, largestValue } = LANGUAGES[id];
    const started = attempt(() => parse(smallestProgram).start(valuesInput(id, input), 0));
    if (!started.ok) return `${shown} does not suit ${id}: ${started.problem.message}`;
    if (inLetters && /[^a-z\s,;]/i.test(input)) return `${shown} must be letters${textAdvice(puzzle)}`;
    // An input need not fit the reference's language, as a reference in Runes may rely on it wrapping at 256.
    const mustFit = values === 'text' || languages.includes(id) || id === checker?.language;
    if (mustFit && !fitsLanguage(id, inputFor(id, input).split(' ')))
      return isOnText(puzzle)
        ? `${shown} is too long for a checker in ${id}, which reads a length of at most ${largestValue}`
        : `${shown} does not suit ${id}, which reads values from 0 to ${largestValue}`;
  }
  return undefined;
}

/** The advice for a value that is neither numbers nor letters. It is empty if the puzzle is plainly on numbers. */
function textAdvice({ languages, reference }: Puzzle): string {
  const isOnNumbers = reference && LANGUAGES[reference.language].values === 'numbers';
  return isOnNumbers && !languages.some((id) => TEXT_LANGUAGES.includes(id))
    ? ''
    : '. For exact text, set values: text';
}

function* testFlaws(puzzle: Puzzle, path: readonly PropertyKey[], test: Test): Generator<Flaw> {
  const inLetters = isOnLetters(puzzle);
  const message = inputFlaw(puzzle, test.input);
  if (message) yield { path: [...path, 'input'], message };
  for (const output of writtenOutputs(test)) {
    const values = outputValues(puzzle, output);
    if (!values || values.length > MAX_VALUES) {
      yield {
        path: outputPath(path, test),
        message: `must be up to ${grouped(MAX_VALUES)} ${inLetters ? 'letters' : 'whole numbers'}${values ? '' : textAdvice(puzzle)}`,
      };
    } else if (values.length === 0 && puzzle.match === 'prefix') {
      yield { path: outputPath(path, test), message: 'is empty, which any program would match as a prefix' };
    }
  }
}

function outputPath(path: readonly PropertyKey[], { outputs }: Test): PropertyKey[] {
  return [...path, outputs ? 'outputs' : 'output'];
}

/** A key that is equal for inputs that a program cannot tell apart: `07, 1` and `7 1`, or `[4]` and `1 4`. */
export function inputKey(puzzle: Puzzle, input: string): string {
  if (isOnText(puzzle)) return input;
  if (isOnLetters(puzzle)) return input.replace(/[\s,;]/g, '').toUpperCase();
  const language = puzzle.languages.find((one) => one !== 'azimuth') ?? 'azimuth';
  return inputFor(language, input).replace(/[+-]?\d+/g, (digits) => String(BigInt(digits)));
}

function* conflicts(puzzle: Puzzle, tests: readonly PlacedTest[]): Generator<Flaw> {
  const answerFor = answerKey(puzzle);
  const written = tests
    .filter(([, test]) => writtenOutputs(test).length > 0)
    .map(([path, test]) => ({ path, test, key: inputKey(puzzle, test.input), answers: answerFor(test) }));
  const agree = (a: Output, b: Output): boolean =>
    (puzzle.match === 'prefix' || a.length === b.length) && a.every((value, at) => value === (b[at] ?? value));
  for (const [index, { path, test, key, answers }] of written.entries()) {
    const other = written
      .slice(0, index)
      .find((one) => one.key === key && !one.answers.some((a) => answers.some((b) => agree(a, b))));
    if (!other) continue;
    yield {
      path: outputPath(path, test),
      message: `differs from that of ${fieldName(other.path)}, which has the same input, so no program could pass both`,
    };
  }
}

function syntaxFlaw(field: string, program: PackProgram | undefined): Flaw | undefined {
  const parsed = program && attempt(() => LANGUAGES[program.language].parse(program.source));
  if (!program || !parsed || parsed.ok) return undefined;
  const { line, column } = locate(program.source, parsed.problem.span?.start ?? 0);
  return { path: [field, 'source'], message: `at its line ${line}, column ${column}: ${parsed.problem.message}` };
}

/** Checks one test: the reference must answer it and agree with its written output, and the checker accept both. */
function answerFlaw(puzzle: Puzzle, [path, test]: PlacedTest, once: Once): Flaw | undefined {
  const { reference, checker } = puzzle;
  const answers = attempt(() => knownAnswers(puzzle, test, once));
  if (!answers.ok)
    return {
      path: ['reference', 'source'],
      message: `gives no answer for the input ${quotedInput(puzzle, test.input)}. ${answers.problem.message}`,
    };
  const unable = puzzle.languages.find(
    (id) =>
      LANGUAGES[id].values === 'text' &&
      answers.value.length > 0 &&
      !answers.value.some((answer) => fitsLanguage(id, answer)),
  );
  if (unable)
    return {
      path: ['languages'],
      message: `${unable} prints only 0 to 255, so it cannot answer the input ${quoted(test.input)}`,
    };
  const checked = attempt((): Flaw | undefined => {
    const refused = checker && answers.value.find((answer) => !isAcceptedOutput(puzzle, test.input, answer, once));
    if (refused)
      return {
        path: ['checker', 'source'],
        message: `does not accept ${quotedOutput(puzzle, refused)}, the answer for the input ${quotedInput(puzzle, test.input)}`,
      };
    if (!reference || writtenOutputs(test).length === 0) return undefined;
    const [verdict, printed] = once(['reference', path], () => {
      const program = LANGUAGES[reference.language].parse(reference.source);
      const run = runTest(puzzle, reference.language, program, test.input, answers.value);
      if (run.checkerFault) throw new ProblemError(run.checkerFault);
      if (!isOnText(puzzle)) return [run.verdict, shortened(run.output.join(' '), 40) || 'nothing'];
      const difference = firstDifference(answers.value, run.output);
      return [run.verdict, [quotedOutput(puzzle, run.output), difference].filter(Boolean).join('. ')];
    });
    const message = `the reference disagrees (${verdict.replace('-', ' ')}): it prints ${printed}`;
    return verdict === 'accepted' ? undefined : { path: outputPath(path, test), message };
  });
  return checked.ok ? checked.value : { path: ['checker', 'source'], message: checked.problem.message };
}

/** A broken reference or checker would fail on many tests, so it is reported once and then left out. */
function* answerFlaws(puzzle: Puzzle, tests: readonly PlacedTest[], once: Once): Generator<Flaw> {
  let working = puzzle;
  for (const test of tests) {
    const flaw = answerFlaw(working, test, once);
    if (flaw) yield flaw;
    if (flaw?.path[1] === 'source') working = { ...working, [flaw.path[0]]: undefined };
  }
}

function* sizeFlaws(puzzle: Puzzle): Generator<Flaw> {
  const { reference, languages } = puzzle;
  if (!reference || !languages.includes(reference.language)) return;
  const { size } = LANGUAGES[reference.language].parse(reference.source);
  if (size > (maxSizeIn(puzzle, reference.language) ?? size))
    yield { path: ['max_size'], message: `is below the size of the reference, which is ${size}` };
}

/** All that is wrong between the fields of a well-formed puzzle. A faulty part is left out of the later checks. */
export function findFlaws(puzzle: Puzzle, seed: string, once: Once): Flaw[] {
  const flaws = [
    ...shapeFlaws(puzzle),
    ...(['reference', 'checker'] as const).flatMap((field) => syntaxFlaw(field, puzzle[field]) ?? []),
  ];
  const isSound = (field: string): boolean => !flaws.some(({ path }) => path[0] === field);
  if (!isSound('languages')) return flaws;
  const sound: Puzzle = {
    ...puzzle,
    reference: isSound('reference') && isSound('length') ? puzzle.reference : undefined,
    checker: isSound('checker') ? puzzle.checker : undefined,
    steps: Math.min(puzzle.steps, Math.floor(MAX_TOTAL_STEPS / countTests(puzzle))),
  };

  const tests: PlacedTest[] = [];
  for (const [path, test] of writtenTests(puzzle)) {
    const own = once(['values', path], () => [...testFlaws(sound, path, test)]);
    flaws.push(...own);
    if (own.length === 0) tests.push([path, test]);
  }
  const drawn = drawnOnce(puzzle, seed, once);
  const message = drawn
    .map((input, index) => once(['drawn input', index], () => inputFlaw(sound, input)))
    .find(Boolean);
  if (message) flaws.push({ path: ['draw', 'input'], message });
  else tests.push(...drawn.map((input): PlacedTest => [['draw'], { input }]));

  // With a checker, two outputs for one input may both be right.
  return [
    ...flaws,
    ...(puzzle.checker ? [] : conflicts(sound, tests)),
    ...sizeFlaws(sound),
    ...answerFlaws(sound, tests, once),
  ];
}
