import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, stringify } from 'yaml';
import type { z } from 'zod';
import { quoted, shortened } from '../common/words.js';
import { utf8Length } from '../machines/source.js';
import type { Puzzle } from '../records/puzzle.js';
import { findFlaws } from './consistency.js';
import type { Flaw } from './flaw.js';
import { fieldName } from './flaw.js';
import { tidyPack } from './pack-text.js';
import { MAX_PACK_BYTES, PACK, PACK_TOO_LARGE } from './schema.js';
import { findWeaknesses } from './weaknesses.js';

const MAX_ALIASES = 100;
const MAX_ERRORS = 10;

export type PackReading =
  | { readonly puzzles: Puzzle[]; readonly warnings: string[]; readonly errors?: undefined }
  | { readonly errors: string[] };

/**
 * Reads a pack: `puzzles:` with a list, or one puzzle alone. Each error names the line, the puzzle and the field.
 *
 * @param seed for the drawn tests that the reference is tried on. Without one, only the shape is checked.
 */
export function readPack(text: string, seed?: string): PackReading {
  if (utf8Length(text) > MAX_PACK_BYTES) return { errors: [PACK_TOO_LARGE] };
  const tidy = tidyPack(text);
  const damaged = tidy.split('\n').findIndex((line) => /^[^#]*\ufffd/.test(line));
  if (damaged >= 0)
    return {
      errors: [
        `Line ${damaged + 1} has a byte that is not text, or is in another encoding than the rest. Type it again.`,
      ],
    };
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => Math.max(1, lineCounter.linePos(offset).line);
  let document: Document;
  let data: unknown;
  try {
    document = parseDocument(tidy, {
      schema: 'failsafe',
      lineCounter,
      prettyErrors: false,
      stringKeys: true,
    });
    const [error] = [...document.errors, ...document.warnings];
    if (error)
      return {
        errors: [
          `Line ${lineAt(error.pos[0])}: not valid YAML. ${shortened(error.message, 200)}.${hintFor(error.code)}`,
        ],
      };
    data = document.toJS({ maxAliasCount: MAX_ALIASES });
  } catch (error) {
    // The library throws for too many aliases, an unknown one, and nesting that overflows the stack.
    return {
      errors: [
        `The pack's aliases or nesting cannot be read: ${shortened(error instanceof Error ? error.message : '', 200)}.`,
      ],
    };
  }
  if (!isMap(document.contents)) return { errors: ['Line 1: a pack starts with puzzles: and a list of them.'] };

  const isSingle = !document.has('puzzles');
  const pack = (isSingle ? { puzzles: [data] } : data) as { puzzles?: { id?: unknown }[] };
  const parsed = PACK.safeParse(pack, { reportInput: true });
  const flaws = parsed.success ? packFlaws(parsed.data.puzzles, seed) : parsed.error.issues.flatMap(toFlaws);
  const describe = ({ path, message }: Flaw): string => {
    const [, index, ...field] = path;
    const id = typeof index === 'number' ? pack.puzzles?.[index]?.id : undefined;
    const where = [
      `Line ${lineAt(offsetOf(document, isSingle ? field : path))}`,
      typeof index === 'number' && `puzzle ${typeof id === 'string' ? quoted(id) : index + 1}`,
      fieldName(typeof index === 'number' ? field : path),
    ];
    return `${where.filter(Boolean).join(', ')}: ${message.replace(/\.?$/, '.')}`;
  };
  if (parsed.success && flaws.length === 0) {
    const { puzzles } = parsed.data;
    const weaknesses = seed === undefined ? [] : inEach(puzzles, (puzzle) => findWeaknesses(puzzle, seed));
    return { puzzles, warnings: weaknesses.map(describe) };
  }
  const errors = flaws.slice(0, MAX_ERRORS).map(describe);
  return { errors: flaws.length > MAX_ERRORS ? [...errors, `And ${flaws.length - MAX_ERRORS} more.`] : errors };
}

export function writePack(puzzles: readonly Puzzle[]): string {
  return stringify({ puzzles }, { lineWidth: 0, aliasDuplicateObjects: false });
}

function hintFor(code: string): string {
  return code === 'BLOCK_AS_IMPLICIT_KEY' ? ' Put quotes round any text that has a colon in it.' : '';
}

function inEach(puzzles: readonly Puzzle[], find: (puzzle: Puzzle) => Flaw[]): Flaw[] {
  return puzzles.flatMap((puzzle, index) =>
    find(puzzle).map(({ path, message }) => ({ path: ['puzzles', index, ...path], message })),
  );
}

function packFlaws(puzzles: readonly Puzzle[], seed: string | undefined): Flaw[] {
  return inEach(puzzles, (puzzle) => {
    if (puzzles.find(({ id }) => id === puzzle.id) !== puzzle) return [{ path: ['id'], message: 'is used twice' }];
    return seed === undefined ? [] : findFlaws(puzzle, seed);
  });
}

function toFlaws(issue: z.core.$ZodIssue): Flaw[] {
  const { path, message } = issue;
  if (issue.code === 'unrecognized_keys')
    return issue.keys.map((key) => ({ path: [...path, key], message: 'is not a known field' }));
  if (issue.code !== 'invalid_type') return [{ path, message }];
  if (issue.input === undefined) return [{ path, message: 'is missing' }];
  return [
    {
      path,
      message:
        issue.expected === 'object' ? 'must be a set of fields' : message.replace(/^Invalid input.*/, 'must be text'),
    },
  ];
}

/** Where the path leads or, for a missing field, as far as it gets. */
function offsetOf(document: Document, path: readonly PropertyKey[]): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const part of path) {
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.value === part) : undefined;
    node = isSeq(node) ? node.items[Number(part)] : pair?.value;
    const start = pair?.key ?? node;
    if (isNode(start) && start.range) offset = start.range[0];
  }
  return offset;
}
