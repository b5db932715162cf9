import { quoted } from '../common/words.js';
import type { Puzzle } from '../formats/puzzle.js';
import { LANGUAGES } from '../machines/registry.js';
import type { Flaw } from './flaw.js';
import { withPlainSpaces } from './pack-text.js';
import { showText } from './show-text.js';
import { isOnLetters, isOnText, outputValues, TEXT_LANGUAGES } from './values.js';
import type { WrittenScalar } from './written-scalars.js';

/** Matches the fields of free text, where a # may be part of what the author meant. */
const FREE_TEXT = /^(?:title|statement|image|(?:reference|checker)\.source|hints\.\d+|start\.\w+)$/;
const TEST_VALUE = /^(?:examples|tests)\.\d+\.(?:input|outputs?)(?:\.\d+)*$/;
const DRAWN_TEXT = /^draw\.(?:separator|end|input\.\d+\.(?:letters|pick\.\d+))$/;
/** Matches a comment that is plainly meant as one: it has two spaces before the #, and one after. */
const REMARK = /^[ \t]{2,}# +\p{L}/u;

function isIn(fields: RegExp, { path }: WrittenScalar): boolean {
  return fields.test(path.join('.'));
}

/**
 * Finds the places where a valid puzzle may be read otherwise than its author meant.
 *
 * @param scalars the puzzle's values as written, with paths that start at the puzzle
 * @param yaml the pack, before its spaces were made plain
 */
export function findMisreadings(puzzle: Puzzle | undefined, scalars: readonly WrittenScalar[], yaml: string): Flaw[] {
  const values = scalars.filter((one) => isIn(TEST_VALUE, one) || isIn(DRAWN_TEXT, one));
  const isText = puzzle !== undefined && isOnText(puzzle);
  // In a test of numbers or letters, a # is taken for a comment unless it looks like a value, as `#3` does.
  const mayBeCut = ({ value, comment = '' }: WrittenScalar): boolean =>
    isText || (/[a-z]/i.test(value) ? /^\s*#\S/ : /^\s*#\d/).test(comment);
  return [
    ...[...scalars.filter((one) => isIn(FREE_TEXT, one)), ...values.filter(mayBeCut)].flatMap(cuts),
    ...(isText ? firstOfEach(values.flatMap((one) => textSlips(one, yaml))) : []),
    ...(puzzle && isOnLetters(puzzle) ? changedLetters(puzzle, values) : []),
  ];
}

function cuts({ path, value, comment, prefix }: WrittenScalar): Flaw[] {
  const remedy = 'put the whole text in quotes, or on its own lines below a |';
  const isCut = comment !== undefined && (value === '' || !REMARK.test(comment));
  return [
    isCut &&
      `${quoted(comment.trim())} is left out, because YAML reads a # as the start of a comment. To keep it, ${remedy}`,
    prefix && `${quoted(prefix)} is left out, because YAML reads it as a mark of its own. To keep it, ${remedy}`,
  ].flatMap((message) => (message ? { path, message } : []));
}

function textSlips({ path, value, style, start, end }: WrittenScalar, yaml: string): Flaw[] {
  const written = yaml.slice(start, end);
  const isPlain = style === 'PLAIN';
  const isBlock = style === 'BLOCK_LITERAL' || style === 'BLOCK_FOLDED';
  const sign = written[0];
  return [
    isBlock &&
      value.endsWith('\n') &&
      !/^.\d?\+/.test(written) &&
      `ends with a line break, as any text below ${sign} does, and that byte counts. Write ${sign}- to drop it, or ${sign}+ to say that it is meant`,
    !isBlock &&
      /(?<!\\)\n/.test(written) &&
      'runs over several lines, which YAML joins with spaces. To keep the line breaks, put it below a |-',
    isPlain &&
      /\\[nt]/.test(value) &&
      'has a backslash that stands for itself. Write "\\n" in double quotes for a line break, or use single quotes to keep the backslash',
    isPlain &&
      /^, *\}/.test(yaml.slice(end, end + 10)) &&
      'is followed by a comma, which YAML leaves out. To keep it, put the text in quotes',
    withPlainSpaces(written) !== written &&
      'has a no-break space or its like, which may be read as a plain one. Type a plain space, or write "\\u00A0" in double quotes',
    written.includes('\ufffd') &&
      'has a byte that is not text. Type it again, or write it in double quotes, such as "\\x07"',
  ].flatMap((message) => (message ? { path, message } : []));
}

function alsoElsewhere(count: number): string {
  return count > 0 ? `. The same goes for ${count} more in this puzzle` : '';
}

/** Keeps the first flaw with each message, because an author's habit would be reported for every test. */
function firstOfEach(flaws: readonly Flaw[]): Flaw[] {
  return [...new Set(flaws.map(({ message }) => message))].map((message) => {
    const [first, ...rest] = flaws.filter((flaw) => flaw.message === message);
    return { path: first.path, message: message + alsoElsewhere(rest.length) };
  });
}

function changedLetters(puzzle: Puzzle, values: readonly WrittenScalar[]): Flaw[] {
  const { languages, reference } = puzzle;
  const hasNoSpaces = [...languages, reference?.language].some((id) => id && LANGUAGES[id].values === 'letters');
  const changed = values.flatMap((scalar) => {
    const written = scalar.value.trim();
    const read = isIn(DRAWN_TEXT, scalar) ? written.toUpperCase() : outputValues(puzzle, written)?.join('');
    // CPU cannot print a space or a comma, so `H I` can only mean HI, and needs no warning.
    const isSpeltOut = hasNoSpaces && /^[\s,;[]*(?:[A-Z](?:[\s,;\]]+|$))*\]?$/.test(written);
    return read === undefined || read === written || isSpeltOut ? [] : [{ path: scalar.path, written, read }];
  });
  if (changed.length === 0) return [];
  const [{ path, written, read }] = changed;
  const where = hasNoSpaces ? `, which is for ${TEXT_LANGUAGES.join(' or ')}` : '';
  return [
    {
      path,
      message: `${showText(written, 24)} is read as ${showText(read, 24)}, because this puzzle is on capital letters alone. For exact text, set values: text${where}. Otherwise write it as it is read${alsoElsewhere(changed.length - 1)}`,
    },
  ];
}
