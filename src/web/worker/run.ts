import { reject } from '../../common/problem.js';
import { Timeline } from '../../inspect/timeline.js';
import { DEFAULT_LIMITS } from '../../jobs/limits.js';
import { load, outcomeAt } from '../../jobs/load.js';
import { fromTyped } from '../../machines/registry.js';
import type { Subject, Summary } from '../protocol.js';

interface Run {
  readonly summary: Summary;
  readonly timeline?: Timeline;
}

let latest: { readonly key: string; readonly run: Run } | undefined;

function start(subject: Subject): Run {
  const loaded = load({ ...subject, input: fromTyped(subject.language, subject.input) }, DEFAULT_LIMITS);
  if ('report' in loaded) return { summary: loaded };
  const { timeline } = loaded;
  const { report, errorSpan } = outcomeAt(loaded, timeline.at(timeline.replay.maxSteps));
  const { steps, loop, status } = report;
  const last = loop ? Math.min(steps, loop.from - 1 + 2 * loop.period) : steps;
  // Frames carry the output. The report needs it only to say how much was printed before the cap.
  const output = status === 'output-limit' ? report.output : [];
  return {
    summary: { report: { ...report, output }, errorSpan, last },
    timeline: loop ? new Timeline({ ...timeline.replay, maxSteps: last }) : timeline,
  };
}

export function runOf(subject: Subject): Run {
  const key = JSON.stringify(subject);
  if (latest?.key !== key) latest = { key, run: start(subject) };
  return latest.run;
}

export function timelineOf(subject: Subject): Timeline {
  return runOf(subject).timeline ?? reject('not-run', 'The program has an error, so it has not run.');
}
