import type { JSX } from 'preact';
import { asTyped } from '../../machines/registry.js';
import type { Edits } from './use-history.js';
import type { RunState } from './use-run.js';

/** The fix that the run offers, if any. Undo takes it back. */
export function QuickFix({ run, change }: Pick<Edits, 'change'> & { readonly run: RunState }): JSX.Element | null {
  const { fix, language } = run.summary?.report ?? {};
  if (!fix || !language) return null;
  const apply = (): void =>
    change({ source: fix.source, ...(fix.input !== undefined && { input: asTyped(language, fix.input) }) });
  // A fix that was worked out before the latest keystroke would undo that keystroke.
  return (
    <button type="button" class="quick-fix" disabled={!run.isCurrent} onClick={apply}>
      Fix: {fix.label}
    </button>
  );
}
