import { listed } from '../common/words.js';
import type { Part, Sent } from '../formats/request.js';
import type { LanguageId } from '../machines/contract.js';
import { LANGUAGES } from '../machines/registry.js';
import { withoutComments } from '../machines/source.js';
import { isWordOrGreeting, readsAsRemark } from './chatter.js';
import { CLEAR, isConvincing, survivors } from './detect.js';
import { markStrayBytes } from './encoding.js';
import { bareValues, isInputName, looksLikeLetters, looksLikeNumbers, takesLetters } from './input-lines.js';
import { missingDotsNote } from './layout.js';
import {
  ambiguous,
  chooseInput,
  likeliest,
  NO_PROGRAM,
  notUnderstood,
  type Passage,
  previewOf,
  type Reading,
} from './reading.js';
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
export function readRows(sent: Sent, likely: readonly LanguageId[]): Reading {
  const { found, inputs, language: stated } = collect(sent, likely);
  const programs = sent.pick === undefined ? bestFound(found, stated) : found.filter(({ pick }) => pick === sent.pick);
  if (programs.length === 0) return NO_PROGRAM;
  const option = { ...bareValues(undoTyping(track(sent.input ?? ''))), from: { text: sent.input ?? '' } };
  const { input, notes: inputNotes } = chooseInput(option.text.trim() === '' ? undefined : option, inputs);

  const choices = programs.flatMap(({ body, guesses, pick }) => {
    const preview = previewOf(withoutComments(body.text));
    return survivors(guesses, body.text, input.text).map((guess) => ({ ...guess, pick, preview }));
  });
  if (choices.length === 0) {
    const names = Object.values(LANGUAGES).map(({ name }) => name);
    const message = `This does not look like ${listed(names, 'or')}.`;
    const hint = 'Name the language to see what is wrong.';
    return notUnderstood({ code: 'unknown-language', message, hint }, { mayBeChatter: isUnmarked(programs[0]) });
  }
  if (choices.length > 1) return ambiguous(choices);

  const [{ pick, language }] = choices;
  const program = found[pick];
  const { body, from, tag, guesses, leftOut } = program;
  const isDoubtful = guesses[0].resemblance < CLEAR;
  const notes = [
    program.note,
    ...inputNotes,
    tag && tag !== language && `The code is tagged ${tag}, but was run as ${LANGUAGES[language].name} as you chose.`,
    LANGUAGES[language].squaresIn && missingDotsNote(body, from.text),
    hasDirectionControls(from.text + input.from.text) && DIRECTION_NOTE,
  ];
  const doubts = {
    isDoubtful,
    mayBeChatter: isUnmarked(program) && (isDoubtful || isWordOrGreeting(body.text)),
    mayBeRemark: isUnmarked(program) && (!isConvincing(guesses[0]) || readsAsRemark(body.text)),
    mayBeInput: !tag && looksLikeNumbers(body.text),
  };
  const detected = !(stated ?? tag ?? inRows(languageOfFile(from.name)));
  return { language, detected, pick, source: { ...body, from }, input, doubts, leftOut, notes };
}

function isUnmarked({ marking, tag, from }: Found): boolean {
  return marking === 'none' && !tag && from.name === undefined;
}

/** The input values in a reply. */
function inputIn(text: Tracked): Tracked | undefined {
  if (looksLikeNumbers(text.text)) return bareValues(text);
  const { candidates, inputs } = scan(text, undefined);
  const values = [...inputs, ...candidates.map(({ body }) => body).filter((body) => looksLikeNumbers(body.text))];
  return values.length > 0 ? joinLines(values) : undefined;
}

interface Collected {
  readonly found: Found[];
  readonly inputs: Passage[];
  /** The language that was stated, in an option, or by a part that does nothing but name it. */
  readonly language: LanguageId | undefined;
}

function collect(sent: Sent, likely: readonly LanguageId[]): Collected {
  const parts = sent.parts.map((from) => ({
    from,
    text: undoTyping(track(from.name ? markStrayBytes(from.text) : from.text)),
  }));
  const captions =
    parts.length > 1
      ? parts.filter(({ from, text }) => from.isReply || (!from.name && /^\W*\w+\W*$/.test(text.text)))
      : [];
  const language = rowLanguageSaid(captions.map(({ text }) => text.text).join('\n')) ?? sent.language;
  const found: Found[] = [];
  const inputs: Passage[] = [];
  const own = parts.filter(({ from }) => !from.isReply);
  for (const { from, text } of own) {
    const named = inRows(languageOfFile(from.name));
    if (own.length > 1 && !named && (isInputName(from.name ?? '') || looksLikeNumbers(text.text))) {
      inputs.push({ ...text, from });
      continue;
    }
    const stated = language ?? named;
    const form = sent.input === undefined ? 'form' : 'form with input';
    const scanned = scan(text, stated ? [stated] : likely, from.isForm ? form : 'chat');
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
  return { found, inputs: [...inputs, ...replied], language };
}

/** The candidates most like a program. The others are quoted words, captions or blocks in other languages. */
function bestFound(found: readonly Found[], language: LanguageId | undefined): Found[] {
  const isSetApart = (one: Found): boolean => one.marking === 'fence' || one.from.name !== undefined;
  const isProgram = (one: Found): boolean => one.guesses.some(isConvincing);
  const isClose = (one: Found): boolean => one.guesses.some(({ resemblance }) => resemblance >= CLEAR / 2);
  const isNamed = (one: Found): boolean => Boolean(one.tag ?? inRows(languageOfFile(one.from.name)));
  return likeliest(found, [
    (one) => language !== undefined && isSetApart(one) && (one.tag ? one.tag === language : isProgram(one)),
    (one) => isSetApart(one) && (isNamed(one) || isProgram(one) || isClose(one)),
    // Inline code is often one quoted instruction, so whole programs go first.
    (one) => isProgram(one) && /\S[\s|]+\S/.test(one.body.text),
    isProgram,
    isClose,
  ]);
}
