import { Document, isNode, visit } from 'yaml';
import type { z } from 'zod';
import { didYouMean, quoted } from '../common/words.js';
import type { Puzzle } from '../formats/puzzle.js';
import { utf8Length } from '../machines/source.js';
import { findFlaws } from './consistency.js';
import { type Flaw, fieldName } from './flaw.js';
import { oversizedPars, solvingStarts, strayHelp } from './help.js';
import { findMisreadings } from './misreadings.js';
import { directly } from './once.js';
import { withoutFence, withPlainSpaces } from './pack-text.js';
import { readYaml } from './pack-yaml.js';
import { FIELD_NAMES, PACK, schemaFor } from './schema.js';
import { MAX_PACK_BYTES, MAX_PUZZLES, PACK_TOO_LARGE } from './sizes.js';
import { isOnText } from './values.js';
import { findWeaknesses } from './weaknesses.js';

export type PackReading =
  | { readonly puzzles: Puzzle[]; readonly warnings: string[]; readonly errors?: undefined }
  | { readonly errors: string[] };

/** `error` words a wrong type for the fields that have no message of their own. */
const PARSING: z.core.ParseContext<z.core.$ZodIssue> = {
  reportInput: true,
  error: ({ code }) => (code === 'invalid_type' ? 'must be text' : undefined),
};

/** Matches the characters that reading a pack would change or refuse, so they are written as escapes. */
const FRAGILE = /(?![ \n\t])[\p{Z}\p{Cc}\ufeff\ufffd]/gu;

/** What trying a well-formed puzzle has shown. */
export interface Findings {
  readonly flaws: readonly Flaw[];
  readonly weaknesses: readonly Flaw[];
}

/** The slow part of reading a pack, as it runs the puzzle's programs on every test. */
export function examinePuzzle(puzzle: Puzzle, seed: string, once = directly): Findings {
  const flaws = [...findFlaws(puzzle, seed, once), ...strayHelp(puzzle), ...oversizedPars(puzzle)];
  return {
    flaws,
    weaknesses: flaws.length > 0 ? [] : [...findWeaknesses(puzzle, seed, once), ...solvingStarts(puzzle, seed, once)],
  };
}

interface Checks {
  /** What is wrong with a puzzle's picture, if anything. */
  picture?(puzzle: Puzzle): string | undefined;
  /** Takes the place of {@link examinePuzzle}, and is called for each well-formed puzzle, in order. */
  examine?(puzzle: Puzzle, seed: string): Findings;
}

/**
 * Reads a pack: `puzzles:` with a list, or one puzzle alone. It finds all the mistakes that it can, and each names the
 * line, the puzzle and the field.
 *
 * @param seed for the drawn tests that the reference is tried on. Without one, only the shape is checked.
 */
