import { useRef, useState } from 'preact/hooks';
import { isFrom, useShortcuts } from '../../controls/keys.js';
import { useListener } from '../../controls/use-listener.js';
import { NO_BREAKPOINTS, withPlainLineBreaks } from '../../work/draft.js';
import type { Editing } from '../editing.js';
import { type Cursor, withEmptyCells } from './entry.js';
import type { Entry } from './use-entry.js';

export interface Clipboard {
  /** Whether the whole board is selected. That lasts until the selection moves or the board changes. */
  readonly isAllSelected: boolean;
  paste(text: string): void;
}

const FIELDS = 'input:not([type=range]), textarea, dialog';

/**
 * Select all, copy and paste for the board.
 *
 * @param square the selected square's text
 */
export function useClipboard(editing: Editing, entry: Entry, square: string): Clipboard {
  const { draft, change } = editing;
  const [selected, setSelected] = useState<{ source: string; path: Cursor['path'] }>();
  // Selecting a square makes a new `path` array, so comparing by identity shows whether the selection has moved.
  const isAllSelected = selected?.source === draft.source && selected.path === entry.cursor.path;
  useShortcuts({ 'Ctrl-A': () => setSelected({ source: draft.source, path: entry.cursor.path }) }, FIELDS);

  // Reading a message takes a moment, in which the board may change.
  const latest = useRef(entry);
  latest.current = entry;
  const replace = (code: string): void =>
    change({ source: withPlainLineBreaks(withEmptyCells(code)), breakpoints: NO_BREAKPOINTS });
  const paste = (text: string): void =>
    editing.paste(text, isAllSelected ? replace : (code) => latest.current.layOut(code));

  useListener('paste', (event) => {
    const text = event.clipboardData?.getData('text');
    if (!text?.trim() || isFrom(event, FIELDS)) return;
    event.preventDefault();
    paste(text);
  });
  useListener('copy', (event) => {
    const isOwn = isAllSelected || (document.activeElement?.closest('.board') && getSelection()?.isCollapsed);
    if (!isOwn || isFrom(event, FIELDS)) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', isAllSelected ? draft.source : square);
  });
  return { isAllSelected, paste };
}
