import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { type BoardText, boardWidth, readBoard } from '../../machines/board.js';
import { LANGUAGES } from '../../machines/registry.js';
import { errorLine } from '../../render/run-text.js';
import { type Breakpoints, MAX_BOARD_SQUARES } from '../protocol.js';
import { BoardEditor } from './board/board-editor.js';
import type { Draft } from './drafts.js';
import { IconButton } from './icon-button.js';
import { QuickFix } from './quick-fix.js';
import { TextEditor } from './text/text-editor.js';
import type { Edits } from './use-history.js';
import { isBlank, type RunState } from './use-run.js';

interface Props {
  readonly edits: Edits;
  readonly run: RunState;
  tell(notice: string): void;
}

/** Undefined for a language without a board, and for a board that is too large to draw. */
function boardOf({ language, source }: Pick<Draft, 'language' | 'source'>): BoardText | undefined {
  const { squaresIn } = LANGUAGES[language];
  const board = squaresIn && source.length < 20 * MAX_BOARD_SQUARES ? readBoard(source, squaresIn) : undefined;
  return board && board.rows.length * boardWidth(board) <= MAX_BOARD_SQUARES ? board : undefined;
}

export function Editor({ edits: { draft, change, undo, redo }, run, tell }: Props): JSX.Element {
  const { language, source, isText } = draft;
  const board = useMemo(() => boardOf({ language, source }), [language, source]);
  const { report, errorSpan } = (run.isCurrent && run.summary) || {};
  const { error, status } = run.summary?.report ?? {};
  const view = { draft, change, frame: run.isCurrent ? run.frame : undefined, errorSpan };

  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const key = event.key.toLowerCase();
      const isOwnField = event.target instanceof HTMLTextAreaElement || event.target instanceof HTMLInputElement;
      if (!(event.ctrlKey || event.metaKey) || event.altKey || isOwnField || (key !== 'z' && key !== 'y')) return;
      event.preventDefault();
      (key === 'y' || event.shiftKey ? redo : undo)?.();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [undo, redo]);

  const mistake = status === 'syntax-error' && error && !isBlank(run.summary) && (
    <>
      <p class="message bad" role="alert">
        {board && !isText ? error.message : errorLine(error)} {error.hint}
      </p>
      <QuickFix run={run} change={change} />
    </>
  );
  return (
    <section class="card editor" aria-label="Program">
      <div class="bar">
        <h2>{draft.exercise ? 'Your program' : draft.title}</h2>
        {board && (
          <div class="segments">
            <button type="button" aria-pressed={!isText} onClick={() => change({ isText: false })}>
              Board
            </button>
            <button type="button" aria-pressed={isText} onClick={() => change({ isText: true })}>
              Text
            </button>
          </div>
        )}
        <IconButton icon="undo" label="Undo" onClick={undo} />
        <IconButton icon="redo" label="Redo" onClick={redo} />
      </div>
      {board && !isText ? (
        <BoardEditor {...view} board={board} tell={tell}>
          {mistake}
        </BoardEditor>
      ) : (
        <TextEditor {...view} errorText={report?.error?.message}>
          {mistake}
        </TextEditor>
      )}
    </section>
  );
}

/** The breakpoints of the view that is showing: squares on the board, or lines in the text. */
export function activeBreakpoints(draft: Draft): Breakpoints {
  const { lines, squares } = draft.breakpoints;
  const isBoard = squares.length + lines.length > 0 && !draft.isText && boardOf(draft);
  return isBoard ? { lines: [], squares } : { lines, squares: [] };
}
