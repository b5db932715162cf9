import { defaultKeymap } from '@codemirror/commands';
import { Annotation, EditorState } from '@codemirror/state';
import { EditorView, keymap, placeholder } from '@codemirror/view';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { InstructionEntry } from '../../../machines/contract.js';
import { LANGUAGES } from '../../../machines/registry.js';
import { type Editing, Rule } from '../editing.js';
import { breakpointGutter, breakpointLines, showBreakpoints } from './gutter.js';
import { colours, instructionsBetween, runMarks, showRun } from './marks.js';
import { THEME } from './theme.js';

/** Marks a change that came from outside the editor, such as an undo. */
const FROM_OUTSIDE = Annotation.define<true>();

/** Typing over coloured text makes Chromium carry the colour on as an inline style, which the page's policy forbids. */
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

interface Props extends Editing {
  readonly errorText: string | undefined;
}

export function TextEditor({ draft, change, frame, errorSpan, errorText, children }: Props): JSX.Element {
  const { source, breakpoints } = draft;
  const language = LANGUAGES[draft.language];
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const [cursor, setCursor] = useState({ line: 1, entry: undefined as InstructionEntry | undefined });
  const toggle = (line: number): void => {
    const { lines } = breakpoints;
    const toggled = lines.includes(line) ? lines.filter((one) => one !== line) : [...lines, line];
    change({ breakpoints: { ...breakpoints, lines: toggled } });
  };
  const latest = useRef({ draft, change, toggle });
  latest.current = { draft, change, toggle };

  useLayoutEffect(() => {
    // In a shadow root CodeMirror needs no inline style sheet, which the page's policy forbids.
    const root = host.current?.attachShadow({ mode: 'open' });
    const toggleAtCursor = ({ state }: EditorView): boolean => {
      latest.current.toggle(state.doc.lineAt(state.selection.main.head).number);
      return true;
    };
    const follow = EditorView.updateListener.of(({ state, docChanged, selectionSet, transactions }) => {
      if (docChanged && !transactions.some((one) => one.annotation(FROM_OUTSIDE))) {
        const moved = { ...latest.current.draft.breakpoints, lines: breakpointLines(state) };
        latest.current.change({ source: state.doc.toString(), breakpoints: moved }, true);
      }
      if (!docChanged && !selectionSet) return;
      const { head } = state.selection.main;
      const { from, to, number } = state.doc.lineAt(head);
      const onLine = instructionsBetween(language, state, from, to);
      setCursor({ line: number, entry: (onLine.findLast(({ start }) => start < head) ?? onLine[0])?.entry });
    });
    const extensions = [
      THEME,
      breakpointGutter((line) => latest.current.toggle(line)),
      colours(language),
      runMarks,
      follow,
      TYPING_OVER,
      keymap.of([{ key: 'F9', run: toggleAtCursor }, ...defaultKeymap]),
      placeholder(language.instructions[0].example.source.replaceAll('\n', '; ')),
      EditorView.contentAttributes.of({ 'aria-label': 'Program text' }),
      language.squaresIn ? [] : EditorView.lineWrapping,
    ];
    view.current = new EditorView({
      root,
      parent: root,
      state: EditorState.create({ doc: latest.current.draft.source, extensions }),
    });
    return () => view.current?.destroy();
  }, [language]);

  useLayoutEffect(() => {
    const shown = view.current?.state.doc.toString() ?? source;
    if (shown !== source)
      view.current?.dispatch({ changes: difference(shown, source), annotations: FROM_OUTSIDE.of(true) });
    view.current?.dispatch({ effects: showBreakpoints.of(breakpoints.lines) });
  }, [source, breakpoints.lines]);

  useLayoutEffect(() => {
    const editor = view.current;
    editor?.dispatch({ effects: showRun.of({ frame, errorSpan, errorText }) });
    if (!editor || frame?.status !== 'running' || !frame.focus || editor.hasFocus) return;
    // CodeMirror's own scrolling would also move the page.
    const { top, bottom } = editor.lineBlockAt(Math.min(frame.focus.start, editor.state.doc.length));
    const { scrollDOM } = editor;
    if (bottom < scrollDOM.scrollTop + 20 || top > scrollDOM.scrollTop + scrollDOM.clientHeight - 30)
      scrollDOM.scrollTop = top - scrollDOM.clientHeight / 2;
  }, [frame, errorSpan, errorText]);

  const insert = (text: string): void => {
    view.current?.dispatch(view.current.state.replaceSelection(text));
    view.current?.focus();
  };

  return (
    <>
      <div class="text" ref={host} />
      {children}
      {language.verbatim && (
        <fieldset class="palette" aria-label="Commands">
          {language.instructionsIn(language.verbatim.commands).map(({ text, role, entry }) => (
            <button key={text} type="button" class={role} title={entry.rule} onClick={() => insert(text)}>
              {text}
            </button>
          ))}
        </fieldset>
      )}
      <div class="bar">
        <Rule entry={cursor.entry} otherwise="Tap an instruction for its rule, or a line's number for a breakpoint." />
        <button
          type="button"
          aria-pressed={breakpoints.lines.includes(cursor.line)}
          onClick={() => toggle(cursor.line)}
        >
          Breakpoint
        </button>
      </div>
      <details>
        <summary>All instructions</summary>
        {[...language.instructions, ...language.notation.filter(({ spellings }) => spellings[0] !== 'input:')].map(
          (entry) => (
            <Rule key={entry.rule} entry={entry} otherwise="" />
          ),
        )}
      </details>
    </>
  );
}
