import type { JSX } from 'preact';
import type { Span } from '../../../common/problem.js';
import type { InstructionEntry } from '../../../machines/contract.js';
import type { Breakpoints, Frame } from '../../protocol.js';
import type { Draft } from '../work/draft.js';

/** What the board and the text editor are both given. */
export interface Editing {
  readonly draft: Draft;
  /** The draft's breakpoints, each moved to the instruction at which it stops. */
  readonly breakpoints: Breakpoints;
  change(changes: Partial<Draft>, isTyping?: boolean): void;
  /** Reads pasted text as a chat message if it is one, and otherwise calls `insert` with its code. */
  paste(text: string, insert: (code: string) => void): void;
  /** The moment of the run that is shown. Undefined while the text is newer than the run. */
  readonly frame: Frame | undefined;
  /** Whether the frame is the timeline's last. */
  readonly isEnd: boolean;
  readonly errorSpan: Span | undefined;
  /** What the run has found wrong, to show right under the program. */
  readonly findings: JSX.Element | undefined;
}

export function Rule({
  entry,
  otherwise = '',
}: {
  entry: InstructionEntry | undefined;
  otherwise?: string;
}): JSX.Element {
  return (
    <p class="rule">
      {entry ? (
        <>
          <code>{entry.spellings[0]}</code> {entry.rule}
        </>
      ) : (
        otherwise
      )}
    </p>
  );
}
