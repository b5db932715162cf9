import type { Sent } from '../formats/request.js';
import { LANGUAGE_IDS, type LanguageId } from '../machines/contract.js';
import { LANGUAGES } from '../machines/registry.js';
import { parseAs } from './detect.js';
import { ambiguous, type Choice, likeliest, NO_PROGRAM, previewOf, type Reading, type Understood } from './reading.js';
import { readRows } from './rows.js';
import { mayBeStated, readVerbatim, type VerbatimProgram } from './verbatim.js';

const VERBATIM = Object.values(LANGUAGES).filter(({ verbatim }) => verbatim);

/**
 * Finds the program, its language and its input in what a person sent.
 *
 * There are two readers. The one for languages in rows repairs typing freely, and tells a program by whether it
 * parses. The one for verbatim languages, such as Brainfuck, can do neither: any sentence with a comma parses, and a
 * repair would change the commands. So a verbatim language has to be *stated*, by a tag, a file's name or the words
 * round the code. Or else the text must be *plainly* its code, and no program in rows. In a code block:
 *
 *     the text           its block's tag   is read as   because
 *     well, thanks.      none              no program   it is neither stated nor plainly code
 *     ++[>++<-]>.        none              Brainfuck    it is plainly code, and no program in rows
 *     abae il # ++[>+<-] none              Runes        a program in rows goes before plain code
 *     well, thanks.      bf                Brainfuck    it is stated, and has commands
 *     abae il            bf                Runes        it has no command, so the tag is there for its colours
 *
 * @param likely the languages to consider when nothing states one
 */
export function readProgram(given: Sent, likely: readonly LanguageId[] = LANGUAGE_IDS): Reading {
  const likelyRows = likely.filter((id) => !LANGUAGES[id].verbatim);
  const sent = likelyRows.length === 0 ? { ...given, language: given.language ?? likely[0] } : given;
  const chosen = sent.language && LANGUAGES[sent.language];
  if (chosen?.verbatim) return oneOf(bestStated(readVerbatim(sent, chosen)));

  const rows = readRows(sent, likelyRows);
  if (chosen) return rows;
  const isRowsProgram = rows.language !== null && parseAs(rows.language, rows.source.text).ok;
  // A line of a verbatim program's input may look like a program in rows.
  const mayBeInput = isRowsProgram && !rows.source.text.includes('\n');
  const verbatim = VERBATIM.flatMap((language) =>
    !isRowsProgram || mayBeInput || mayBeStated(sent, language) ? readVerbatim(sent, language) : [],
  );
  const stated = bestStated(verbatim);
  const plain = verbatim.filter(({ isPlainlyCode, language }) => isPlainlyCode && likely.includes(language));

  if (stated.length > 0) {
    const isClearlyRows = isRowsProgram && !rows.doubts.isDoubtful;
    if (!isClearlyRows) return oneOf(stated);
    if (!stated.some(({ hasCommands }) => hasCommands)) return rows;
    return rows.detected || sent.pick !== undefined ? oneOf(stated) : ambiguous([rows, ...stated].map(asChoice));
  }
  if (plain.length === 0) return rows;
  if (rows.language === null) return rows.choices.some(({ parses }) => parses) ? rows : oneOf(plain);
  const isInput = mayBeInput && plain.some(({ input }) => input.text.includes(rows.source.text.trim()));
  return (isRowsProgram && !isInput) || !rows.detected ? rows : oneOf(plain);
}

/** Of the texts whose language is stated, those most like a program. The others are captions or pasted output. */
function bestStated(programs: readonly VerbatimProgram[]): VerbatimProgram[] {
  const stated = programs.filter(({ detected }) => !detected);
  return likeliest(stated, [
    (one) => one.isTagged && one.hasCommands,
    (one) => one.isPlainlyCode,
    (one) => one.hasCommands && one.source.from.name !== undefined,
    (one) => one.hasCommands,
  ]);
}

function asChoice({ pick, language, source }: Understood): Choice {
  return { pick, language, preview: previewOf(source.text), parses: true };
}

function oneOf(programs: readonly Understood[]): Reading {
  return programs.length > 1 ? ambiguous(programs.map(asChoice)) : (programs[0] ?? NO_PROGRAM);
}
