import type { Part } from '../formats/request.js';
import type { Language } from '../machines/contract.js';
import { fromTyped, languageTagged } from '../machines/registry.js';
import { leftOutNote, withoutChatter, withoutRequest } from './chatter.js';
import { CLEAR } from './detect.js';
import { endsWithInputLabel, INPUT_WORDS } from './input-lines.js';
import { MAX_SEGMENTS, type Segment, splitAtFences, splitAtInlineCode } from './markdown.js';
import type { LeftOut, Passage } from './reading.js';
import { languageOfFile, languagesSaid } from './tags.js';
import { joinLines, replace, slice, type Tracked, track } from './tracked.js';
import { MENTION } from './typing.js';
import { undoTypingInCode, withoutEscapes } from './verbatim-typing.js';

/** A message or file, cut into what may be code and what is input. */
export interface Pieces {
  readonly codes: {
    readonly body: Tracked;
    readonly isTagged: boolean;
    /** Whether a block, backticks or a file's name set it apart as code. */
    readonly isMarked: boolean;
    readonly leftOut?: LeftOut;
    readonly note?: string;
  }[];
  readonly inputs: Input[];
}

type Input = Omit<Passage, 'from'>;

const INPUT_LABEL = `[*_]{0,2}(?:${INPUT_WORDS})[*_]{0,2} ?[:=][*_]{0,2} ?`;
const INPUT_IN_WORDS = new RegExp(String.raw`(?<![\p{L}\d])${INPUT_LABEL}(?=.*\S)(.*)`, 'diu');
/** A comment may say `input:`. So within code only the last line gives input, or the first if there is no block. */
const INPUT_LAST = new RegExp(String.raw`(?:^|\n)[ \t]*${INPUT_LABEL}(.*)\s*$`, 'di');
const INPUT_IN_BARE = [
  INPUT_LAST,
  new RegExp(String.raw`^\s*(?:${MENTION.source}\s*)?${INPUT_LABEL}(.*)`, 'di'),
  new RegExp(String.raw`(?<![\p{L}\d] ?|[#/ ]) ${INPUT_LABEL}(.*)\s*$`, 'diu'),
];

/** Discord writes a mention as `<@1>`, whose brackets would be read as commands. */
function withoutMentions(text: Tracked): Tracked {
  return replace(text, MENTION, '');
}

function takeInput(text: Tracked, { id }: Language, patterns: readonly RegExp[]): { rest: Tracked; inputs: Input[] } {
  const match = patterns.map((pattern) => pattern.exec(text.text)).find(Boolean);
  const [start, end] = match?.indices?.[1] ?? [0, 0];
  if (!match || start === end) return { rest: text, inputs: [] };
  const ticks = /^(`{1,2})[^`]+\1\s*$/.exec(match[1])?.[1].length;
  const value = ticks ? slice(text, start + ticks, start + match[1].trimEnd().length - ticks) : slice(text, start, end);
  return {
    rest: joinLines([slice(text, 0, match.index), slice(text, end)]),
    inputs: [track(fromTyped(id, value.text))],
  };
}

/** The line breaks after the opening fence and before the closing one belong to the fences. */
function blockText(block: Tracked, tagLength: number): Tracked {
  const lead = /^[ \t]*\r?\n|^ /.exec(block.text.slice(tagLength))?.[0].length ?? 0;
  const body = slice(block, tagLength + lead);
  return slice(body, 0, body.text.replace(/\r?\n$/, '').length);
}

