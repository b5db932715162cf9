import type { Language } from '../machines/contract.js';
import type { Part, Request } from '../records/request.js';
import { CLEAR } from './detect.js';
import { isInputName } from './input-lines.js';
import type { Understood } from './reading.js';
import { isNamedIn, languageOfFile } from './tags.js';
import { track } from './tracked.js';
import { DIRECTION_NOTE, hasDirectionControls } from './typing.js';
import type { Input, Pieces } from './verbatim-scan.js';
import { piecesOf, typedInput } from './verbatim-scan.js';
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

/**
 * Everything in a request that could be a program in a language whose source is taken as it stands. Nothing is
 * cleaned up but Discord's own marks, and what a phone has done to commands.
 */
export function readVerbatim(request: Request, language: Language): VerbatimProgram[] {
  const { tags = [], commands = '' } = language.verbatim ?? {};
  const own = request.parts.filter(({ isReply }) => !isReply);
  const isInputFile = ({ name }: Part): boolean =>
    own.length > 1 &&
    name !== undefined &&
    !languageOfFile(name) &&
    (isInputName(name) || own.some((one) => languageOfFile(one.name) === language.id));
  const isSaid =
    request.language === language.id ||
    (request.parts.length > 1 &&
      request.parts.some(({ name, text }) => !name && text.length < 200 && isNamedIn(text, tags)));
  const cut = (from: Part): Pieces & { from: Part } => ({
    ...(isInputFile(from)
      ? { codes: [], inputs: [{ body: track(from.text) }] }
      : piecesOf(from, language, !request.input || Boolean(from.isReply), isSaid)),
    from,
  });
  const pieces = request.parts.map(cut);
  const inputsIn = (isReply: boolean): (Input & { from: Part })[] =>
    pieces.flatMap(({ inputs, from }) =>
      Boolean(from.isReply) === isReply ? inputs.map((one) => ({ ...one, from })) : [],
    );
  const option = request.input ? [{ ...typedInput(track(request.input)), from: { text: request.input } }] : [];
  const inputs = inputsIn(true).length > 0 ? inputsIn(true) : [...option, ...inputsIn(false)];
  const [input = { body: track(''), from: { text: '' }, note: undefined }] = inputs;

  return pieces
    .flatMap(({ codes, from }) => (from.isReply ? [] : codes.map((code) => ({ ...code, from }))))
    .filter(({ body, isMarked }) => isMarked || body.text.trim() !== '')
    .map(({ body: sent, isTagged, isMarked, note, from }, pick) => {
      const { body, note: repair } =
        from.name === undefined ? undoTypingInCode(sent, commands) : { body: sent, note: undefined };
      const isStated = isTagged || isSaid;
      const mayBeRemark = !isStated && !isMarked && from.name === undefined && body.text.trim().length < 6;
      const notes = [
        note,
        repair,
        input.note,
        inputs.length > 1 &&
          `Input was given twice; only ${input === option[0] ? 'the input option' : 'the first'} was used.`,
        hasDirectionControls(body.text) && DIRECTION_NOTE,
      ];
      const reading: Understood = {
        language: language.id,
        detected: !isStated,
        pick,
        source: { ...body, from },
        input: { ...input.body, from: input.from },
        isDoubtful: false,
        mayBeChatter: false,
        mayBeRemark,
        mayBeInput: false,
        notes: notes.filter((one) => typeof one === 'string'),
      };
      return {
        reading,
        isStated,
        isTagged,
        isPlainlyCode: language.resemblance(body.text) >= CLEAR,
        hasCommands: [...commands].some((command) => body.text.includes(command)),
      };
    });
}
