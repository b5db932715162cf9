import { useCallback, useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { emptyReport } from '../../machines/report.js';
import type { Frame, Subject, Summary } from '../protocol.js';
import { messageFor, runner } from './ask.js';

const TYPING_PAUSE_MS = 80;

export interface RunState {
  /** Undefined until the worker first answers. After an edit, the old summary stays until the new one comes. */
  readonly summary: Summary | undefined;
  readonly frame: Frame | undefined;
  /** Whether `summary` and `frame` belong to the program as it now is. */
  readonly isCurrent: boolean;
  /** The step that is wanted, which the frame may still be catching up with. */
  readonly step: number;
  goTo(step: number): void;
}

interface Answered {
  readonly subject: Subject;
  readonly summary: Summary;
  readonly frame?: Frame;
}

function stoppedSummary({ language }: Subject, error: unknown): Summary {
  return { report: emptyReport(language, 'resource-limit', { code: 'stopped', message: messageFor(error) }) };
}

/** Runs the program whenever it changes, and opens it at its end. */
export function useRun(subject: Subject): RunState {
  const [answered, setAnswered] = useState<Answered>();
  const [step, setStep] = useState(0);
  const [isSeeking, setSeeking] = useState(false);
  const isCurrent = answered?.subject === subject;

  useEffect(() => {
    let isWanted = true;
    const timer = setTimeout(async () => {
      runner.abandonIfSlow();
      try {
        const summary = await runner.ask('summary', subject);
        const frame =
          isWanted && summary.last !== undefined ? await runner.ask('frame', subject, summary.last) : undefined;
        if (!isWanted) return;
        setStep(summary.last ?? 0);
        setAnswered({ subject, summary, frame });
      } catch (error) {
        if (isWanted) setAnswered({ subject, summary: stoppedSummary(subject, error) });
      }
    }, TYPING_PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [subject]);

  // One frame is asked for at a time, so that a fast drag skips steps and never queues them.
  useLayoutEffect(() => {
    if (isSeeking || !isCurrent || !answered.frame || answered.frame.step === step) return;
    const show = (change: Partial<Answered>): void => {
      setAnswered((now) => (now?.subject === subject ? { ...now, ...change } : now));
      setSeeking(false);
    };
    setSeeking(true);
    runner.ask('frame', subject, step).then(
      (frame) => show({ frame }),
      (error) => show({ summary: stoppedSummary(subject, error), frame: undefined }),
    );
  }, [subject, answered, isCurrent, isSeeking, step]);

  const last = answered?.summary.last ?? 0;
  const goTo = useCallback((to: number) => setStep(Math.max(0, Math.min(last, Math.round(to) || 0))), [last]);
  return { summary: answered?.summary, frame: answered?.frame, isCurrent, step, goTo };
}

/** Whether the only error is that the program is empty, which the page does not show as a mistake. */
export function isBlank(summary: Summary | undefined): boolean {
  return summary?.report.error?.code === 'empty-program';
}
