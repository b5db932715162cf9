import { useCallback, useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { emptyReport } from '../../../machines/report.js';
import type { Frame, Progress, Subject, Summary } from '../../protocol.js';
import { messageFor, runner, wasStopped } from '../ask.js';
import { tell } from '../controls/notice.js';

const TYPING_PAUSE_MS = 80;
/** Work is shown as running only after this long, so that the page does not flicker with every keystroke. */
const SLOW_MS = 400;

export interface RunState {
  readonly subject: Subject;
  /** Undefined until the worker first answers. After an edit, the old summary stays until the new one comes. */
  readonly summary: Summary | undefined;
  readonly frame: Frame | undefined;
  /** Whether `summary` and `frame` belong to the program as it now is. */
  readonly isCurrent: boolean;
  readonly progress: Progress | undefined;
  /** Whether the run, or a search in it, has taken long enough to be shown as running. */
  readonly isSlow: boolean;
  /** The step that is wanted, which the frame may still be catching up with. */
  readonly step: number;
  goTo(step: number): void;
  /** Waits for a search in the run, which Stop may end. `found` is skipped if it fails or the program changes. */
  search<Result>(asked: Promise<Result>, found: (result: Result) => void): void;
  stop(): void;
  keepRunning(): void;
}

interface Answered {
  readonly subject: Subject;
  readonly summary: Summary;
  readonly frame?: Frame;
}

function failedSummary({ language }: Subject, error: unknown): Summary {
  const report = emptyReport(language, 'resource-limit', { code: 'stopped', message: messageFor(error) });
  return { report, printout: { text: '', lines: 0, columns: 0 } };
}

/** Whether one piece of work, which `work` stands for, has lasted a while. */
function useSlow(work: unknown): boolean {
  const [slow, setSlow] = useState<unknown>();
  useEffect(() => {
    const timer = work === undefined ? undefined : setTimeout(() => setSlow(() => work), SLOW_MS);
    return () => clearTimeout(timer);
  }, [work]);
  return work !== undefined && slow === work;
}

/**
 * Runs the program whenever it changes. An edit keeps the position: at the same step, or at the end if it was there.
 *
 * @param linkedStep the step to open at, if not the end
 */
export function useRun(program: Subject, linkedStep?: number): RunState {
  // A link's step, Keep running and Stop hold until the next edit, which could bring an endless loop.
  const [chosen, choose] = useState({ program, subject: { ...program, linkedStep } as Subject });
  const subject = chosen.program === program ? chosen.subject : program;
  const [answered, setAnswered] = useState<Answered>();
  const [running, setRunning] = useState<{ subject: Subject; progress: Progress }>();
  const [position, setPosition] = useState(linkedStep ?? Number.POSITIVE_INFINITY);
  const [seeking, setSeeking] = useState<Promise<unknown>>();
  const [searching, setSearching] = useState<Promise<unknown>>();
  const latest = useRef({ subject, position });
  latest.current = { subject, position };

  const isCurrent = answered?.subject === subject;
  const progress = !isCurrent && running?.subject === subject ? running.progress : undefined;
  const last = answered?.summary.last ?? 0;
  const step = Math.min(position, last);

  useEffect(() => {
    let isOver = false;
    const isWanted = (): boolean => !isOver && latest.current.subject === subject;
    const run = async (): Promise<void> => {
      await runner.makeFree();
      while (isWanted()) {
        const summary = await runner.ask('run', subject);
        if (!isWanted()) return;
        if ('report' in summary) {
          const at = Math.min(latest.current.position, summary.last ?? -1);
          const frame = at < 0 ? undefined : await runner.ask('frame', subject, at);
          if (isWanted()) setAnswered({ subject, summary, frame });
          return;
        }
        setRunning({ subject, progress: summary });
      }
    };
    const fail = (error: unknown): void => {
      if (isWanted()) setAnswered({ subject, summary: failedSummary(subject, error) });
    };
    const timer = setTimeout(() => run().catch(fail), TYPING_PAUSE_MS);
    return () => {
      isOver = true;
      clearTimeout(timer);
    };
  }, [subject]);

  // One frame is asked for at a time, so that a fast drag skips steps and never queues them.
  useLayoutEffect(() => {
    const shown = isCurrent && answered.frame;
    if (seeking || !shown || shown.step === step) return;
    const asked = runner.ask('frame', subject, step).then(
      (frame) => setAnswered((now) => (now?.subject === subject ? { ...now, frame } : now)),
      (error) => {
        if (latest.current.subject !== subject) return;
        setPosition(shown.step);
        if (!wasStopped(error)) tell(messageFor(error));
      },
    );
    setSeeking(asked);
    asked.then(() => setSeeking(undefined));
  }, [subject, answered, isCurrent, seeking, step]);

  const goTo = useCallback(
    (to: number) => setPosition(to >= last ? Number.POSITIVE_INFINITY : Math.max(0, Math.round(to) || 0)),
    [last],
  );
  return {
    subject,
    summary: answered?.summary,
    frame: answered?.frame,
    isCurrent,
    progress,
    isSlow: useSlow(isCurrent ? (searching ?? seeking) : subject) || (!isCurrent && subject.isUncapped === true),
    step,
    goTo,
    async search(asked, found) {
      setSearching(asked);
      try {
        const result = await asked;
        if (latest.current.subject === subject) found(result);
      } catch (error) {
        if (!wasStopped(error)) tell(messageFor(error));
      }
      setSearching((now) => (now === asked ? undefined : now));
    },
    stop() {
      if (isCurrent) runner.stop();
      else choose({ program, subject: { ...subject, stoppedAt: progress?.steps ?? 0 } });
    },
    keepRunning() {
      setPosition(Number.POSITIVE_INFINITY);
      choose({ program, subject: { ...program, isUncapped: true } });
    },
  };
}
