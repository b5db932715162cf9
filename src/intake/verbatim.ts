import type { Part, Sent } from '../formats/request.js';
import type { Language } from '../machines/contract.js';
import { fromTyped } from '../machines/registry.js';
import { CLEAR } from './detect.js';
import { isInputName } from './input-lines.js';
import { chooseInput, type Understood } from './reading.js';
import { languageOfFile, languagesSaid } from './tags.js';
import { track } from './tracked.js';
import { DIRECTION_NOTE, hasDirectionControls } from './typing.js';
import { type Pieces, piecesOf } from './verbatim-scan.js';
import { undoTypingInCode, withoutEscapes } from './verbatim-typing.js';

export interface VerbatimProgram extends Understood {
  /** Whether the block or file itself names the language, as opposed to an option or the words round it. */
  readonly isTagged: boolean;
  readonly isPlainlyCode: boolean;
  readonly hasCommands: boolean;
}

/** Whether the language's name occurs at all. If not, the costlier search for its code can be skipped. */
export function mayBeStated({ parts }: Sent, { id, tags }: Language): boolean {
  const named = new RegExp(tags.join('|'), 'i');
  return parts.some(({ name, text }) => languageOfFile(name) === id || named.test(text));
}

function cutUp({ parts, input }: Sent, language: Language, isStated: boolean): (Pieces & { from: Part })[] {
  const own = parts.filter(({ isReply }) => !isReply);
  const hasProgramFile = own.some(({ name }) => languageOfFile(name) === language.id);
  const isInputFile = ({ name }: Part): boolean =>
    own.length > 1 && name !== undefined && !languageOfFile(name) && (hasProgramFile || isInputName(name));
  return parts.map((from) =>
    isInputFile(from)
      ? { from, codes: [], inputs: [track(from.text)] }
      : { from, ...piecesOf(from, language, !input || Boolean(from.isReply), isStated) },
  );
}

/**
 * Everything that was sent which could be a program in a language whose source is taken as it stands. Nothing is
 * cleaned up but Discord's own marks, and what a phone has done to commands.
 */
export function readVerbatim(sent: Sent, language: Language): VerbatimProgram[] {
  const { id, verbatim: { commands = '' } = {} } = language;
  const namesIt = ({ name, text }: Part): boolean => !name && text.length < 200 && languagesSaid(text).includes(id);
  const isSaid = sent.language === id || (sent.parts.length > 1 && sent.parts.some(namesIt));
  const pieces = cutUp(sent, language, isSaid);
  const { input, notes: inputNotes } = chooseInput(
    sent.input ? { ...track(fromTyped(id, sent.input)), from: { text: sent.input } } : undefined,
    pieces.flatMap(({ inputs, from }) => inputs.map((one) => ({ ...one, from }))),
  );

  return pieces
    .flatMap(({ codes, from }) => (from.isReply ? [] : codes.map((code) => ({ ...code, from }))))
    .filter(({ body, isMarked }) => isMarked || body.text.trim() !== '')
    .map(({ body: found, isTagged, isMarked, leftOut, note, from }, pick): VerbatimProgram => {
      const isFile = from.name !== undefined;
      const { body, note: repair } = isFile ? { body: found } : undoTypingInCode(found, commands);
      const detected = !isTagged && !isSaid;
      return {
        language: id,
        detected,
        pick,
        source: { ...(languageOfFile(from.name) === id ? body : withoutEscapes(body)), from },
        input,
        doubts: { mayBeRemark: detected && !isMarked && !isFile && body.text.trim().length < 6 },
        leftOut,
        notes: [note, repair, ...inputNotes, hasDirectionControls(body.text) && DIRECTION_NOTE],
        isTagged,
        hasCommands: [...commands].some((command) => body.text.includes(command)),
        isPlainlyCode: language.resemblance(body.text) >= CLEAR,
      };
    })
    .filter(({ pick }) => pick === (sent.pick ?? pick));
}
