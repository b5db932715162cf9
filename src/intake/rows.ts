import { listed } from '../common/words.js';
import type { LanguageId } from '../machines/contract.js';
import { LANGUAGES } from '../machines/registry.js';
import { withoutComments } from '../machines/source.js';
import type { Part, Request } from '../records/request.js';
import { readsAsRemark } from './chatter.js';
import { CLEAR, isConvincing, survivors } from './detect.js';
import { markStrayBytes } from './encoding.js';
import { bareValues, isInputName, looksLikeLetters, looksLikeNumbers, takesLetters } from './input-lines.js';
import { missingDotsNote } from './layout.js';
import type { NotUnderstood, Passage, Understood } from './reading.js';
import { ambiguous, noProgram, notUnderstood, previewOf } from './reading.js';
import { type Candidate, scan } from './scan.js';
import { inRows, languageOfFile, rowLanguageSaid } from './tags.js';
import { joinLines, type Tracked, track } from './tracked.js';
import { DIRECTION_NOTE, hasDirectionControls, undoTyping } from './typing.js';

type Found = Candidate & { readonly from: Part; readonly pick: number };

/**
 * Finds a program in one of the languages that are written in rows, and its input, and repairs their typing.
 *
 * @param likely the languages to consider when nothing states one
 */
export function readRows(request: Request, likely?: readonly LanguageId[]): Understood | NotUnderstood {
  const { found, inputs, language: stated } = collect(request, likely);
  const programs =
    request.pick === undefined ? likeliest(found, stated) : found.filter(({ pick }) => pick === request.pick);
  const { input, note: inputNote } = chooseInput(inputs[0]?.from.isReply ? undefined : request.input, inputs);
  if (programs.length === 0) {
    return noProgram();
  }

  const choices = programs.flatMap(({ body, guesses, pick }) => {
    const preview = previewOf(withoutComments(body.text));
    return survivors(guesses, body.text, input.text).map(({ language, parses }) => ({
      pick,
      language,
      preview,
      parses,
    }));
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
  if (choices.length > 1) return ambiguous(choices);

  const [{ pick, language }] = choices;
  const program = found[pick];
  const { body, from, tag, guesses } = program;
  const isDoubtful = guesses[0].resemblance < CLEAR;
  const notes = [
    program.note,
    inputNote,
    tag && tag !== language && `The code is tagged ${tag}, but was run as ${LANGUAGES[language].name} as you chose.`,
    LANGUAGES[language].squaresIn && missingDotsNote(body, from.text),
    hasDirectionControls(from.text + input.from.text) && DIRECTION_NOTE,
  ];
  return {
    language,
    detected: !(stated ?? tag ?? inRows(languageOfFile(from.name))),
    pick,
    source: { ...body, from },
    input,
    isDoubtful,
    mayBeChatter: isUnmarked(program) && (isDoubtful || /^\s*[a-z]+\s*$/i.test(body.text)),
    mayBeRemark: isUnmarked(program) && (!isConvincing(guesses[0]) || readsAsRemark(body.text)),
    mayBeInput: !tag && looksLikeNumbers(body.text),
    notes: notes.filter((note) => typeof note === 'string'),
  };
}

function isUnmarked({ marking, tag, from }: Found): boolean {
  return marking === 'none' && !tag && from.name === undefined;
}

/** The values in a part that has nothing else, or beside nothing but words. */
function inputIn(text: Tracked): Tracked | undefined {
  if (looksLikeNumbers(text.text)) return bareValues(text);
  const { candidates, inputs } = scan(text, undefined);
  const values = [...inputs, ...candidates.map(({ body }) => body).filter((body) => looksLikeNumbers(body.text))];
  return values.length > 0 ? joinLines(values) : undefined;
}

interface Collected {
  readonly found: Found[];
  readonly inputs: Passage[];
  /** The language that was stated, in the request or in a part of its own. */
  readonly language: LanguageId | undefined;
}

function collect(request: Request, likely?: readonly LanguageId[]): Collected {
  const parts = request.parts.map((from) => ({
    from,
    text: undoTyping(track(from.name ? markStrayBytes(from.text) : from.text)),
  }));
  const captions =
    parts.length > 1
      ? parts.filter(({ from, text }) => from.isReply || (!from.name && /^\W*\w+\W*$/.test(text.text)))
      : [];
  const language = rowLanguageSaid(captions.map(({ text }) => text.text).join('\n')) ?? request.language;
  const found: Found[] = [];
  const inputs: Passage[] = [];
  for (const { from, text } of parts.filter((part) => !part.from.isReply)) {
    const named = inRows(languageOfFile(from.name));
    if (parts.filter((part) => !part.from.isReply).length > 1 && !named && isInputPart(from.name ?? '', text.text)) {
      inputs.push({ ...text, from });
      continue;
    }
    const stated = language ?? named;
    const scanned = scan(text, stated ? [stated] : likely);
    for (const candidate of scanned.candidates)
      found.push({ ...candidate, note: candidate.note ?? scanned.note, from, pick: found.length });
    if (scanned.inputs.length > 0) inputs.push({ ...joinLines(scanned.inputs), from });
  }

  const isOnLetters = found.some(({ guesses }) => takesLetters(guesses[0]?.language));
  const replied = parts.flatMap(({ from, text }) => {
    const letters =
      isOnLetters && /^[A-Z\s]+$/.test(text.text) && looksLikeLetters(text.text) && !rowLanguageSaid(text.text);
    const values = from.isReply && (letters ? text : inputIn(text));
    return values ? [{ ...values, from }] : [];
  });
  return { found, inputs: replied.length > 0 ? replied : inputs, language };
}

function isInputPart(name: string, text: string): boolean {
  return isInputName(name) || looksLikeNumbers(text);
}

/** Sets aside quoted words, captions and blocks in other languages whenever there is something better. */
function likeliest(found: readonly Found[], language: LanguageId | undefined): Found[] {
  const isSetApart = (one: Found): boolean => one.marking === 'fence' || one.from.name !== undefined;
  const isProgram = (one: Found): boolean => one.guesses.some(isConvincing);
  const isClose = (one: Found): boolean => one.guesses.some(({ resemblance }) => resemblance >= CLEAR / 2);
  const isNamed = (one: Found): boolean => Boolean(one.tag ?? inRows(languageOfFile(one.from.name)));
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