function inBlocks(segments: readonly Segment[], language: Language, takesInput: boolean): Pieces {
  const codes: Pieces['codes'] = [];
  const labelled: Input[] = [];
  const { tags } = language;
  const words = segments.flatMap(({ isCode, body }) => (isCode ? [] : [body.text])).join('\n');
  let isSaid = languagesSaid(words).includes(language.id);
  const unlabelled: Input[] = [];
  const inCode: Input[] = [];
  for (const [index, { isCode, body }] of segments.slice(0, MAX_SEGMENTS).entries()) {
    if (!isCode) {
      labelled.push(...takeInput(body, language, [INPUT_IN_WORDS]).inputs);
      continue;
    }
    const before = segments[index - 1].isCode ? '' : segments[index - 1].body.text;
    const word = /^[a-z][a-z\d]*(?![a-z\d:=])/i.exec(body.text)?.[0].toLowerCase() ?? '';
    const isTagged = tags.includes(word) || (isSaid && !languageTagged(word));
    if (INPUT_WORDS.split('|').includes(word)) {
      labelled.push(withoutEscapes(blockText(body, word.length)));
    } else if (!tags.includes(word) && endsWithInputLabel(before)) {
      const text = withoutEscapes(blockText(body, /^te?xt\n/.test(body.text) ? word.length : 0));
      labelled.push(body.text.includes('\n') ? text : track(fromTyped(language.id, text.text)));
    } else {
      // The first line may be another language's tag. It is dropped, or the pluses of `c++` would run as commands.
      const tag = tags.includes(word) ? word : (/^[a-z][a-z\d#]*(?:\+\+(?<=^c..))?(?=\n)/i.exec(body.text)?.[0] ?? '');
      const whole = blockText(body, tag.length);
      const { rest, inputs } = takeInput(whole, language, takesInput ? [INPUT_LAST] : []);
      inCode.push(...inputs.map((one) => ({ ...one, note: 'The last line was taken as input, not as a comment.' })));
      const isLeftOutside = /\bdialect: *\w+=/i.test(before) && !language.verbatim?.hasDialectLine(rest.text);
      const note = isLeftOutside ? 'A dialect: line counts only as the first line inside the code block.' : undefined;
      codes.push({ body: withoutMentions(rest), isTagged, isMarked: true, note });
      const isText = !isTagged && !languageTagged(word) && language.resemblance(rest.text) < CLEAR;
      if (isText && inputs.length === 0 && before.trim() === '' && codes.length === 2)
        unlabelled.push({ ...withoutEscapes(whole), note: 'The second block was taken as input.' });
      isSaid = false;
    }
  }
  return { codes, inputs: [labelled, inCode, unlabelled].find(({ length }) => length > 0) ?? [] };
}

/**
 * A shebang or a `dialect:` line counts only at the very start. So what a message puts before it has to go: a request
 * and the language's name, the place of an `input:` line, and after a mention any words that hold no command.
 */
function fromFirstLine(body: Tracked, sent: Tracked, { tags, verbatim }: Language): Tracked {
  const start = body.text.slice(0, 500).search(/(?<!\S)(?:#!\/|dialect: *\w+=)/i);
  if (start <= 0) return body;
  const lead = slice(body, 0, start);
  const isAddressed =
    sent.text.search(MENTION) >= 0 && ![...lead.text].some((character) => verbatim?.commands.includes(character));
  const word = withoutRequest(lead).text.trim().replace(/:$/, '').toLowerCase();
  const isAsSent = lead.text.trim() === '' && sent.text.startsWith(body.text.slice(0, start + 1));
  return !isAsSent && (isAddressed || word === '' || tags.includes(word)) ? slice(body, start) : body;
}

/** @param isChat whether words round the code are addressed to the bot, and so are no comments */
function inBareText(text: Tracked, language: Language, takesInput: boolean, isChat: boolean): Pieces {
  const { verbatim, tags } = language;
  const { rest: sent, inputs } = takeInput(text, language, takesInput ? INPUT_IN_BARE : []);
  const rest = withoutMentions(sent);
  const cut = isChat ? withoutChatter(rest) : undefined;
  const code = withoutRequest(cut?.code ?? rest);
  const count = ({ text: some }: { text: string }): number =>
    [...some].filter((one) => verbatim?.commands.includes(one)).length;
  const isTagged = new RegExp(`^\\s*(?:${tags.join('|')})\\b`, 'i').test(code.text);
  const isCut = isChat && count(code) < count(rest);
  const found = {
    body: fromFirstLine(isChat ? code : rest, text, language),
    isTagged: isTagged && count(code) > 0,
    isMarked: false,
  };
  // Words are comments here, so leaving them out matters only if they hold a command, as a comma is.
  const request = (cut?.code ?? rest).text.slice(0, -code.text.length).trim();
  const dropped = [...(cut?.dropped ?? []), request].filter((text) => count({ text }) > 0);
  const leftOut = isCut ? { note: `${leftOutNote(dropped)} A code block is run whole.`, whole: rest } : undefined;
  return { codes: [{ ...found, leftOut }], inputs };
}

export function piecesOf({ text, name }: Part, language: Language, takesInput: boolean, isStated: boolean): Pieces {
  const message = track(text);
  if (languageOfFile(name) === language.id)
    return { codes: [{ body: message, isTagged: true, isMarked: true }], inputs: [] };
  const isCode = ({ text: some }: Tracked): boolean =>
    language.resemblance(undoTypingInCode(withoutMentions(track(some)), language.verbatim?.commands ?? '').body.text) >=
    CLEAR;
  const fenced = splitAtFences(message);
  // Comments may hold backticks and rows of tildes, so marks count only where the code is inside them.
  const marked = [fenced, splitAtInlineCode(message)].find(
    (segments, index) =>
      segments.some((one) => one.isCode && (isCode(one.body) || (index === 0 && text.includes('```')))) &&
      !segments.some((one) => !one.isCode && isCode(takeInput(one.body, language, [INPUT_IN_WORDS]).rest)),
  );
  if (marked) return inBlocks(marked, language, takesInput);
  const { inputs } = inBlocks(fenced, language, false);
  if (inputs.length > 0 && fenced.length > 1 && text.includes('```')) {
    const outside = joinLines(fenced.flatMap((one) => (one.isCode ? [] : [one.body])));
    return { ...inBareText(outside, language, true, !isStated), inputs };
  }
  return inBareText(message, language, takesInput && name === undefined, !isStated && text.search(MENTION) >= 0);
}
