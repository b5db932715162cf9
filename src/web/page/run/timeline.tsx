import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Breakpoints, Subject } from '../../protocol.js';
import { runner } from '../ask.js';
import { Icon, type IconName } from '../controls/icon-button.js';
import { useShortcuts } from '../controls/keys.js';
import type { RunState } from './use-run.js';

interface Props {
  readonly run: RunState;
  readonly breakpoints: Breakpoints;
  /** Called when a person moves through the run. */
  onUse(): void;
}

interface Control {
  readonly icon: IconName;
  /** What stands on the button. It is part of the `label`, which a screen reader says. */
  readonly name: string;
  readonly label: string;
  /** A key that works everywhere, and one that works where it has no other use. */
  readonly shortcut?: string;
  readonly plainKey?: string;
  /** False while there is nothing to do. */
  readonly act: (() => void) | false;
}

/** The playing speeds to choose from, in steps a second. */
const SPEEDS = [1, 4, 15, 60, 1000, 100_000];

function bindings(controls: readonly Control[], kind: 'shortcut' | 'plainKey'): Record<string, Control['act']> {
  return Object.fromEntries(controls.flatMap((one) => (one[kind] ? [[one[kind], one.act]] : [])));
}

export function Timeline({ run, breakpoints, onUse }: Props): JSX.Element {
  const { subject, step, goTo, isCurrent } = run;
  const last = run.summary?.last ?? 0;
  // A number that is being typed is left alone, even while it is beyond the run.
  const [typed, setTyped] = useState<{ text: string; step: number }>();
  const [speed, setSpeed] = useState(4);
  const [started, setPlay] = useState<{ subject: Subject; from: number; to: number }>();
  const play = started?.subject === subject ? started : undefined;
  const direction = play ? Math.sign(play.to - play.from) : 0;

  useEffect(() => {
    if (!play) return undefined;
    const startedAt = performance.now();
    let request = requestAnimationFrame(function tick() {
      const due = Math.floor(((performance.now() - startedAt) * speed) / 1000);
      const made = Math.min(Math.abs(play.to - play.from), due);
      goTo(play.from + direction * made);
      if (play.from + direction * made === play.to) setPlay(undefined);
      else request = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(request);
  }, [play, direction, speed, goTo]);

  const jump = (to: number): void => {
    setPlay(undefined);
    goTo(to);
    onUse();
  };
  /** A handler that goes to the next breakpoint in one direction. At the timeline's end, it starts over. */
  const toStop = (isForward: boolean, go: (from: number, to: number) => void) => (): void => {
    const [start, end] = isForward ? [0, last] : [last, 0];
    const from = step === end ? start : step;
    // On starting over, a breakpoint on the very first instruction has not been passed yet.
    const searchedFrom = isForward && step === end ? -1 : from;
    onUse();
    run.search(runner.ask('stop', subject, searchedFrom, isForward, breakpoints), (stop) => go(from, stop ?? end));
  };
  const canMove = isCurrent && last > 0;
  const [hasPast, hasFuture] = [canMove && step > 0, canMove && step < last];
  const position = { min: 0, max: last, value: step, disabled: last === 0 };
  const playing = (way: 1 | -1, control: Omit<Control, 'act'>): Control =>
    direction === way
      ? { ...control, icon: 'pause', name: 'Pause', label: 'Pause', act: () => jump(step) }
      : { ...control, act: canMove && toStop(way > 0, (from, to) => setPlay({ subject, from, to })) };
  const jumpToStop = (isForward: boolean): Control['act'] => canMove && toStop(isForward, (_, to) => jump(to));

  const controls: Control[] = [
    { icon: 'first', name: 'Start', label: 'To the start', plainKey: 'Home', act: hasPast && (() => jump(0)) },
    {
      icon: 'toStopBack',
      name: 'Previous',
      label: 'Previous breakpoint',
      shortcut: 'Shift-F4',
      act: jumpToStop(false),
    },
    playing(-1, { icon: 'playBack', name: 'Reverse', label: 'Play in reverse', shortcut: 'Shift-F8' }),
    {
      icon: 'back',
      name: 'Back',
      label: 'Step back',
      shortcut: 'Shift-F10',
      plainKey: 'ArrowLeft',
      act: hasPast && (() => jump(step - 1)),
    },
    {
      icon: 'step',
      name: 'Step',
      label: 'Step forward',
      shortcut: 'F10',
      plainKey: 'ArrowRight',
      act: hasFuture && (() => jump(step + 1)),
    },
    playing(1, { icon: 'play', name: 'Play', label: 'Play', shortcut: 'F8' }),
    { icon: 'toStop', name: 'Next', label: 'Next breakpoint', shortcut: 'F4', act: jumpToStop(true) },
    { icon: 'last', name: 'End', label: 'To the end', plainKey: 'End', act: hasFuture && (() => jump(last)) },
  ];
  useShortcuts(bindings(controls, 'shortcut'));
  useShortcuts(bindings(controls, 'plainKey'), 'input, textarea, select, output, .text, .board, .palette, .values');
  const hasBreakpoints = breakpoints.lines.length + breakpoints.squares.length > 0;

  return (
    <section class="card timeline" aria-label="Timeline">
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
          style={{ '--digits': String(last).length }}
          {...position}
          value={typed?.step === step ? typed.text : step}
          onInput={({ currentTarget: { value, valueAsNumber } }) => {
            const wanted = value ? Math.max(0, Math.min(last, Math.round(valueAsNumber))) : step;
            setTyped({ text: value, step: wanted });
            jump(wanted);
          }}
          onChange={() => setTyped(undefined)}
          onBlur={() => setTyped(undefined)}
        />
        <select
          aria-label="Speed, in steps a second"
          value={speed}
          onChange={({ currentTarget }) => {
            setSpeed(Number(currentTarget.value));
            setPlay(play && { ...play, from: step });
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
        {controls.map(
          ({ icon, name, label, shortcut, plainKey, act }, index) =>
            (hasBreakpoints || !icon.startsWith('toStop')) && (
              <button
                key={index}
                type="button"
                class={shortcut === 'F8' ? 'main' : undefined}
                aria-label={label}
                title={`${label} (${shortcut ?? plainKey})`}
                aria-disabled={!act}
                onClick={act || undefined}
              >
                <Icon name={icon} />
                {name}
              </button>
            ),
        )}
      </div>
      <p class="key-help muted">F10 steps and F8 plays. With Shift they go backwards.</p>
    </section>
  );
}
