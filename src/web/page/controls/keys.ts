import { useListener } from './use-listener.js';

/** The arrow keys, in the order of a grid's headings, so that a key's index is its heading. */
export const ARROW_KEYS: readonly string[] = ['ArrowRight', 'ArrowDown', 'ArrowLeft', 'ArrowUp'];

/** Whether the key belongs to an input method. Safari sends a composition's closing Enter late, with code 229. */
export function isComposing({ isComposing, keyCode }: KeyboardEvent): boolean {
  return isComposing || keyCode === 229;
}

/**
 * The key's name, with a letter as a Latin capital. A layout of another script gives the letter of the key's place on
 * a US keyboard, so `я` is Z. A Latin layout gives its own, as the Czech one has Z and Y the other way round.
 */
export function keyName({ key = '', code }: KeyboardEvent): string {
  if (/^[a-z]$/i.test(key)) return key.toUpperCase();
  return ([...key].length === 1 && key > '~' && /^Key([A-Z])$/.exec(code)?.[1]) || key;
}

/** A key press as a shortcut's name, such as `Ctrl-Shift-Z`. Command counts as Ctrl. */
function shortcutOf(event: KeyboardEvent): string {
  const { ctrlKey, metaKey, altKey, shiftKey } = event;
  return [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift', keyName(event)]
    .filter(Boolean)
    .join('-');
}

/** Whether the event comes from inside an element that matches `selector`. */
export function isFrom({ target }: Event, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

/**
 * Binds shortcuts for the whole page. One with no action does nothing at the moment, but is still kept from the
 * browser.
 *
 * @param except a selector for the elements that have their own use for these keys
 */
export function useShortcuts(
  actions: Readonly<Record<string, (() => void) | false | undefined>>,
  except = 'dialog',
): void {
  useListener('keydown', (event) => {
    const shortcut = shortcutOf(event);
    if (!Object.hasOwn(actions, shortcut) || isComposing(event) || isFrom(event, `dialog, ${except}`)) return;
    event.preventDefault();
    const action = actions[shortcut];
    if (action) action();
  });
}

/** Attributes for a box that scrolls, which a keyboard can only do with the focus in it. */
export const SCROLLS = { tabIndex: 0 } as const;
