import { LANGUAGE_IDS, type LanguageId } from '../machines/contract.js';
import { LANGUAGES } from '../machines/registry.js';
import type { Request } from '../records/request.js';
import { parseAs } from './detect.js';
import { ambiguous, type Choice, type NotUnderstood, noProgram, previewOf, type Understood } from './reading.js';
import { readRows } from './rows.js';
import { readVerbatim, type VerbatimProgram } from './verbatim.js';

const VERBATIM = Object.values(LANGUAGES).filter(({ verbatim }) => verbatim);

/**
 * Finds the program, its language and its input. A language that takes its source as it stands has to be stated, or
 * else the text must be plainly its code and a program in no other.
 *
 * @param likely the languages to consider when nothing states one
 */
export function readRequest(sent: Request, likely: readonly LanguageId[] = LANGUAGE_IDS): Understood | NotUnderstood {
  const likelyRows = likely.filter((id) => !LANGUAGES[id].verbatim);
  const request = likelyRows.length === 0 ? { ...sent, language: sent.language ?? likely[0] } : sent;
  const chosen = request.language && LANGUAGES[request.language];
  const asRows = (): Understood | NotUnderstood => readRows(request, likelyRows.length > 0 ? likelyRows : undefined);
  if (chosen && !chosen.verbatim) return asRows();

  const all = (chosen ? [chosen] : VERBATIM)
    .flatMap((language) => readVerbatim(request, language))
    .filter(({ reading }) => request.pick === undefined || reading.pick === request.pick);
  const stated = likeliest(all.filter(({ isStated }) => isStated));
  if (chosen) return stated.length > 0 ? oneOf(stated) : noProgram();

  const plain = all.filter(({ isPlainlyCode, reading }) => isPlainlyCode && likely.includes(reading.language));
  const rows = asRows();
  if (stated.length === 0 && plain.length === 0) return rows;
  if (rows.language === null) {
    if (stated.length > 0) return oneOf(stated);
    return rows.choices.some(({ parses }) => parses) ? rows : oneOf(plain);
  }
  const isRowsProgram = parseAs(rows.language, rows.source.text).ok;
  // Backticks on an input line are no inline code.
  const isInInput =
    !rows.source.text.includes('\n') &&
    plain.some(({ reading }) => reading.input.text.includes(rows.source.text.trim()));
  if (stated.length === 0) return (isRowsProgram && !isInInput) || !rows.detected ? rows : oneOf(plain);
  // A tag may have been borrowed for its colours, and then there is no command under it.
  const isClearlyRows = isRowsProgram && !rows.isDoubtful;
  if (!stated.some(({ hasCommands }) => hasCommands)) return isClearlyRows ? rows : oneOf(stated);
  const isAnother = isClearlyRows && !rows.detected && request.pick === undefined;
  return isAnother ? ambiguous([rows, ...stated.map(({ reading }) => reading)].map(asChoice)) : oneOf(stated);
}

/** Sets aside captions and shown output whenever there is something better. */
function likeliest(programs: readonly VerbatimProgram[]): VerbatimProgram[] {
  const tests = [
    (one: VerbatimProgram) => one.isTagged && one.hasCommands,
    (one: VerbatimProgram) => one.isPlainlyCode,
    (one: VerbatimProgram) => one.hasCommands && one.reading.source.from.name !== undefined,
    (one: VerbatimProgram) => one.hasCommands,
  ];
  return tests.map((test) => programs.filter(test)).find(({ length }) => length > 0) ?? programs.slice(0, 1);
}

function asChoice({ pick, language, source }: Understood): Choice {
  return { pick, language, preview: previewOf(source.text), parses: true };
}

function oneOf(programs: readonly VerbatimProgram[]): Understood | NotUnderstood {
  return programs.length === 1 ? programs[0].reading : ambiguous(programs.map(({ reading }) => asChoice(reading)));
}
