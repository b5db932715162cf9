import type { Problem } from '../common/problem.js';
import { listed } from '../common/words.js';
import type { LanguageId } from '../machines/contract.js';
import { LANGUAGES } from '../machines/registry.js';
import { withoutComments } from '../machines/source.js';
import type { Part, Request } from '../records/request.js';
import { CLEAR, isConvincing, survivors } from './detect.js';
import { bareValues, looksLikeNumbers } from './input-lines.js';
import { missingDotsNote } from './layout.js';
import { type Candidate, scan } from './scan.js';
import { languageOfFile } from './tags.js';
import { joinLines, type Tracked, track } from './tracked.js';
import { hasDirectionControls, undoTyping } from './typing.js';

/** Cleaned text, and what it was cleaned from. */
export interface Passage extends Tracked {
  readonly from: Part;
}

export interface Choice {
  readonly pick: number;
  readonly language: LanguageId;
  readonly preview: string;
}

export interface Understood {
  readonly language: LanguageId;
  /** Whether the language was worked out, not stated. */
  readonly detected: boolean;
  readonly pick: number;
  readonly source: Passage;
  readonly input: Passage;
  /** Whether the text barely resembles the language that it was read as. */
  readonly isDoubtful: boolean;
  /** Whether this could as well be a person talking: nothing marks it as code and it is not clearly a program. */
  readonly mayBeChatter: boolean;
  readonly notes: readonly string[];
}

export interface NotUnderstood {
  readonly language: null;
  readonly problem: Problem;
  readonly choices: readonly Choice[];
  readonly mayBeChatter: boolean;
}

type Found = Candidate & { readonly from: Part; readonly pick: number };

const MAX_CHOICES = 20;

/**
 * Finds the program, its language and its input.
 *
 * @param likely the languages to consider when nothing states one
 */
export function readRequest(request: Request, likely?: readonly LanguageId[]): Understood | NotUnderstood {
  const { found, inputs } = collect(request, likely);
  const programs =
    request.pick === undefined ? likeliest(found, request.language) : found.filter(({ pick }) => pick === request.pick);
  const { input, note: inputNote } = chooseInput(request.input, inputs);
  if (programs.length === 0) {
    return notUnderstood('no-program', 'There is no program here.', 'Put the code between two lines of ```.', true);
  }

  const choices = programs.flatMap(({ body, guesses, pick }) => {
    const preview = withoutComments(body.text)
      .trim()
      .slice(0, 200)
      .replace(/\s*\n\s*/g, '; ')
      .replace(/\s+/g, ' ');
    return survivors(guesses, body.text, input.text).map(({ language }) => ({ pick, language, preview }));
  });
  if (choices.length === 0) {
    const names = Object.values(LANGUAGES).map(({ name }) => name);
    const message = `This does not look like ${listed(names, 'or')}.`;
    return notUnderstood(
      'unknown-language',
      message,
      'Name the language to see what is wrong.',
      isUnmarked(programs[0]),
    );
  }
  if (choices.length > 1) return { ...askToChoose(choices), choices: choices.slice(0, MAX_CHOICES) };

  const [{ pick, language }] = choices;
  const program = found[pick];
  const { body, from, tag, guesses } = program;
  const isDoubtful = guesses[0].resemblance < CLEAR;
  const notes = [
    program.note,
    inputNote,
    tag && tag !== language && `The code is tagged ${tag}, but was run as ${LANGUAGES[language].name} as you chose.`,
    LANGUAGES[language].isGrid && missingDotsNote(body, from.text),
    hasDirectionControls(from.text + input.from.text) &&
      'Invisible direction controls were ignored, so the text may not read on screen as it ran.',
  ];
  return {
    language,
    detected: !(request.language ?? tag ?? languageOfFile(from.name)),
    pick,
    source: { ...body, from },
    input,
    isDoubtful,
    mayBeChatter: isUnmarked(program) && (isDoubtful || /^\s*[a-z]+\s*$/i.test(body.text)),
    notes: notes.filter((note) => typeof note === 'string'),
  };
}

function isUnmarked({ marking, tag, from }: Found): boolean {
  return marking === 'none' && !tag && from.name === undefined;
}

function collect({ parts, language }: Request, likely?: readonly LanguageId[]): { found: Found[]; inputs: Passage[] } {
  const found: Found[] = [];
  const inputs: Passage[] = [];
  for (const from of parts) {
    const text = undoTyping(track(from.text));
    const named = languageOfFile(from.name);
    if (parts.length > 1 && !named && isInputPart(from.name ?? '', text.text)) {
      inputs.push({ ...text, from });
      continue;
    }
    const stated = language ?? named;
    const scanned = scan(text, stated ? [stated] : likely);
    for (const candidate of scanned.candidates)
      found.push({ ...candidate, note: candidate.note ?? scanned.note, from, pick: found.length });
    if (scanned.inputs.length > 0) inputs.push({ ...joinLines(scanned.inputs), from });
  }
  return { found, inputs };
}

function isInputPart(name: string, text: string): boolean {
  return /^(?:input|vstup)|\.in$/i.test(name) || looksLikeNumbers(text);
}

/** Sets aside quoted words, captions and blocks in other languages whenever there is something better. */
function likeliest(found: readonly Found[], language: LanguageId | undefined): Found[] {
  const isSetApart = (one: Found): boolean => one.marking === 'fence' || one.from.name !== undefined;
  const isProgram = (one: Found): boolean => one.guesses.some(isConvincing);
  const isClose = (one: Found): boolean => one.guesses.some(({ resemblance }) => resemblance >= CLEAR / 2);
  const isNamed = (one: Found): boolean => Boolean(one.tag ?? languageOfFile(one.from.name));
  const tests = [
    (one: Found) => language !== undefined && isSetApart(one) && (one.tag ? one.tag === language : isProgram(one)),
    (one: Found) => isSetApart(one) && (isNamed(one) || isProgram(one) || isClose(one)),
    // Inline code is often one quoted instruction, so whole programs go first.
    (one: Found) => isProgram(one) && /\S[\s|]+\S/.test(one.body.text),
    isProgram,
    isClose,
  ];
  return tests.map((test) => found.filter(test)).find((passed) => passed.length > 0) ?? found.slice(0, 1);
}

function chooseInput(option: string | undefined, found: readonly Passage[]): { input: Passage; note?: string } {
  const given = { ...bareValues(undoTyping(track(option ?? ''))), from: { text: option ?? '' } };
  const all = given.text.trim() === '' ? found : [given, ...found];
  const used = all[0] === given ? 'the input option' : 'the first';
  return { input: all[0] ?? given, note: all.length > 1 ? `Input was given twice; only ${used} was used.` : undefined };
}

function askToChoose(choices: readonly Choice[]): NotUnderstood {
  const count = new Set(choices.map(({ pick }) => pick)).size;
  if (count > 1) return notUnderstood('several-programs', `There are ${count} programs here.`, undefined, false);
  const names = choices.map(({ language }) => LANGUAGES[language].name);
  return notUnderstood('ambiguous-language', `This could be ${listed(names, 'or')}.`, undefined, false);
}

function notUnderstood(code: string, message: string, hint: string | undefined, mayBeChatter: boolean): NotUnderstood {
  return { language: null, problem: { code, message, hint }, choices: [], mayBeChatter };
}
