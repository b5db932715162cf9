import { type EditorState, type Extension, type Range, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import type { Span } from '../../../../common/problem.js';
import type { Language, Written } from '../../../../machines/contract.js';
import { COMMENT, splitWords, wholeText } from '../../../../machines/source.js';
import type { Frame } from '../../../protocol.js';

function mark({ start, end }: Span, style: string, title?: string): Range<Decoration> {
  return Decoration.mark({ class: style, attributes: title ? { title } : undefined }).range(start, end);
}

/** A shebang or a `dialect:` line counts only at a text's start, so this many characters are read from there. */
const HEAD_LENGTH = 2000;

/** The instructions from `from` to `to`, with their places in the whole text. */
export function instructionsBetween(language: Language, state: EditorState, from: number, to: number): Written[] {
  // Further down, an `x` is put in front, so that a `dialect:` there is not taken for the text's first line.
  const [lead, start] = !language.verbatim ? ['', from] : from < HEAD_LENGTH ? ['', 0] : ['x', from];
  const shift = start - lead.length;
  return language
    .instructionsIn(lead + state.sliceDoc(start, to))
    .map((one) => ({ ...one, start: one.start + shift, end: one.end + shift }))
    .filter((one) => one.start >= from);
}

function gapsBetween(spans: readonly Span[], from: number, to: number): Span[] {
  return [...spans, { start: to }]
    .map(({ start }, index) => ({ start: spans[index - 1]?.end ?? from, end: start }))
    .filter(({ start, end }) => start < end);
}

/** Each instruction in the colour of its role, with its rule. Only what is in view is looked at. */
export function colours(language: Language): Extension {
  const paint = ({ viewport: { from, to }, state }: EditorView): DecorationSet => {
    const moved = ({ start, end }: Span): Span => ({ start: from + start, end: from + end });
    const written = instructionsBetween(language, state, from, to);
    const comments = language.verbatim
      ? gapsBetween(written, from, to)
      : splitWords(wholeText(state.sliceDoc(from, to)), COMMENT).map(moved);
    const marks = [
      ...written.map((one) => mark(one, one.role, one.entry.rule)),
      ...comments.map((one) => mark(one, 'comment')),
    ];
    return Decoration.set(marks, true);
  };
  return ViewPlugin.define(
    (view) => ({
      marks: paint(view),
      update({ docChanged, viewportChanged }: ViewUpdate) {
        if (docChanged || viewportChanged) this.marks = paint(view);
      },
    }),
    { decorations: ({ marks }) => marks },
  );
}

interface Shown {
  readonly frame: Frame | undefined;
  readonly errorSpan: Span | undefined;
  readonly errorText: string | undefined;
  /** The squares that have a breakpoint, as a line's mark does not say which they are. */
  readonly stops: readonly (Span | undefined)[];
}

export const showRun = StateEffect.define<Shown>();

/** How often each instruction ran, which is next, and where the error is. */
export const runMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(before, { effects, changes, newDoc }) {
    const shown = effects.find((effect) => effect.is(showRun))?.value as Shown | undefined;
    if (!shown) return before.map(changes);
    const { frame, errorSpan, errorText, stops } = shown;
    const spans: [Span | undefined, string, string?][] = [
      ...(frame?.visits ?? []).map((visit): [Span, string] => [visit, `heat-${visit.level}`]),
      ...stops.map((span): [Span | undefined, string] => [span, 'stop-square']),
      [frame?.focus, `focus ${frame?.status}`],
      [errorSpan, 'faulty', errorText],
    ];
    const marks = spans.flatMap(([span, style, title]) =>
      span && span.start < span.end && span.end <= newDoc.length ? [mark(span, style, title)] : [],
    );
    return Decoration.set(marks, true);
  },
  provide: (field) => EditorView.decorations.from(field),
});
