import { reject, type Span } from '../../common/problem.js';
import { quoted } from '../../common/words.js';
import { inputTokens } from '../input.js';
import { rejectEmptyProgram, splitRows, splitWords, type Token } from '../source.js';
import { CELLS, LETTERS, letterValue, REGISTERS } from './instructions.js';

/** Memory at the start, and where in the source each filled cell was written. */
export interface Image {
  readonly memory: Uint8Array;
  readonly spans: readonly (Span | undefined)[];
  /** Where the run begins: at Z, or at the first letter written if Z is left unfilled. */
  readonly start: number;
}

const CHARACTER = /\S/gu;

export function parseCpu(source: string): Image {
  const characters = splitRows(source).flatMap((row) => splitWords(row, CHARACTER));
  const memory = new Uint8Array(CELLS);
  const spans = new Array<Span | undefined>(CELLS).fill(undefined);
  let address = 0;
  let first: number | undefined;
  for (let index = 0; index < characters.length; index++) {
    const character = characters[index];
    const value = readLetter(character, 'unknown-letter');
    if (characters[index + 1]?.text === ':') {
      address = value;
      index++;
      continue;
    }
    if (spans[address]) {
      const hint = spans.every(Boolean)
        ? `Memory has only ${CELLS} cells, for program and data together.`
        : 'Two parts of the program overlap. Move one, or shorten it.';
      reject('cell-filled-twice', `Address ${LETTERS[address]} is filled twice.`, { span: character, hint });
    }
    memory[address] = value;
    spans[address] = character;
    first ??= address;
    address = (address + 1) % CELLS;
  }
  if (first === undefined) rejectEmptyProgram('KAH VA');
  return { memory, spans, start: spans[0] ? 0 : first };
}

/** The letters that fill the registers, from A on. */
export function parseCpuInput(input: string): number[] {
  const characters = inputTokens(input).flatMap((token) => splitWords(token, CHARACTER));
  return characters.map((character, index) => {
    const value = readLetter(character, 'bad-input');
    if (index < REGISTERS.length) return value;
    return reject('too-much-input', 'The input has more than four letters, one each for A, B, C and D.', {
      span: character,
    });
  });
}

function readLetter(character: Token, code: string): number {
  const value = letterValue(character.text);
  if (value >= 0) return value;
  const hint =
    character.text === ':'
      ? 'A colon follows the letter of an address, as in T:'
      : 'Every CPU value is a plain letter. As numbers, Z is 0, A is 1, B is 2 and so on.';
  return reject(code, `${quoted(character.text)} is not a letter from A to Z.`, { span: character, hint });
}
