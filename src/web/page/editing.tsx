import type { ComponentChildren, JSX } from 'preact';
import type { Span } from '../../common/problem.js';
import type { InstructionEntry } from '../../machines/contract.js';
import type { Frame } from '../protocol.js';
import type { Draft } from './drafts.js';

/** What the board and the text editor are both given. */
export interface Editing {
  readonly draft: Draft;
  change(changes: Partial<Draft>, isTyping?: boolean): void;
  /** Undefined while the text is newer than the run. */
  readonly frame: Frame | undefined;
  readonly errorSpan: Span | undefined;
  /** What to show right under the program. */
  readonly children: ComponentChildren;
}

export function Rule({ entry, otherwise }: { entry: InstructionEntry | undefined; otherwise: string }): JSX.Element {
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
