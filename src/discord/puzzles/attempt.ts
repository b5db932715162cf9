import { shortened } from '../../common/words.js';
import { isExact, type Request, textAsSent } from '../../formats/request.js';
import type { FailedExample, ShownTest } from '../../formats/verdict.js';
import { trimLines } from '../../intake/write-message.js';
import type { Dump } from '../../jobs/dump.js';
import type { OneTest } from '../../jobs/one-test.js';
import { LANGUAGES } from '../../machines/registry.js';
import type { Report, ShownError } from '../../machines/report.js';
import { exampleLines, mustHalt, testLines } from '../../puzzles/verdict.js';
import { loopLine } from '../../render/run-text.js';
import { runGuarded } from '../../sandbox/guarded.js';
import { exampleRun, type Judged, judgeCode, testRun } from '../../sandbox/judging.js';
import type { Context } from '../interactions/context.js';
import { type Button, button } from '../messages/components.js';
import { codeBlock, footnote, lines, narrowBlock, plain } from '../messages/markdown.js';
import type { ReplyFile } from '../messages/reply.js';
import { pictureOf } from '../programs/dump.js';
import { FIX } from '../programs/offers.js';
import { errorText, fixLine, leftOutFirst, noteLines } from '../programs/result-text.js';
import { remember, type ViewMode, viewButton } from '../programs/view.js';
import { withPicture } from '../programs/with-picture.js';
import { workbenchButton } from '../programs/workbench.js';
import { fixId } from './task.js';
import { keepDraft, type Task, type Work } from './work.js';

const MAX_SHOWN_CODE = 600;

/** What there is to show of some code on a task's examples. */
export interface Explanation {
  readonly text: string;
  readonly files: readonly ReplyFile[];
  readonly isGrid: boolean;
  /** The stored run on the example, for the debugger. Undefined if the code did not run. */
  readonly runId: string | undefined;
  /** The stored run that offers a fix, if there is one. It may be one with a syntax error. */
  readonly fixRunId?: string;
  readonly workbench?: Button;
}

/** Judges code on the shown examples alone, and keeps it as the person's draft. */
export async function tryExamples(task: Task, { code, ownInput }: Work, context: Context): Promise<Judged> {
  const puzzle = { ...task.puzzle, tests: [], draw: undefined };
  const judged = await judgeCode(context.job, code, { puzzle, seed: '' });
  await keepDraft(task, judged, context, ownInput);
  return judged;
}

interface Focus {
  /** The buttons by which the debugger leads back to the task. */
  readonly backTo: Request['backTo'];
  /** A test to explain, in place of the first example that fails. */
  readonly other?: { readonly name: string; readonly test: OneTest };
  /** Whether code that passes the examples is submitted at once, as in a round. */
  readonly submitsAtOnce?: boolean;
}

/** The program, what it does on one test, and for a grid its picture with the path taken. */
export async function explainAttempt(
  { puzzle, contestId }: Task,
  { code, verdict }: Judged,
  { backTo, other, submitsAtOnce }: Focus,
  context: Context,
): Promise<Explanation> {
  const { language, rejection, failedExample } = verdict;
  const isGrid =
    language !== null && puzzle.languages.includes(language) && LANGUAGES[language].squaresIn !== undefined;
  const listing = (source: string): string => codeBlock(shortened(trimLines(source), MAX_SHOWN_CODE), language ?? '');
  const [leftOut] = isExact(code) ? leftOutFirst({ notes: code.notes ?? [], hasLeftOut: Boolean(code.leftOut) }) : [];
  const notRun = {
    text: lines(leftOut, listing(textAsSent(code)), errorText(rejection)),
    files: [],
    isGrid,
    runId: undefined,
  };
  const isTooLarge = rejection?.code === 'over-max-size';
  // Only a syntax error may have a fix. It has a place in the source, as a gap does.
  const isSyntaxError = rejection?.line !== undefined && rejection.code !== 'gap-left';
  if (!isExact(code) || (rejection && !isSyntaxError && !isTooLarge)) return notRun;

  const test = other?.test ?? failedExample;
  const isFailed = test?.verdict !== undefined && test.verdict !== 'accepted';
  const run = other ? testRun(code, puzzle, other.test.written, isFailed) : exampleRun(code, puzzle, verdict);
  const request = { ...run, backTo, hasContestInput: contestId !== undefined };
  // Stepping through a program shows what it can do without.
  if (isTooLarge) return { ...notRun, runId: await remember(request, context) };
  const dump = isGrid ? await runGuarded(context.job, 'dump', { request }) : undefined;
  const { report } = dump ?? (await runGuarded(context.job, 'run', { request }));
  const isInDoubt = test !== undefined && test.verdict !== 'accepted';
  // A fix that changes the input is not offered, as a test's input cannot be changed.
  const offered = (rejection || isInDoubt) && report.fix?.input === undefined && fixLine(report);
  const fix = offered && lines(offered, submitsAtOnce && footnote('If it then passes the examples, Fix submits it.'));
  if (rejection)
    return fix ? { ...notRun, text: lines(notRun.text, fix), fixRunId: await remember(request, context) } : notRun;

  const loop = isInDoubt && mustHalt(test, puzzle) && loopLine(report);
  const runId = await remember(request, context);
  const { content, files } = withPicture(
    lines(
      leftOut,
      listing(code.source),
      // The failed example is shown too, unless the other test has failed itself and so explains enough.
      failedExample && !(other && isFailed) && narrowBlock(exampleLines(failedExample)),
      other && narrowBlock(testLines(other.name, other.test)),
      isInDoubt && errorText(errorIn(report, test)),
      loop && `🔁 ${plain(loop)}`,
      noteLines({ notes: (isInDoubt ? report : verdict).notes.slice(leftOut ? 1 : 0) }),
      fix,
    ),
    dump && 'png' in dump ? pictureOf(dump as Dump) : undefined,
  );
  return {
    text: content,
    files,
    isGrid,
    runId,
    fixRunId: fix ? runId : undefined,
    workbench: runId === undefined ? undefined : workbenchButton(context.settings, { id: runId, code: request }),
  };
}

/** The error to show. The run's own has the better hint, but only the judge's covers limits that tests alone have. */
function errorIn({ error }: Report, test: ShownTest | FailedExample): ShownError | undefined {
  if (test.verdict !== undefined && test.verdict !== 'runtime-error') return undefined;
  return error ?? ('error' in test ? test.error : undefined);
}

export function debugButton({ runId }: Explanation, mode: ViewMode): Button | undefined {
  return runId === undefined ? undefined : viewButton('Debug', mode, runId, 'debug');
}

/** @param loop the name of the loop that tries the fixed code */
export function fixButton(loop: string, task: Task, { fixRunId }: Explanation): Button | undefined {
  return fixRunId === undefined ? undefined : button(FIX.label, fixId(loop, task, fixRunId), { style: 'main' });
}
