import type { JSX } from 'preact';
import { asTyped } from '../../../machines/registry.js';
import type { OfferedFix, Report } from '../../../machines/report.js';
import { errorLine } from '../../../render/run-text.js';
import { SCROLLS } from '../controls/keys.js';
import type { Edits } from '../work/use-edits.js';

interface Props extends Pick<Edits, 'change'> {
  readonly report: Report;
  /** Whether the report is of the program as it now is. */
  readonly isCurrent: boolean;
  /** Whether the board is shown. It marks an error's square, so the error needs no line and column. */
  readonly isBoard: boolean;
}

export function hasFindings({ error, fix, notes }: Report): boolean {
  return error?.code !== 'empty-program' && (error !== undefined || fix !== undefined || notes.length > 0);
}

/** A run's error, its notes, and any fix that it offers. Undo takes a fix back. */
export function Findings({ report, isCurrent, isBoard, change }: Props): JSX.Element {
  const { language, status, error, fix, notes } = report;
  const isInput = status === 'input-error';
  const apply = ({ source, input }: OfferedFix): void =>
    change({ source, ...(language && input !== undefined && { input: asTyped(language, input) }) });
  return (
    <section class="findings" aria-label="Findings" {...SCROLLS}>
      {/* A fix that was worked out before the latest keystroke would undo that keystroke. */}
      {fix && (
        <button type="button" class="quick-fix" disabled={!isCurrent} onClick={() => apply(fix)}>
          Fix: {fix.label}
        </button>
      )}
      {error && (
        <p class="bad" role="alert">
          {isBoard && !isInput ? error.message : errorLine(error, isInput)} {error.hint}
        </p>
      )}
      {notes.map((note) => (
        <p key={note} class="muted">
          {note}
        </p>
      ))}
    </section>
  );
}
