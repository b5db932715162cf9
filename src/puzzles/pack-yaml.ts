import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { shortened } from '../common/words.js';

const MAX_ALIASES = 100;
/** A title or statement line. Its text can be replaced without changing what the rest of the pack means. */
const WORDS = /^(\s*(?:- )?(?:title|statement):) .*/;

export interface PackYaml {
  /** Undefined if the mistakes leave nothing to go on. */
  readonly data: unknown;
  readonly errors: readonly string[];
  /** The line that a path leads to or, for a missing field, as far as it gets. */
  lineOf(path: readonly PropertyKey[]): number;
}

/** Reads on past a title or statement that breaks the syntax, so that the pack's other mistakes are found too. */
export function readYaml(text: string, earlier: readonly string[] = []): PackYaml {
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => Math.max(1, lineCounter.linePos(offset).line);
  const failed = (...errors: string[]): PackYaml => ({
    data: undefined,
    errors: [...earlier, ...errors],
    lineOf: () => 1,
  });
  try {
    const document = parseDocument(text, { schema: 'failsafe', lineCounter, prettyErrors: false, stringKeys: true });
    const faults = [...document.errors, ...document.warnings].map(({ pos, message, code }) => ({
      line: lineAt(pos[0]),
      text: `Line ${lineAt(pos[0])}: not valid YAML. ${shortened(message, 200)}.${hintFor(code)}`,
    }));
    const lines = text.split('\n');
    const [first] = faults;
    if (first && earlier.length < 100 && WORDS.test(lines[first.line - 1] ?? '')) {
      const mended = lines.with(first.line - 1, lines[first.line - 1].replace(WORDS, '$1 words')).join('\n');
      if (mended !== text) return readYaml(mended, [...earlier, first.text]);
    }
    // One slip in the layout can upset every line after it, so report only the first of each run of faulty lines.
    if (first)
      return failed(
        ...faults
          .filter(({ line }, index) => index === 0 || line > faults[index - 1].line + 1)
          .slice(0, 20)
          .map((one) => one.text),
      );
    if (!isMap(document.contents)) return failed('Line 1: a pack starts with puzzles: and a list of them.');
    return {
      data: document.toJS({ maxAliasCount: MAX_ALIASES }),
      errors: earlier,
      lineOf: (path) => lineAt(offsetOf(document, path)),
    };
  } catch (error) {
    // The library throws for too many aliases, an unknown one, and nesting that overflows the stack.
    return failed(
      `The pack's aliases or nesting cannot be read: ${shortened(error instanceof Error ? error.message : '', 200)}.`,
    );
  }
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

function hintFor(code: string): string {
  return code === 'BLOCK_AS_IMPLICIT_KEY' ? ' Put quotes round any text that has a colon in it.' : '';
}
