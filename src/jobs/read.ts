import type { Problem } from '../common/problem.js';
import { listed } from '../common/words.js';
import type { Puzzle } from '../formats/puzzle.js';
import { isExact, type Request, type Sent } from '../formats/request.js';
import type { Solution } from '../formats/verdict.js';
import { CLEAR, guess, parseAs } from '../intake/detect.js';
import { readEdited } from '../intake/edit.js';
import { type ForeignSigns, foreignNamed, foreignSigns, notRun } from '../intake/foreign.js';
import { readProgram } from '../intake/read.js';
import type { Doubts } from '../intake/reading.js';
import { originOf } from '../intake/tracked.js';
import type { LanguageId } from '../machines/contract.js';
import { LANGUAGES } from '../machines/registry.js';
import { emptyReport, type Report } from '../machines/report.js';
import { type Status, sizeProblem, toRunError } from '../machines/run.js';
import { NOT_NUMBERS_NOTE, numbersAsText } from '../machines/text.js';
import { type Limits, maxPartBytes } from './limits.js';
import { parse } from './load.js';
import type { Outcome } from './outcome.js';

/** The request that a person's text comes to, or else the outcome that says why there is none. */
export type Read = Doubts & ({ readonly request: Request } | (Outcome & { readonly request?: undefined }));

const RUNS = `It runs ${listed(Object.values(LANGUAGES).map(({ name }) => name))}.`;
/** Code in another language deserves an answer, but only from a bot that was asked. */
const FOREIGN_DOUBTS: Doubts = { isDoubtful: true, mayBeRemark: true };

/** The only way into the intake. `likely` are the languages to consider when nothing states one. */
export function read({ sent, likely }: { sent: Sent; likely?: readonly LanguageId[] }, limits: Limits): Read {
  const failed = (status: Status, problem: Problem): Outcome => ({
    report: emptyReport(sent.language ?? null, status, toRunError(problem, '')),
  });
  // This bounds the intake's work. The exact limits apply to what it finds.
  const isHuge = (text = ''): boolean => text.length > maxPartBytes(limits);
  if (sent.parts.some(({ text }) => isHuge(text)))
    return failed('syntax-error', sizeProblem('program', limits.maxBytes));
  if (isHuge(sent.input)) return failed('input-error', sizeProblem('input', limits.maxBytes));

  const before =
    !sent.before || isExact(sent.before) ? sent.before : read({ sent: sent.before, likely }, limits).request;
  const reading = before ? readEdited(sent, before, likely) : readProgram(sent, likely);
  const { tagged, looking } = foreignSigns(sent.parts.filter(({ isReply }) => !isReply));
  const notOurs = (foreign: string): Read => {
    const { report } = failed('syntax-error', { code: 'unknown-language', message: notRun(foreign), hint: RUNS });
    return { ...FOREIGN_DOUBTS, report: { ...report, foreign } };
  };
  if (reading.language === null) {
    const foreign = !reading.choices.some(({ parses }) => parses) && (tagged ?? looking);
    if (foreign) return notOurs(foreign);
    return { ...reading.doubts, ...failed('syntax-error', reading.problem), choices: reading.choices };
  }
  // What is left of "can you run java?" happens to be a CPU program.
  const askedFor = reading.detected && reading.leftOut && foreignNamed(reading.source.text.trim());
  if (askedFor) return notOurs(askedFor);
  const { language, detected, source, input, doubts, leftOut } = reading;
  // A puzzle's run may show its bytes as numbers. An edit keeps that, as long as the input is still numbers.
  const wasNumbers = before?.asNumbers && before.language === language;
  const numbers = wasNumbers ? numbersAsText(input.text) : undefined;
  const notes = [leftOut?.note, ...reading.notes, wasNumbers && numbers === undefined && NOT_NUMBERS_NOTE];
  const request = {
    language,
    source: source.text,
    input: numbers ?? input.text,
    ...(numbers !== undefined && { asNumbers: true }),
    maxSteps: sent.maxSteps,
    detected,
    notes: notes.filter((note) => typeof note === 'string'),
    ...(leftOut && { leftOut: { source: leftOut.whole.text } }),
    origins: { source: originOf(source, source.from), input: originOf(input, input.from) },
  };
  if (!tagged && !looking) return { ...doubts, request };
  const parsed = parse(request, limits);
  const { name, verbatim } = LANGUAGES[language];
  const noting = (note: string): Request => ({ ...request, notes: [...request.notes, note] });
  if ('program' in parsed) {
    // Nearly any text with a comma or a plus in it is valid Brainfuck.
    const isByChance = verbatim && looking && guess(language, request.source).resemblance < CLEAR;
    return { ...doubts, request: isByChance ? noting(`${notRun(looking)} This was read as ${name}.`) : request };
  }
  if (isForeign(request, parsed.report, { tagged, looking }))
    return { ...FOREIGN_DOUBTS, request: { ...request, foreign: tagged ?? looking } };
  if (!tagged || !detected) return { ...doubts, request };
  const note = `${notRun(tagged)} This was read as ${name}, which it is most like.`;
  return { ...doubts, isDoubtful: true, request: noting(note) };
}

/**
 * Whether a program that does not parse is in another language. A tag may be borrowed for its colours, and one slip,
 * such as `print(42)` in Runes, does not make it Python.
 */
function isForeign({ language, source }: Request, { fix }: Report, { tagged, looking }: ForeignSigns): boolean {
  const { resemblance } = guess(language, source);
  const isOneSlip = fix !== undefined && parseAs(language, fix.source).ok;
  if (tagged && looking) return resemblance < CLEAR || !isOneSlip;
  return !isOneSlip && resemblance < (looking ? CLEAR : CLEAR / 2);
}

/** Like {@link read}, for the judge: the puzzle's languages go first, and any input is left out. */
export function readSolution(
  { sent, languages }: Pick<Puzzle, 'languages'> & { sent: Sent },
  limits: Limits,
): Solution {
  const isSound = ({ request }: Read): boolean => request !== undefined && 'program' in parse(request, limits);
  let found = read({ sent, likely: languages }, limits);
  if (!isSound(found)) {
    // A sound program in another language deserves a better answer than this language's syntax error.
    const other = read({ sent }, limits);
    if (other.request && isSound(other) && !other.isDoubtful && !languages.includes(other.request.language))
      found = other;
  }
  if (found.request) return { ...found.request, input: '', origins: { source: found.request.origins?.source } };
  const { language, error } = found.report;
  const hint = found.choices?.length ? 'Send one program, and name its language.' : error?.hint;
  return { language, rejection: error && { ...error, hint } };
}
