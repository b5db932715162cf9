import { attempt, reject } from '../../common/problem.js';
import { findLoop } from '../../inspect/loops.js';
import type { Replay } from '../../inspect/replay.js';
import { Timeline } from '../../inspect/timeline.js';
import { DEFAULT_LIMITS } from '../../jobs/limits.js';
import { fromTyped, LANGUAGES } from '../../machines/registry.js';
import { emptyReport, type Report } from '../../machines/report.js';
import { finalStatus, outputCap, parseProgram, startMachine, toRunError } from '../../machines/run.js';
import type { Subject, Summary } from '../protocol.js';

interface Run {
  readonly summary: Summary;
  readonly timeline?: Timeline;
}

const MAX_PROOF_MS = 400;

let latest: { readonly key: string; readonly run: Run } | undefined;

/** An editor's text is the program as it stands, so nothing is detected or repaired. */
function start({ language, source, input, maxSteps }: Subject): Run {
  const { maxBytes, maxOutput } = DEFAULT_LIMITS;
  const program = attempt(() => parseProgram(LANGUAGES[language], source, maxBytes));
  if (!program.ok) {
    const report = emptyReport(language, 'syntax-error', toRunError(program.problem, source));
    return { summary: { report, errorSpan: program.problem.span } };
  }
  const given = fromTyped(language, input);
  const replay: Replay = {
    maxSteps,
    probe: program.value.probe,
    start: (most = outputCap(LANGUAGES[language], maxOutput)) => startMachine(program.value, given, most, maxBytes),
  };
  const started = attempt(() => replay.start());
  if (!started.ok)
    return { summary: { report: emptyReport(language, 'input-error', toRunError(started.problem, given)) } };

  const timeline = new Timeline(replay);
  const machine = timeline.at(maxSteps, started.value);
  const { steps, status, fault } = machine;
  const deadline = performance.now() + MAX_PROOF_MS;
  const isCapped = status === 'running' || status === 'output-limit';
  const loop = isCapped ? findLoop(replay, Math.min(steps, 100_000), () => performance.now() > deadline) : undefined;
  const report: Report = {
    ...emptyReport(language, finalStatus(machine), fault && toRunError(fault, source)),
    steps,
    loop,
    output: status === 'output-limit' ? machine.output.map(String) : [],
    notes: machine.notes(),
  };
  const last = loop ? Math.min(steps, loop.from - 1 + 2 * loop.period) : steps;
  return {
    summary: { report, errorSpan: fault?.span, last },
    timeline: loop ? new Timeline({ ...replay, maxSteps: last }) : timeline,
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
