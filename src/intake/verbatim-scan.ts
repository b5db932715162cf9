import type { Language } from '../machines/contract.js';
import { languageTagged } from '../machines/registry.js';
import { fromOneLine } from '../machines/text.js';
import type { Part } from '../records/request.js';
import { withoutChatter, withoutRequest } from './chatter.js';
import { CLEAR } from './detect.js';
import { endsWithInputLabel } from './input-lines.js';
import { MAX_SEGMENTS, type Segment, splitAtFences, splitAtInlineCode } from './markdown.js';
import { languageOfFile, languagesSaid } from './tags.js';
import { joinLines, replace, slice, type Tracked, track } from './tracked.js';
import { MENTION } from './typing.js';
import { undoTypingInCode } from './verbatim-typing.js';

/** A message or file, cut into what may be code and what is input. */
export interface Pieces {
  readonly codes: {
    readonly body: Tracked;
    readonly isTagged: boolean;
    readonly isMarked: boolean;
    readonly note?: string;
  }[];
  readonly inputs: Input[];
}

export interface Input {
  readonly body: Tracked;
  readonly note?: string;
}

const INPUT_LABEL = '[*_]{0,2}(?:input|stdin|vstup)[*_]{0,2} ?[:=][*_]{0,2} ?';
const INPUT_IN_WORDS = new RegExp(String.raw`(?<![\p{L}\d])${INPUT_LABEL}(.*)`, 'diu');
/** Among comments, the word may well come up. So only the last line counts, and in bare text the first. */
const INPUT_LAST = new RegExp(String.raw`(?:^|\n)[ \t]*${INPUT_LABEL}(.*)\s*$`, 'di');
const INPUT_IN_BARE = [
  INPUT_LAST,
  new RegExp(String.raw`^\s*(?:${MENTION.source}\s*)?${INPUT_LABEL}(.*)`, 'di'),
  new RegExp(String.raw`(?<![\p{L}\d] ?|[#/ ]) ${INPUT_LABEL}(.*)\s*$`, 'diu'),
];

/** Input on one line may hold escapes. Anything longer, and any block or file, is taken as it is. */
export function typedInput(body: Tracked): Input {
  const text = /[\n\r]/.test(body.text) ? body.text : fromOneLine(body.text);
  return { body: text === body.text ? body : track(text) };
}

/** Discord writes a mention in angle brackets, which nobody typed. */
function withoutMentions(text: Tracked): Tracked {
  return replace(text, MENTION, '');
}

function takeInput(text: Tracked, patterns: readonly RegExp[]): { rest: Tracked; inputs: Input[] } {
  const match = patterns.map((pattern) => pattern.exec(text.text)).find(Boolean);
  const [start, end] = match?.indices?.[1] ?? [0, 0];
  if (!match || start === end) return { rest: text, inputs: [] };
  const ticks = /^(`{1,2})[^`]+\1\s*$/.exec(match[1])?.[1].length;
  const value = ticks ? slice(text, start + ticks, start + match[1].trimEnd().length - ticks) : slice(text, start, end);
  return { rest: joinLines([slice(text, 0, match.index), slice(text, end)]), inputs: [typedInput(value)] };
}

