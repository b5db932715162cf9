import type { JSX, RefObject } from 'preact';
import { useImperativeHandle, useLayoutEffect, useRef } from 'preact/hooks';
import { LINE_BREAK } from '../../../../machines/source.js';
import { ARROW_KEYS, isComposing } from '../../controls/keys.js';
import { useLeaveWarning } from '../../controls/use-leave-warning.js';
import { useListener } from '../../controls/use-listener.js';
import { isStorageRefusing } from '../../work/store.js';

/** Inline code, a mention or an input. None of these can be part of a square. A column mark is no input's label. */
const ONE_LINE_MESSAGE = /`.+`|@\w|\w(?<!\bc\d+): /i;

export interface SquareFieldHandle {
  /** Takes the focus. With `typed`, the person has begun to type on the board, and that replaces the square's text. */
  begin(typed?: string): void;
}

interface Props {
  readonly handle: RefObject<SquareFieldHandle | null>;
  readonly name: string;
  /** The selected square's text. */
  readonly text: string;
  /** @param then the heading of the arrow key that ended the entry, if one did */
  enter(typed: string, then?: number): void;
  paste(text: string): void;
  /** Gives the focus back to the board. */
  leave(): void;
}

/** The field for the selected square. What is typed in it is entered whichever way it is left, except by Escape. */
export function SquareField({ handle, name, text, enter, paste, leave }: Props): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const isEdited = useRef(false);
  /** As in a spreadsheet: after typing straight onto the board, left and right leave the square. */
  const isQuickEntry = useRef(false);

  const reset = (): string => {
    const input = field.current as HTMLInputElement;
    const typed = input.value;
    [input.value, isEdited.current, isQuickEntry.current] = [text, false, false];
    return typed;
  };
  const enterAnyEdit = (): void => {
    if (isEdited.current) enter(reset());
    isQuickEntry.current = false;
  };
  const latest = useRef(enterAnyEdit);
  latest.current = enterAnyEdit;

  // The field is not a controlled one, because setting its value in the middle of a composition would end that.
  useLayoutEffect(() => {
    if (field.current && !isEdited.current && field.current.value !== text) field.current.value = text;
  });
  // The field may also be left without a blur: by Back, by closing the tab, or by leaving the app on a phone.
  useLayoutEffect(() => () => latest.current(), []);
  useListener('pagehide', enterAnyEdit);
  useListener('visibilitychange', enterAnyEdit);
  useLeaveWarning(() => isEdited.current && isStorageRefusing());

  useImperativeHandle(handle, () => ({
    begin(typed) {
      field.current?.focus();
      if (typed === undefined || !field.current) return;
      [field.current.value, isEdited.current, isQuickEntry.current] = [typed, true, true];
    },
  }));

  const onKey = (event: KeyboardEvent): void => {
    const way = ARROW_KEYS.indexOf(event.key);
    const isMove = way >= 0 && (way % 2 === 1 || isQuickEntry.current);
    // The timeline's keys end an edit too, or they would run the program without what is being typed.
    const isEnding = /^(?:Enter|Escape)$/.test(event.key) || (isEdited.current && /^F(?:4|8|10)$/.test(event.key));
    if (isComposing(event) || !(isEnding || isMove)) return;
    event.preventDefault();
    const typed = reset();
    leave();
    if (event.key !== 'Escape') enter(typed, isMove ? way : undefined);
  };
  /** Hands several lines, or a chat message, to `paste`. The field would join the lines and take words for squares. */
  const takeLines = (event: Event, inserted: string | null | undefined): void => {
    const { selectionStart, selectionEnd } = field.current as HTMLInputElement;
    if (!inserted || !(LINE_BREAK.test(inserted.trim()) || ONE_LINE_MESSAGE.test(inserted))) return;
    event.preventDefault();
    const typed = reset();
    leave();
    paste(typed.slice(0, selectionStart ?? 0) + inserted + typed.slice(selectionEnd ?? 0));
  };

  return (
    <label class="square-field">
      <span class="caption">{name}</span>
      <input
        ref={field}
        aria-label="Square"
        autocapitalize="off"
        autocomplete="off"
        autocorrect="off"
        spellcheck={false}
        enterkeyhint="next"
        placeholder="empty"
        onFocus={({ currentTarget }) => currentTarget.select()}
        onInput={() => {
          isEdited.current = true;
        }}
        onPaste={(event) => takeLines(event, event.clipboardData?.getData('text'))}
        // A phone's keyboard pastes by typing the whole text at once.
        onBeforeInput={(event) => event.cancelable && takeLines(event, event.data)}
        onKeyDown={onKey}
        onBlur={enterAnyEdit}
      />
    </label>
  );
}
