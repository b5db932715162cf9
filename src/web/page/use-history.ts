import { useRef, useState } from 'preact/hooks';
import type { Draft } from './drafts.js';

/** Keystrokes that are at most this far apart are undone together. */
const BURST_MS = 600;
const MAX_UNDO = 200;

export interface Edits {
  readonly draft: Draft;
  /** @param isTyping whether it may be undone together with the change before */
  change(changes: Partial<Draft>, isTyping?: boolean): void;
  open(draft: Draft): void;
  /** Undefined when there is nothing to undo or redo. */
  readonly undo: (() => void) | undefined;
  readonly redo: (() => void) | undefined;
}

interface Versions {
  readonly past: readonly Draft[];
  readonly draft: Draft;
  readonly future: readonly Draft[];
  readonly typedAt: number;
}

/** The open draft. The board and the text share one history of its source. */
export function useHistory(first: () => Draft): Edits {
  const fresh = (draft: Draft): Versions => ({ past: [], draft, future: [], typedAt: 0 });
  const [versions, setVersions] = useState(() => fresh(first()));
  const { past, draft, future } = versions;
  const closed = useRef(new Map<string, Versions>()).current;
  const restored = ({ source, breakpoints }: Draft): Draft => ({ ...draft, source, breakpoints });
  const [before, after] = [past.at(-1), future.at(0)];
  return {
    draft,
    open(opened) {
      closed.set(draft.id, versions);
      const known = closed.get(opened.id);
      setVersions(known?.draft.source === opened.source ? known : fresh(opened));
    },
    change: (changes, isTyping = false) =>
      setVersions((now) => {
        const changed = { ...now.draft, ...changes };
        if (changed.source === now.draft.source) return { ...now, draft: changed };
        const isBurst = isTyping && Date.now() - now.typedAt < BURST_MS;
        const earlier = isBurst ? now.past : [...now.past.slice(-MAX_UNDO), now.draft];
        return { past: earlier, draft: changed, future: [], typedAt: isTyping ? Date.now() : 0 };
      }),
    undo:
      before &&
      (() => setVersions({ ...fresh(restored(before)), past: past.slice(0, -1), future: [draft, ...future] })),
    redo: after && (() => setVersions({ ...fresh(restored(after)), past: [...past, draft], future: future.slice(1) })),
  };
}