/** The line breaks after the opening fence and before the closing one belong to the fences. */
function blockText(block: Tracked, tagLength: number): Tracked {
  const lead = /^[ \t]*\r?\n|^ /.exec(block.text.slice(tagLength))?.[0].length ?? 0;
  const body = slice(block, tagLength + lead);
  return replace(slice(body, 0, body.text.replace(/\r?\n$/, '').length), /(?<=`)\u200b/g, '');
}

function inBlocks(segments: readonly Segment[], language: Language, takesInput: boolean): Pieces {
  const pieces: Pieces = { codes: [], inputs: [] };
  const { tags } = language;
  const words = segments.flatMap(({ isCode, body }) => (isCode ? [] : [body.text])).join('\n');
  let isSaid = languagesSaid(words).includes(language.id);
  const unlabelled: Input[] = [];
  const inCode: Input[] = [];
  for (const [index, { isCode, body }] of segments.slice(0, MAX_SEGMENTS).entries()) {
    if (!isCode) {
      pieces.inputs.push(...takeInput(body, [INPUT_IN_WORDS]).inputs.filter((one) => one.body.text.trim() !== ''));
      continue;
    }
    const before = segments[index - 1].isCode ? '' : segments[index - 1].body.text;
    const word = /^[a-z][a-z\d]*(?![a-z\d:=])/i.exec(body.text)?.[0].toLowerCase() ?? '';
    const isTagged = tags.includes(word) || (isSaid && !languageTagged(word));
    if (/^(?:input|stdin|vstup)$/.test(word)) {
      pieces.inputs.push({ body: blockText(body, word.length) });
    } else if (!tags.includes(word) && endsWithInputLabel(before)) {
      const text = blockText(body, /^te?xt\n/.test(body.text) ? word.length : 0);
      pieces.inputs.push(body.text.includes('\n') ? { body: text } : typedInput(text));
    } else {
      // A tag such as c++ is no code.
      const tag = tags.includes(word) ? word : (/^[a-z][a-z\d#]*(?:\+\+(?<=^c..))?(?=\n)/i.exec(body.text)?.[0] ?? '');
      const whole = blockText(body, tag.length);
      const { rest, inputs } = takeInput(whole, takesInput ? [INPUT_LAST] : []);
      inCode.push(...inputs.map((one) => ({ ...one, note: 'The last line was taken as input, not as a comment.' })));
      pieces.codes.push({ body: withoutMentions(rest), isTagged, isMarked: true });
      const isText = !isTagged && !languageTagged(word) && language.resemblance(rest.text) < CLEAR;
      if (isText && inputs.length === 0 && before.trim() === '' && pieces.codes.length === 2)
        unlabelled.push({ body: whole, note: 'The second block was taken as input.' });
      isSaid = false;
    }
  }
  return { codes: pieces.codes, inputs: [pieces.inputs, inCode, unlabelled].find(({ length }) => length > 0) ?? [] };
}

/** @param isChat whether words round the code are addressed to the bot, and so are no comments */
function inBareText(text: Tracked, { verbatim, tags }: Language, takesInput: boolean, isChat: boolean): Pieces {
  const { rest: sent, inputs } = takeInput(text, takesInput ? INPUT_IN_BARE : []);
  const rest = withoutMentions(sent);
  const cut = isChat ? withoutChatter(rest) : undefined;
  const code = withoutRequest(cut?.code ?? rest);
  const count = ({ text: some }: Tracked): number => [...some].filter((one) => verbatim?.commands.includes(one)).length;
  const note =
    'Ordinary words were left out of the program, with their commas and full stops. A code block is run whole.';
  const isTagged = new RegExp(`^\\s*(?:${tags.join('|')})\\b`, 'i').test(code.text);
  const isCut = isChat && count(code) < count(rest);
  return {
    codes: [
      {
        body: isChat ? code : rest,
        isTagged: isTagged && count(code) > 0,
        isMarked: false,
        note: isCut ? note : undefined,
      },
    ],
    inputs,
  };
}

export function piecesOf({ text, name }: Part, language: Language, takesInput: boolean, isStated: boolean): Pieces {
  if (languageOfFile(name) === language.id)
    return { codes: [{ body: track(text), isTagged: true, isMarked: true }], inputs: [] };
  const message = track(text);
  const isCode = ({ text: some }: Tracked): boolean =>
    language.resemblance(undoTypingInCode(withoutMentions(track(some)), language.verbatim?.commands ?? '').body.text) >=
    CLEAR;
  // Comments may hold backticks and rows of tildes, so marks count only where the code is inside them.
  const marked = [splitAtFences(message), splitAtInlineCode(message)].find(
    (segments, index) =>
      segments.some((one) => one.isCode && (isCode(one.body) || (index === 0 && text.includes('```')))) &&
      !segments.some((one) => !one.isCode && isCode(takeInput(one.body, [INPUT_IN_WORDS]).rest)),
  );
  if (marked) return inBlocks(marked, language, takesInput);
  const fenced = splitAtFences(message);
  const { inputs } = inBlocks(fenced, language, false);
  if (inputs.length > 0 && fenced.length > 1 && text.includes('```')) {
    const outside = joinLines(fenced.flatMap((one) => (one.isCode ? [] : [one.body])));
    return { ...inBareText(outside, language, true, !isStated), inputs };
  }
  return inBareText(message, language, takesInput && name === undefined, !isStated && text.search(MENTION) >= 0);
}
