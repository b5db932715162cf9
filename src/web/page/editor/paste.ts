import { attempt } from '../../../common/problem.js';
import { isSameSource } from '../../../formats/request.js';
import type { Language } from '../../../machines/contract.js';
import { LANGUAGES } from '../../../machines/registry.js';
import { withoutComments } from '../../../machines/source.js';
import type { Found } from '../../protocol.js';
import { messageFor, reader } from '../ask.js';
import { tell } from '../controls/notice.js';
import { type Draft, NO_BREAKPOINTS, newDraft, withPlainLineBreaks } from '../work/draft.js';
import { keepBeforeReplacing } from '../work/store.js';
import type { Edits } from '../work/use-edits.js';
import { isSquare } from './board/entry.js';
import { writtenSquares } from './breakpoints.js';

/** A code block, or a mention at the start. */
const MESSAGE = /```.*```|^\s*(?:<@[!&]?\d+>|@\p{L})/su;
const SLASH_COMMAND_OR_INPUT = /^\s*\/[a-z]{3}|\b(?:input|stdin|vstup) *:/i;
/** Signs of a chat message in a verbatim language. They are strict, as there any text may be a comment. */
const [LAST_LINE_OF_INPUT, INLINE_COMMANDS] = [/\n *(?:input|stdin|vstup) *:.*$/i, /`[^\p{L}\d\s`]{3,}`/u];
/** The longest Discord message, with Nitro. Longer text is taken for code, unless it has a block or a mention. */
const LONGEST_MESSAGE = 4000;

/** `message` holds a whole program, and `remark` a piece of code among words. */
function kindOf(text: string, { verbatim }: Language): 'message' | 'remark' | 'code' {
  const bare = verbatim ? text : withoutComments(text);
  if (MESSAGE.test(bare)) return 'message';
  if (!verbatim) return SLASH_COMMAND_OR_INPUT.test(bare) ? 'message' : bare.includes('`') ? 'remark' : 'code';
  if (text.length > LONGEST_MESSAGE) return 'code';
  return LAST_LINE_OF_INPUT.test(text.trim()) ? 'message' : INLINE_COMMANDS.test(text) ? 'remark' : 'code';
}

function hasUnknownSquares(source: string, language: Language): boolean {
  return writtenSquares({ language: language.id, source }).some(({ text }) => !isSquare(text, language));
}

/** A message holds a whole program. It replaces an exercise's code or a blank page, and otherwise opens by itself. */
function take({ notes = [], ...program }: Found, { draft, change }: Edits, open: (draft: Draft) => void): void {
  const isInPlace = program.language === draft.language && (draft.exercise !== undefined || draft.source.trim() === '');
  if (isInPlace) {
    keepBeforeReplacing(draft);
    change({
      source: withPlainLineBreaks(program.source),
      breakpoints: NO_BREAKPOINTS,
      ...(program.input && { input: program.input }),
    });
  } else open(newDraft(program, 'From a message'));
  const where = isInPlace ? 'Undo takes it back.' : 'Back leads to the program that was open.';
  tell([`That was read as a chat message in ${LANGUAGES[program.language].name}.`, where, ...notes].join(' '));
}

/** @param insert puts code in at the caret, or at the selected square */
export async function paste(
  text: string,
  insert: (code: string) => void,
  edits: Edits,
  open: (draft: Draft) => void,
): Promise<void> {
  const language = LANGUAGES[edits.draft.language];
  const kind = kindOf(text, language);
  // Text that is selected in Discord comes without its backticks. On a board, each of its words would become a square.
  const mayBeRemark = !edits.draft.isText && text.trim().includes('\n') && hasUnknownSquares(text, language);
  if (kind === 'code' && !mayBeRemark) return insert(text);
  try {
    const found = await reader.ask('readMessage', text, language.id);
    const isOwnLanguage = found.language === language.id;
    if (kind === 'message' || (kind === 'remark' && !isOwnLanguage)) return take(found, edits, open);
    const isBetter =
      isOwnLanguage && !isSameSource(found.source, text) && attempt(() => language.parse(found.source)).ok;
    if (kind === 'code' && !isBetter) return insert(text);
    insert(found.source);
    return tell(['Only the code in that was pasted.', ...(found.notes ?? [])].join(' '));
  } catch (error) {
    if (kind !== 'code') tell(`${messageFor(error)} The text was pasted as it stands.`);
    return insert(text);
  }
}
