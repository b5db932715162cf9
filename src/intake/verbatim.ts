import type { Language } from '../machines/contract.js';
import type { Part, Request } from '../records/request.js';
import { CLEAR } from './detect.js';
import { isInputName } from './input-lines.js';
import type { Passage, Understood } from './reading.js';
import { languageOfFile, languagesSaid } from './tags.js';
import { track } from './tracked.js';
import { DIRECTION_NOTE, hasDirectionControls } from './typing.js';
import { type Pieces, piecesOf, typedInput } from './verbatim-scan.js';
import { undoTypingInCode } from './verbatim-typing.js';

export interface VerbatimProgram {
  readonly reading: Understood;
  /** Whether a tag, a file's name or the words round it say that it is in this language. */
  readonly isStated: boolean;
  /** Whether the block or file itself says so. */
  readonly isTagged: boolean;
  readonly isPlainlyCode: boolean;
  readonly hasCommands: boolean;
}

type PartPieces = Pieces & { readonly from: Part };

function cutUp({ parts, input }: Request, language: Language, isStated: boolean): PartPieces[] {
  const own = parts.filter(({ isReply }) => !isReply);
  const hasProgramFile = own.some(({ name }) => languageOfFile(name) === language.id);
  const isInputFile = ({ name }: Part): boolean =>
    own.length > 1 && name !== undefined && !languageOfFile(name) && (hasProgramFile || isInputName(name));
  return parts.map((from) =>
    isInputFile(from)
      ? { from, codes: [], inputs: [{ body: track(from.text) }] }
      : { from, ...piecesOf(from, language, !input || Boolean(from.isReply), isStated) },
  );
}

/** A reply's input goes first, then the option, then what stands beside the code. */
function chooseInput(
  typed: string | undefined,
  pieces: readonly PartPieces[],
): { input: Passage; notes: (string | undefined)[] } {
  const found = pieces.flatMap(({ inputs, from }) => inputs.map((one) => ({ ...one, from })));
  const replied = found.filter(({ from }) => from.isReply);
  const option = typed ? [{ ...typedInput(track(typed)), from: { text: typed } }] : [];
  const [first, second] = replied.length > 0 ? replied : [...option, ...found];
  if (!first) return { input: { ...track(''), from: { text: '' } }, notes: [] };
  const used = first === option[0] ? 'the input option' : 'the first';
  return {
    input: { ...first.body, from: first.from },
    notes: [first.note, second && `Input was given twice; only ${used} was used.`],
  };
}

/**
 * Everything in a request that could be a program in a language whose source is taken as it stands. Nothing is
 * cleaned up but Discord's own marks, and what a phone has done to commands.
 */
export function readVerbatim(request: Request, language: Language): VerbatimProgram[] {
  const { commands = '' } = language.verbatim ?? {};
  const namesIt = ({ name, text }: Part): boolean =>
    !name && text.length < 200 && languagesSaid(text).includes(language.id);
  const isSaid = request.language === language.id || (request.parts.length > 1 && request.parts.some(namesIt));
  const pieces = cutUp(request, language, isSaid);
  const { input, notes: inputNotes } = chooseInput(request.input, pieces);

  return pieces
    .flatMap(({ codes, from }) => (from.isReply ? [] : codes.map((code) => ({ ...code, from }))))
    .filter(({ body, isMarked }) => isMarked || body.text.trim() !== '')
    .map(({ body: sent, isTagged, isMarked, note, from }, pick) => {
      const isFile = from.name !== undefined;
      const { body, note: repair } = isFile ? { body: sent } : undoTypingInCode(sent, commands);
      const isStated = isTagged || isSaid;
      const notes = [note, repair, ...inputNotes, hasDirectionControls(body.text) && DIRECTION_NOTE];
      const reading: Understood = {
        language: language.id,
        detected: !isStated,
        pick,
        source: { ...body, from },
        input,
        isDoubtful: false,
        mayBeChatter: false,
        mayBeRemark: !isStated && !isMarked && !isFile && body.text.trim().length < 6,
        mayBeInput: false,
        notes: notes.filter((one) => typeof one === 'string'),
      };
      const hasCommands = [...commands].some((command) => body.text.includes(command));
      return { reading, isStated, isTagged, hasCommands, isPlainlyCode: language.resemblance(body.text) >= CLEAR };
    });
}
