import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { loopLine, statusLine } from '../../render/run-text.js';
import type { Breakpoints, Subject } from '../protocol.js';
import { messageFor, runner } from './ask.js';
import { IconButton } from './icon-button.js';
import { isBlank, type RunState } from './use-run.js';

interface Props {
  readonly subject: Subject;
  readonly run: RunState;
  readonly breakpoints: Breakpoints;
  tell(notice: string): void;
}

/** Steps a second. */
const SPEEDS = [1, 4, 15, 60, 1000, 100_000];

/** One line about the result, for the timeline, because on a phone the result itself is often off the screen. */
function glanceAt({ summary, frame }: RunState): string {
  if (!summary || isBlank(summary)) return '';
  const { report, last } = summary;
  if (frame && frame.step !== last) return frame.progress[0].join(': ');
  if (report.error || report.status !== 'halted')
    return report.error?.message ?? loopLine(report) ?? statusLine(report);
  return `Output: ${frame?.output.replaceAll('\n', ' ') || 'nothing'}`;
}

export function Transport({ subject, run, breakpoints, tell }: Props): JSX.Element {
  const { step, goTo, isCurrent } = run;
  const last = run.summary?.last ?? 0;
  const [speed, setSpeed] = useState(4);
  const [playing, setPlaying] = useState<{ subject: Subject; from: number; to: number }>();
  const play = playing?.subject === subject ? playing : undefined;
  const direction = play ? Math.sign(play.to - play.from) : 0;

  useEffect(() => {
    if (!play) return undefined;
    const startedAt = performance.now();
    let request = requestAnimationFrame(function tick() {
      const due = Math.floor(((performance.now() - startedAt) * speed) / 1000);
      const made = Math.min(Math.abs(play.to - play.from), due);
      goTo(play.from + direction * made);
      if (play.from + direction * made === play.to) setPlaying(undefined);
      else request = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(request);
  }, [play, direction, speed, goTo]);

  const jump = (to: number): void => {
    setPlaying(undefined);
    goTo(to);
  };
  /** A handler that goes to the next breakpoint in one direction. At the timeline's end, it starts over. */
  const toStop = (isForward: boolean, go: (from: number, to: number) => void) => async (): Promise<void> => {
    const [start, end] = isForward ? [0, last] : [last, 0];
    const from = step === end ? start : step;
    try {
      go(from, (await runner.ask('stop', subject, from, isForward, breakpoints)) ?? end);
    } catch (error) {
      tell(messageFor(error));
    }
  };
  const canMove = isCurrent && last > 0;
  const [hasPast, hasFuture] = [canMove && step > 0, canMove && step < last];
  const position = { min: 0, max: last, value: step, disabled: last === 0 };
  const playButton = (way: 1 | -1, label: string): JSX.Element => (
    <IconButton
      icon={direction === way ? 'pause' : way > 0 ? 'play' : 'playBack'}
      label={direction === way ? 'Pause' : label}
      isMain={way > 0}
      onClick={
        canMove &&
        (direction === way ? () => jump(step) : toStop(way > 0, (from, to) => setPlaying({ subject, from, to })))
      }
    />
  );

  return (
    <section class="card transport" aria-label="Timeline">
      <p class="glance" aria-hidden="true">
        {glanceAt(run)}
      </p>
      <div class="scrub">
        <input
          type="range"
          aria-label="Timeline"
          {...position}
          onInput={({ currentTarget }) => jump(currentTarget.valueAsNumber)}
        />
        <input
          type="number"
          aria-label="Step number"
          {...position}
          onInput={({ currentTarget }) => currentTarget.value && jump(currentTarget.valueAsNumber)}
        />
        <select
          aria-label="Speed, in steps a second"
          value={speed}
          onChange={({ currentTarget }) => {
            setSpeed(Number(currentTarget.value));
            setPlaying(play && { ...play, from: step });
          }}
        >
          {SPEEDS.map((one) => (
            <option key={one} value={one}>
              {one < 1000 ? one : `${one / 1000}k`}/s
            </option>
          ))}
        </select>
      </div>
      <div class="keys">
        <IconButton icon="first" label="To the start" onClick={hasPast && (() => jump(0))} />
        <IconButton
          icon="toStopBack"
          label="Previous breakpoint"
          onClick={canMove && toStop(false, (_, to) => jump(to))}
        />
        {playButton(-1, 'Play backwards')}
        <IconButton icon="back" label="Step back" onClick={hasPast && (() => jump(step - 1))} />
        <IconButton icon="step" label="Step forward" onClick={hasFuture && (() => jump(step + 1))} />
        {playButton(1, 'Play')}
        <IconButton icon="toStop" label="Next breakpoint" onClick={canMove && toStop(true, (_, to) => jump(to))} />
        <IconButton icon="last" label="To the end" onClick={hasFuture && (() => jump(last))} />
      </div>
    </section>
  );
}
