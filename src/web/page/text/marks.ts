import { type Extension, type Range, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import type { Span } from '../../../common/problem.js';
import type { Language } from '../../../machines/contract.js';
import { COMMENT, splitWords, wholeText } from '../../../machines/source.js';
import type { Frame } from '../../protocol.js';

function mark({ start, end }: Span, style: string, title?: string): Range<Decoration> {
  return Decoration.mark({ class: style, attributes: title ? { title } : undefined }).range(start, end);
}

/** Each instruction in the colour of its role, with its rule. Only what is in view is looked at. */
export function colours(language: Language): Extension {
  const comments = language.verbatim
    ? new RegExp(`[^\\n${language.verbatim.commands.replace(/./g, '\\$&')}]+`, 'g')
    : COMMENT;
  const paint = ({ viewport: { from, to }, state }: EditorView): DecorationSet => {
    const text = state.sliceDoc(from, to);
    const moved = ({ start, end }: Span): Span => ({ start: from + start, end: from + end });
    const marks = [
      ...language.instructionsIn(text).map((one) => mark(moved(one), one.role, one.entry.rule)),
      ...splitWords(wholeText(text), comments).map((one) => mark(moved(one), 'comment')),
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
}

export const showRun = StateEffect.define<Shown>();

/** How often each instruction ran, which is next, and where the error is. */
export const runMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(before, { effects, changes, newDoc }) {
    const shown = effects.find((effect) => effect.is(showRun))?.value as Shown | undefined;
    if (!shown) return before.map(changes);
    const { frame, errorSpan, errorText } = shown;
    const spans: [Span | undefined, string, string?][] = [
      ...(frame?.visits ?? []).map((visit): [Span, string] => [visit, `heat-${visit.level}`]),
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