export function readPack(text: string, seed?: string, checks: Checks = {}): PackReading {
  if (utf8Length(text) > MAX_PACK_BYTES) return { errors: [PACK_TOO_LARGE] };
  const yaml = withoutFence(text);
  const tidy = withPlainSpaces(yaml);
  const damaged = tidy.split('\n').flatMap((line, index) => (/^[^#]*\ufffd/.test(line) ? [index + 1] : []));
  const { data, errors, scalars, lineOf } = readYaml(
    tidy,
    damaged.map(
      (line) => `Line ${line} has a byte that is not text, or is in another encoding than the rest. Type it again.`,
    ),
  );
  if (!isRecord(data)) return { errors: [...errors] };

  const isSingle = !('puzzles' in data);
  const entries: unknown[] = isSingle ? [data] : Array.isArray(data.puzzles) ? data.puzzles.slice(0, MAX_PUZZLES) : [];
  const ids = entries.map((entry) => (isRecord(entry) && typeof entry.id === 'string' ? entry.id : undefined));
  const inPack = (path: Flaw['path'], index?: number) =>
    index === undefined || isSingle ? path : ['puzzles', index, ...path];
  const describe = (flaws: readonly Flaw[], index?: number): string[] =>
    flaws
      .map((flaw) => ({ ...flaw, line: lineOf(inPack(flaw.path, index)) }))
      .sort((a, b) => a.line - b.line)
      .map(({ path, message, line }) => {
        const puzzle = index !== undefined && `puzzle ${ids[index] === undefined ? index + 1 : quoted(ids[index])}`;
        return `${[`Line ${line}`, puzzle, fieldName(path)].filter(Boolean).join(', ')}: ${message.replace(/(?<![.?])$/, '.')}`;
      });

  const read = entries.map((entry, index) => {
    const { puzzle, flaws, weaknesses } = readPuzzle(entry, seed, checks);
    const place = inPack([], index);
    const own = scalars
      .filter(({ path }) => place.every((part, at) => path[at] === part))
      .map((scalar) => ({ ...scalar, path: scalar.path.slice(place.length) }));
    const misreadings = findMisreadings(puzzle, own, yaml);
    return {
      puzzle,
      flaws: flaws.map((flaw) => explained(flaw, misreadings)),
      warnings: [...misreadings, ...weaknesses],
    };
  });
  const isRepeat = (index: number): boolean =>
    ids.slice(0, index).some((id) => id && id.toLowerCase() === ids[index]?.toLowerCase());
  const all = [
    ...errors,
    ...describe(isSingle ? [] : (PACK.safeParse(data, PARSING).error?.issues.flatMap(toFlaws) ?? [])),
    ...read.flatMap(({ flaws }, index) =>
      describe(isRepeat(index) ? [{ path: ['id'], message: 'is used twice' }, ...flaws] : flaws, index),
    ),
  ];
  if (all.length > 0) return { errors: all };
  const warnings = read.flatMap((one, index) => describe(one.warnings, index));
  return { puzzles: read.flatMap(({ puzzle }) => puzzle ?? []), warnings };
}

/** Adds to a mistake the misreading of the same field, which is its likely cause. A refused pack shows no warnings. */
function explained({ path, message }: Flaw, misreadings: readonly Flaw[]): Flaw {
  const field = fieldName(path);
  const cause = misreadings.find((one) => fieldName(one.path).replace(/(?<=outputs)\[\d+\]$/, '') === field);
  return {
    path,
    message: cause ? `${message.replace(/\.$/, '')}. Note: ${cause.message.replace(/^[a-z]/, 'it $&')}` : message,
  };
}

/** A pack that reads back as exactly these puzzles. */
export function writePack(puzzles: readonly Puzzle[]): string {
  const document = new Document({ puzzles }, { aliasDuplicateObjects: false });
  quoteTexts(document.contents, (text) => text.search(FRAGILE) >= 0);
  // In quotes, a text shows where it ends, and none of its white space depends on the layout.
  for (const [index, puzzle] of puzzles.entries())
    for (const field of ['examples', 'tests', 'draw'])
      quoteTexts(document.getIn(['puzzles', index, field]), () => isOnText(puzzle));
  return document
    .toString({ lineWidth: 0, doubleQuotedAsJSON: true })
    .replace(FRAGILE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function quoteTexts(within: unknown, needsQuotes: (text: string) => boolean): void {
  if (!isNode(within)) return;
  visit(within, {
    Scalar(role, node) {
      if (role !== 'key' && typeof node.value === 'string' && needsQuotes(node.value)) node.type = 'QUOTE_DOUBLE';
    },
  });
}

function isRecord(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** With its malformed fields set aside, the rest of a puzzle can still be checked. */
function readPuzzle(
  entry: unknown,
  seed: string | undefined,
  { picture: checkPicture, examine = examinePuzzle }: Checks,
): Findings & { puzzle?: Puzzle } {
  const schema = schemaFor(entry);
  const parsed = schema.safeParse(entry, PARSING);
  const malformed = parsed.error?.issues.flatMap(toFlaws) ?? [];
  const puzzle =
    parsed.data ?? (isRecord(entry) ? schema.safeParse(withoutMalformed(entry, malformed)).data : undefined);
  if (!puzzle) return { flaws: malformed, weaknesses: [] };

  const picture = puzzle.image && checkPicture?.(puzzle);
  // A malformed field was set aside, so do not also report the flaws that its absence causes.
  const isAside = (path: readonly PropertyKey[]): boolean =>
    malformed.some(
      (flaw) => flaw.path[0] === path[0] && (path.length < 2 || flaw.path[1] === path[1] || flaw.path.length < 2),
    );
  const isConsequence = ({ path }: Flaw): boolean =>
    isAside(path) ||
    ((path[0] === 'start' || path[0] === 'par') && isAside(['languages'])) ||
    (path.length === 1 && STRUCTURE.some((field) => isAside([field])));
  const { flaws, weaknesses } = seed === undefined ? { flaws: [], weaknesses: [] } : examine(puzzle, seed);
  const between = flaws.filter((flaw) => !isConsequence(flaw));
  return {
    puzzle,
    weaknesses,
    flaws: [...malformed, ...(picture ? [{ path: ['image'], message: picture }] : []), ...between],
  };
}

/** The fields that decide which others a puzzle needs. */
const STRUCTURE = ['examples', 'tests', 'draw', 'reference', 'checker', 'match', 'length'];

function withoutMalformed(entry: Record<PropertyKey, unknown>, malformed: readonly Flaw[]): object {
  const rest = { ...entry };
  for (const [field, index] of malformed.map(({ path }) => path)) {
    const list = rest[field];
    // Replace a malformed test with an empty one, so that the later tests keep their numbers in messages.
    if ((field === 'examples' || field === 'tests') && Array.isArray(list) && typeof index === 'number')
      rest[field] = list.with(index, {});
    else delete rest[field];
  }
  return { id: 'id', title: 'title', statement: 'statement', examples: [{}], ...rest };
}

function toFlaws(issue: z.core.$ZodIssue): Flaw[] {
  const { path, message } = issue;
  if (issue.code === 'unrecognized_keys')
    return issue.keys.map((key) => {
      const others = FIELD_NAMES.filter((name) => name !== key);
      // In { output: Hello, world }, the comma ends the text and leaves a field with no value.
      const comma = issue.input?.[key] === null && 'If it is part of a text with a comma, put that text in quotes';
      return {
        path: [...path, key],
        message: ['is not a known field', comma || didYouMean(key, others)].filter(Boolean).join('. '),
      };
    });
  if (issue.code !== 'invalid_type') return [{ path, message }];
  if (issue.input === undefined) return [{ path, message: 'is missing' }];
  if (fieldName(path) === 'start') return [{ path, message: 'must give code by language, such as { kreslo: "in" }' }];
  if (fieldName(path) === 'par') return [{ path, message: 'must give a size by language, such as { kreslo: 12 }' }];
  return [{ path, message: issue.expected === 'object' ? 'must be a set of fields' : message }];
}
