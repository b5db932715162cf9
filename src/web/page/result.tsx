import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { grouped } from '../../common/words.js';
import { DEFAULT_LIMITS } from '../../jobs/limits.js';
import { LANGUAGES } from '../../machines/registry.js';
import type { Report } from '../../machines/report.js';
import { NOT_NUMBERS_NOTE, numbersAsText } from '../../machines/text.js';
import { errorLine, loopLine, statusLine } from '../../render/run-text.js';
import type { Subject, Value, ValueGroup } from '../protocol.js';
import { messageFor, runner } from './ask.js';
import { QuickFix } from './quick-fix.js';
import type { Edits } from './use-history.js';
import { isBlank, type RunState } from './use-run.js';

interface Props {
  readonly subject: Subject;
  /** The input as the person wrote it. */
  readonly typed: string;
  readonly run: RunState;
  readonly change: Edits['change'];
  raiseCap(): void;
  tell(notice: string): void;
}

const PLACEHOLDERS = {
  numbers: 'Such as 84 36',
  letters: 'Up to four letters',
  text: String.raw`Text. On one line, \n is a line break`,
};

interface EndingProps {
  readonly report: Report;
  readonly isAhead: boolean;
  raiseCap(): void;
  /** Any quick fix. It goes above the notes, which may fill a phone's screen. */
  readonly children: ComponentChildren;
}

function Ending({ report, isAhead, raiseCap, children }: EndingProps): JSX.Element {
  const { status, steps, error, notes } = report;
  const loop = loopLine(report);
  const highest = DEFAULT_LIMITS.maxSteps;
  return (
    <div aria-live="polite" class="ending">
      <p class={`status ${status === 'halted' ? 'good' : error ? 'bad' : 'warn'}`}>
        {loop ?? `${isAhead ? 'In the end: ' : ''}${statusLine(report)}`}
      </p>
      {error && status !== 'syntax-error' && (
        <p class="message bad">
          {errorLine(error, status === 'input-error')} {error.hint}
        </p>
      )}
      {status === 'step-limit' && !loop && steps < highest && (
        <button type="button" onClick={raiseCap}>
          Allow {grouped(highest)} steps
        </button>
      )}
      {status !== 'syntax-error' && children}
      {notes.map((note) => (
        <p key={note} class="muted">
          {note}
        </p>
      ))}
    </div>
  );
}

function Group({ group, findWrite }: { group: ValueGroup; findWrite(watch: string): void }): JSX.Element {
  const chip = ({ label, text, watch, isMarked }: Value): JSX.Element => {
    const style = isMarked ? 'value marked' : 'value';
    const content = (
      <>
        {label && <small>{label}</small>} {text}
      </>
    );
    if (!watch) return <span class={style}>{content}</span>;
    return (
      <button type="button" class={style} title={`Find what last wrote ${watch}`} onClick={() => findWrite(watch)}>
        {content}
      </button>
    );
  };
  return (
    <div>
      <h3>
        {group.title} <span>{group.remark}</span>
      </h3>
      <div class="values">{group.values.map(chip)}</div>
    </div>
  );
}

export function Result({ subject, typed, run, change, raiseCap, tell }: Props): JSX.Element {
  const { summary, frame, step, goTo, isCurrent } = run;
  const isMidRun = frame !== undefined && frame.step !== summary?.last;
  const output = useRef<HTMLOutputElement>(null);
  useLayoutEffect(() => {
    if (frame?.output) output.current?.scrollTo(0, output.current.scrollHeight);
  }, [frame?.output]);

  const findWrite = async (watch: string): Promise<void> => {
    const before = await runner.ask('lastWrite', subject, step, watch).catch(messageFor);
    if (typeof before === 'number') goTo(before);
    tell(
      typeof before === 'number'
        ? `${watch} was last written by step ${grouped(before + 1)}. This is the moment before it.`
        : (before ?? `Nothing has written ${watch} yet.`),
    );
  };

  return (
    <>
      <section class="card" aria-label="Input and output" aria-busy={!isCurrent}>
        <label>
          <span class="caption">Input</span>
          <textarea
            rows={Math.min(4, typed.split('\n').length)}
            spellcheck={false}
            autocapitalize="off"
            autocomplete="off"
            placeholder={PLACEHOLDERS[subject.asNumbers ? 'numbers' : LANGUAGES[subject.language].values]}
            value={typed}
            onInput={({ currentTarget }) => change({ input: currentTarget.value })}
          />
        </label>
        {subject.asNumbers && numbersAsText(typed) === undefined && <p class="muted">{NOT_NUMBERS_NOTE}</p>}
        <div>
          <h3>Output {isMidRun && <span>so far</span>}</h3>
          <output ref={output} aria-label="Output" aria-live="off">
            {frame?.output}
          </output>
        </div>
        {summary && !isBlank(summary) && (
          <Ending report={summary.report} isAhead={isMidRun} raiseCap={raiseCap}>
            <QuickFix run={run} change={change} />
          </Ending>
        )}
      </section>
      {frame && (
        <section class="card" aria-label="Machine" aria-busy={!isCurrent} data-step={frame.step}>
          <dl>
            {frame.progress.map(([label, text]) => (
              <div key={label} class="progress">
                <dt class="caption">{label}</dt>
                <dd>{text}</dd>
              </div>
            ))}
          </dl>
          {frame.groups.map((group) => (
            <Group key={group.title} group={group} findWrite={findWrite} />
          ))}
          {frame.groups.some(({ values }) => values.some(({ watch }) => watch)) && (
            <p class="muted">Tap a value that has a border to find what last wrote it.</p>
          )}
        </section>
      )}
    </>
  );
}
