import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { LANGUAGES } from '../../../machines/registry.js';
import { NOT_NUMBERS_NOTE, numbersAsText } from '../../../machines/text.js';
import { Dialog } from '../controls/dialog.js';
import { IconButton } from '../controls/icon-button.js';
import { SCROLLS } from '../controls/keys.js';
import { agreeingLength, type Expected } from '../exercise/expected.js';
import type { Edits } from '../work/use-edits.js';
import { Status } from './status.js';
import type { RunState } from './use-run.js';

interface Props {
  readonly edits: Edits;
  readonly run: RunState;
  /** The expected output, while the input is that of a known test. */
  readonly expected: Expected | undefined;
}

const PLACEHOLDERS = {
  numbers: 'Like 84 36',
  letters: '0–4 letters',
  text: String.raw`Text, with \n`,
};

/** Text of this many lines gets a large box. */
const MANY_LINES = 8;
const WIDEST_PICTURE = 200;

interface PrintedProps {
  readonly label: string;
  readonly text: string;
  /** The offset from which the text is marked as differing. */
  readonly wrongFrom?: number;
}

/** Keeps in view the first difference, or else what was printed last. */
function Printed({ label, text, wrongFrom = text.length }: PrintedProps): JSX.Element {
  const box = useRef<HTMLOutputElement>(null);
  useLayoutEffect(() => {
    const outer = box.current;
    const mark = outer?.querySelector('mark');
    if (mark) outer?.scrollTo(mark.offsetLeft - outer.clientWidth / 2, mark.offsetTop - outer.clientHeight / 3);
    else outer?.scrollTo(0, outer.scrollHeight);
  }, [text, wrongFrom]);
  return (
    <output ref={box} aria-label={label} aria-live="off" {...SCROLLS}>
      {text.slice(0, wrongFrom)}
      {wrongFrom < text.length && <mark>{text.slice(wrongFrom)}</mark>}
    </output>
  );
}

export function InputOutput({ edits: { draft, change }, run, expected }: Props): JSX.Element {
  const { subject, summary, progress, frame, isCurrent, isSlow } = run;
  const [isEnlarged, setEnlarged] = useState(false);
  const values = subject.asNumbers ? 'numbers' : LANGUAGES[subject.language].values;
  const live = isSlow ? progress : undefined;
  const output = live?.printout.text ?? frame?.output ?? '';
  const isMidRun = live !== undefined || (frame !== undefined && frame.step !== summary?.last);
  const { lines = 0, columns = 0 } = (live ?? summary)?.printout ?? {};
  // A picture is made small enough to be seen whole. A long list is for reading, so it scrolls instead.
  const fitted = lines <= columns && columns <= WIDEST_PICTURE ? { lines, columns } : { lines: 1, columns: 1 };
  const agreed = expected && frame && isCurrent ? agreeingLength(output, expected, values) : undefined;

  const actual = (
    <Printed
      label="Output"
      text={output}
      wrongFrom={expected?.isPrefix && agreed === expected.text.length ? undefined : agreed}
    />
  );
  const wanted = expected && (
    <Printed label="Expected" text={expected.text} wrongFrom={isMidRun ? undefined : agreed} />
  );
  const expectedCaption = (
    <h3>
      Expected <span>{expected?.remark}</span>
    </h3>
  );
  return (
    <section
      class={`card input-output ${values === 'numbers' ? 'numbers' : lines >= MANY_LINES ? 'picture' : ''}`}
      style={{ '--lines': fitted.lines, '--columns': fitted.columns }}
      aria-label="Input and output"
      aria-busy={!isCurrent}
    >
      <div class="boxes">
        <label class="input">
          <span class="caption">Input</span>
          <textarea
            rows={Math.min(3, draft.input.split('\n').length)}
            wrap="off"
            spellcheck={false}
            autocapitalize="off"
            autocomplete="off"
            autocorrect="off"
            placeholder={expected ? 'none' : PLACEHOLDERS[values]}
            value={draft.input}
            onInput={({ currentTarget }) => change({ input: currentTarget.value }, true)}
          />
        </label>
        <div class="actual">
          <h3>Output {isMidRun && <span>so far</span>}</h3>
          {actual}
          {(lines > 1 || columns > 12) && (
            <IconButton icon="enlarge" label="Enlarge the output" onClick={() => setEnlarged(true)} />
          )}
        </div>
        {expected && (
          <div>
            {expectedCaption}
            {wanted}
          </div>
        )}
      </div>
      {subject.asNumbers && numbersAsText(draft.input) === undefined && <p class="muted">{NOT_NUMBERS_NOTE}</p>}
      <Status run={run} />
      {isEnlarged && (
        <Dialog title="Output" close={() => setEnlarged(false)}>
          {actual}
          {expected && expectedCaption}
          {wanted}
        </Dialog>
      )}
    </section>
  );
}
