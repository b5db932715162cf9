import { type Document, isMap, isScalar, isSeq, type Scalar, visit } from 'yaml';

/** A value of a pack, with the details of how it was written that parsing loses. */
export interface WrittenScalar {
  readonly path: readonly PropertyKey[];
  readonly value: string;
  readonly style: Scalar.Type | undefined;
  /** Where the value is in the YAML, with its quotes or its `|`. */
  readonly start: number;
  readonly end: number;
  /** A comment that may have cut short a value without quotes. It includes the spaces before the #. */
  readonly comment?: string;
  /** A tag, or an anchor that nothing refers to: words that YAML took off the front. */
  readonly prefix?: string;
}

export function scalarsOf(document: Document, text: string): WrittenScalar[] {
  const aliases = new Set<string>();
  visit(document, { Alias: (_, { source }) => void aliases.add(source) });
  const scalars: WrittenScalar[] = [];
  /** @param column of the key or the hyphen. A value may go on over the lines that are indented further. */
  const walk = (node: unknown, path: readonly PropertyKey[], column: number, keyEnd?: number): void => {
    if (isMap(node)) {
      for (const { key, value } of node.items)
        if (isScalar(key) && key.range)
          walk(value, [...path, String(key.value)], node.flow ? Infinity : columnAt(text, key.range[0]), key.range[1]);
    } else if (isSeq(node)) {
      const hyphen = node.flow ? Infinity : columnAt(text, node.range?.[0] ?? 0);
      for (const [index, item] of node.items.entries()) walk(item, [...path, index], hyphen);
    } else if (isScalar(node) && node.range) {
      const { type: style, anchor, tag, range } = node;
      const [start, end] = range;
      const isPlain = style === 'PLAIN';
      const before = /\s#.*/.exec(text.slice(keyEnd ?? start, start))?.[0];
      const comment = isPlain ? (before ?? commentAfter(text, end, column)) : undefined;
      const prefix = tag === '!' ? tag : anchor && !aliases.has(anchor) ? `&${anchor}` : undefined;
      scalars.push({
        path,
        value: String(node.value ?? ''),
        style,
        start,
        end,
        comment,
        prefix: isPlain ? prefix : undefined,
      });
    }
  };
  walk(document.contents, [], 0);
  return scalars;
}

function columnAt(text: string, offset: number): number {
  return offset - text.lastIndexOf('\n', offset) - 1;
}

function commentAfter(text: string, end: number, column: number): string | undefined {
  const next = /([ \t\n]*)(#.*)/y;
  next.lastIndex = end;
  const [, gap, comment] = next.exec(text) ?? [];
  if (comment === undefined) return undefined;
  if (!gap.includes('\n')) return gap + comment;
  return columnAt(text, end + gap.length) > column ? comment : undefined;
}
