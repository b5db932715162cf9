import { useLayoutEffect, useReducer } from 'preact/hooks';
import type { Draft } from './draft.js';
import { History } from './history.js';
import { changeDraft, findDraft, watchDrafts } from './store.js';

export interface Edits {
  readonly draft: Draft;
  /** @param isTyping whether it may be undone together with the change before */
  change(changes: Partial<Draft>, isTyping?: boolean): void;
  /** Undefined when there is nothing to undo or redo. */
  readonly undo: (() => void) | undefined;
  readonly redo: (() => void) | undefined;
}

/** Each draft's undo history, by its id, so that Undo outlasts a visit to another program. */
const histories = new Map<string, History>();

/** Draws the component again whenever any draft changes. */
export function useDrafts(): void {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => watchDrafts(() => redraw(undefined)), []);
}

/** The current state of the opened draft, and ways to change it, which still work once another is opened. */
export function useEdits(opened: Draft): Edits {
  useDrafts();
  const now = (): Draft => findDraft(opened.id) ?? opened;
  const draft = now();
  const history = histories.get(draft.id) ?? new History(draft);
  histories.set(draft.id, history);
  history.follow(draft);
  const travel = (way: 'undo' | 'redo') => (): void => changeDraft(opened, history.travel(now(), way));
  return {
    draft,
    change(changes, isTyping = false) {
      history.noteChange(now(), changes, isTyping);
      changeDraft(opened, changes);
    },
    undo: history.past.length > 0 ? travel('undo') : undefined,
    redo: history.future.length > 0 ? travel('redo') : undefined,
  };
}
