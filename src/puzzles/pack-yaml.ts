import { CST, type Document, isMap, isNode, isScalar, isSeq, Lexer, LineCounter, Parser, parseDocument } from 'yaml';
import { shortened } from '../common/words.js';
import { scalarsOf, type WrittenScalar } from './written-scalars.js';

const MAX_ALIASES = 100;
const MAX_DEPTH = 100;
const MAX_FIELDS = 100;
/** How many characters may be parsed again, in all, to get past faulty titles and statements. */
const REREADING_BUDGET = 1_000_000;
/** A title or statement line. Its text can be replaced without changing what the rest of the pack means. */
const WORDS = /^(\s*(?:- )?(?:title|statement):) .*/;
const MENDED = '$1 words';

export interface PackYaml {
  /** The parsed YAML. It is undefined if the syntax is too broken to read on. */
  readonly data: unknown;
  readonly errors: readonly string[];
  /** Each value as it was written. The list is empty if there are faults in the syntax. */
  readonly scalars: readonly WrittenScalar[];
  /** The line that a path leads to or, for a missing field, as far as it gets. */
  lineOf(path: readonly PropertyKey[]): number;
}

interface Fault {
  readonly line: number;
  readonly text: string;
}

/** Reads on past titles and statements that break the syntax, so that the pack's other mistakes are found too. */
export function readYaml(text: string, earlier: readonly string[] = [], budget = REREADING_BUDGET): PackYaml {
  const { document, faults, lineAt } = parseYaml(text);
  const failed = (...errors: string[]): PackYaml => ({
    data: undefined,
    errors: [...earlier, ...errors],
    scalars: [],
    lineOf: () => 1,
  });
  const lines = text.split('\n');
  const mendable = mendableFaults(faults, lines);
  if (mendable.length > 0 && budget > 0) {
    for (const { line } of mendable) lines[line - 1] = lines[line - 1].replace(WORDS, MENDED);
    return readYaml(lines.join('\n'), [...earlier, ...mendable.map((one) => one.text)], budget - text.length);
  }
  if (faults.length > 0) {
    // One slip in the layout can upset every line after it, so report only the first of each run of faulty lines.
    const firsts = faults.filter(({ line }, index) => index === 0 || line > faults[index - 1].line + 1);
    return failed(...firsts.slice(0, 20).map((one) => one.text + commentHint(lines, one.line)));
  }
  if (!document || !isMap(document.contents)) return failed('Line 1: a pack starts with puzzles: and a list of them.');
  try {
    const data: unknown = document.toJS({ maxAliasCount: MAX_ALIASES });
    // A text that is being reread has mended lines, so its positions are not those of the author's text.
    const scalars = budget === REREADING_BUDGET ? scalarsOf(document, text) : [];
    return { data, errors: earlier, scalars, lineOf: (path) => lineAt(offsetOf(document, path)) };
  } catch (error) {
    // The library throws for too many aliases, and for an unknown one.
    return failed(`The pack's aliases cannot be read: ${shortened(error instanceof Error ? error.message : '', 200)}.`);
  }
}

function parseYaml(text: string): { document?: Document; faults: Fault[]; lineAt(offset: number): number } {
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => Math.max(1, lineCounter.linePos(offset).line);
  const oversized = findOversized(text);
  if (oversized) return { faults: [oversized], lineAt };
  const document = parseDocument(text, { schema: 'failsafe', lineCounter, prettyErrors: false, stringKeys: true });
  const faults = [...document.errors, ...document.warnings].map(({ pos, message, code }) => ({
    line: lineAt(pos[0]),
    text: `Line ${lineAt(pos[0])}: not valid YAML. ${shortened(message, 200)}.${hintFor(code)}`,
  }));
  return { document, faults, lineAt };
}

/** Finds YAML too deep or wide to parse: the library recurses for each level, and compares all pairs of fields. */
function findOversized(text: string): Fault | undefined {
  const parser = new Parser();
  const fault = (message: string): Fault => {
    const line = text.slice(0, parser.offset).split('\n').length;
    return { line, text: `Line ${line}: ${message}.` };
  };
  const hasTooManyFields = (token: CST.Token): boolean =>
    (token.type === 'block-map' || (token.type === 'flow-collection' && token.start.source === '{')) &&
    token.items.length > MAX_FIELDS;
  for (const lexeme of new Lexer().lex(text)) {
    Array.from(parser.next(lexeme));
    const { stack } = parser;
    if (stack.length > MAX_DEPTH && stack.filter(CST.isCollection).length > MAX_DEPTH)
      return fault(`lists and fields may be nested at most ${MAX_DEPTH} deep`);
    if (stack.some(hasTooManyFields)) return fault(`a set of fields may have at most ${MAX_FIELDS} of them`);
  }
  return undefined;
}

/**
 * Picks the faulty titles and statements to replace before parsing again. The first fault has to be in one. A later
 * line is picked only if it is faulty by itself, because its fault may just follow from an earlier one.
 */
function mendableFaults(faults: readonly Fault[], lines: readonly string[]): Fault[] {
  const textAt = ({ line }: Fault): string => lines[line - 1] ?? '';
  const isWords = (fault: Fault): boolean => textAt(fault).replace(WORDS, MENDED) !== textAt(fault);
  // A quote or a bracket may be closed on a later line.
  const isFaultyAlone = (line: string): boolean => !/^[^:]*: +["'[{]/.test(line) && parseYaml(line).faults.length > 0;
  if (faults.length === 0 || !isWords(faults[0])) return [];
  const seen = new Set<number>();
  return faults
    .filter(({ line }) => !seen.has(line) && seen.add(line))
    .filter((fault, index) => index === 0 || (isWords(fault) && isFaultyAlone(textAt(fault))));
}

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

/** A comment in the middle of a text leaves the rest of it, or of its brackets, hanging on the next line. */
function commentHint(lines: readonly string[], line: number): string {
  const cut = [line - 1, line].find((one) =>
    /: +[^\s"'#][^"'#]*(?<=\S) #|^\s+#\S/.test(shortened(lines[one - 1] ?? '', 5000)),
  );
  return cut
    ? ` The # on line ${cut} starts a comment. If it is part of a text, put that in quotes, or below a |.`
    : '';
}

function hintFor(code: string): string {
  return code === 'BLOCK_AS_IMPLICIT_KEY' ? ' Put quotes round any text that has a colon in it.' : '';
}
