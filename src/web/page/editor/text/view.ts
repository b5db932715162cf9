import { defaultKeymap } from '@codemirror/commands';
import { Annotation, EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap, placeholder } from '@codemirror/view';
import type { InstructionEntry, Language } from '../../../../machines/contract.js';
import { commentsIn, LINE_BREAK } from '../../../../machines/source.js';
import type { Breakpoints } from '../../../protocol.js';
import { type Anchor, anchorsOf, breakpointsAt } from '../breakpoints.js';
import type { Editing } from '../editing.js';
import { breakpointGutter } from './gutter.js';
import { colours, instructionsBetween, runMarks } from './marks.js';
import { THEME } from './theme.js';

/** The line that the caret is on, and the instruction that it is at. */
export interface Caret {
  readonly line: number;
  readonly entry?: InstructionEntry;
}

/** The component that shows the view. */
export interface Owner extends Pick<Editing, 'draft' | 'breakpoints' | 'change' | 'paste'> {
  toggle(line: number): void;
  setCaret(caret: Caret): void;
}

/** Marks a change that came from outside the editor, such as an undo. */
const FROM_OUTSIDE = Annotation.define<true>();

/** Replaces a selection by hand: Chromium would keep its colour as an inline style, which the page's CSP forbids. */
const TYPING_OVER = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    if (inputType !== 'insertText' || data === null || view.state.selection.main.empty) return false;
    view.dispatch(view.state.replaceSelection(data));
    return true;
  },
});

/** The smallest change that turns one text into the other, which leaves the cursor where it belongs. */
function difference(before: string, after: string): { from: number; to: number; insert: string } {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}

function reportEdits({ id: language }: Language, owner: () => Owner): Extension {
  // Anchors are kept between keystrokes, as typing `# note` and Enter before a line makes it a comment for a while.
  let typed: { source: string; anchors: Anchor[]; breakpoints: Breakpoints } | undefined;
  return EditorView.updateListener.of(({ startState, state, changes, docChanged, transactions }) => {
    if (!docChanged || transactions.some((one) => one.annotation(FROM_OUTSIDE))) return;
    const { draft, breakpoints, change } = owner();
    const [before, source] = [startState.doc.toString(), state.doc.toString()];
    const kept = typed?.source === before && typed.breakpoints === draft.breakpoints ? typed.anchors : undefined;
    const anchors = (kept ?? anchorsOf({ language, source: before }, breakpoints)).map((one) => ({
      ...one,
      offset: changes.mapPos(one.offset, 1),
    }));
    typed = { source, anchors, breakpoints: breakpointsAt({ language, source }, anchors) };
    change({ source, breakpoints: typed.breakpoints }, true);
  });
}

function reportCaret(language: Language, owner: () => Owner): Extension {
  return EditorView.updateListener.of(({ state, docChanged, selectionSet }) => {
    if (!docChanged && !selectionSet) return;
    const { head } = state.selection.main;
    const { from, to, number } = state.doc.lineAt(head);
    const onLine = instructionsBetween(language, state, from, to);
    owner().setCaret({ line: number, entry: (onLine.findLast(({ start }) => start < head) ?? onLine[0])?.entry });
  });
}

function reportPastes({ verbatim }: Language, owner: () => Owner): Extension {
  return EditorView.domEventHandlers({
    paste({ clipboardData }, view) {
      const text = clipboardData?.getData('text');
      const { from } = view.state.selection.main;
      const isInComment =
        !verbatim && commentsIn(view.state.sliceDoc(view.state.doc.lineAt(from).from, from)).length > 0;
      if (!text || (isInComment && !LINE_BREAK.test(text))) return false;
      owner().paste(text, (code) => insert(view, code));
      return true;
    },
  });
}

/** @param owner gives the component as it is at the time, because the view outlives each drawing of it */
export function createView(host: HTMLElement, language: Language, owner: () => Owner): EditorView {
  const extensions = [
    THEME,
    breakpointGutter((line) => owner().toggle(line)),
    colours(language),
    runMarks,
    reportEdits(language, owner),
    reportCaret(language, owner),
    reportPastes(language, owner),
    TYPING_OVER,
    // Ctrl-Enter is left out of the editor's keys, as the page uses it for Check.
    keymap.of(defaultKeymap.filter(({ key }) => key !== 'Mod-Enter')),
    placeholder(language.instructions[0].example.source.replaceAll('\n', '; ')),
    EditorView.contentAttributes.of({ 'aria-label': 'Program text', tabindex: '0' }),
    language.squaresIn ? [] : EditorView.lineWrapping,
  ];
  // In a shadow root CodeMirror needs no inline style sheet, which the page's policy forbids.
  const root = host.attachShadow({ mode: 'open' });
  return new EditorView({ root, parent: root, state: EditorState.create({ doc: owner().draft.source, extensions }) });
}

export function insert(view: EditorView, text: string): void {
  view.dispatch(view.state.replaceSelection(text), { scrollIntoView: true });
  view.focus();
}

/** Shows a source that was changed outside the editor, as by an undo or another tab. */
export function showSource(view: EditorView, source: string): void {
  const shown = view.state.doc.toString();
  if (shown !== source) view.dispatch({ changes: difference(shown, source), annotations: FROM_OUTSIDE.of(true) });
}
