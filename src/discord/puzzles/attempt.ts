import { shortened } from '../../common/words.js';
import { trimLines } from '../../intake/write-message.js';
import type { Dump } from '../../jobs/dump.js';
import { LANGUAGES } from '../../machines/registry.js';
import { exampleLines, mustHalt } from '../../puzzles/verdict.js';
import { type Code, isExact, type Request, textAsSent } from '../../records/request.js';
import { loopLine } from '../../render/run-text.js';
import { runGuarded } from '../../sandbox/guarded.js';
import { exampleRun, type Judged, judgeCode } from '../../sandbox/judging.js';
import type { Context } from '../interactions/context.js';
import type { Button } from '../messages/components.js';
import { codeBlock, lines, narrowBlock, plain } from '../messages/markdown.js';
import type { ReplyFile } from '../messages/reply.js';
import { pictureOf } from '../programs/dump.js';
import { errorText, noteLines } from '../programs/result-text.js';
import { remember, viewButton } from '../programs/view.js';
import { workbenchButton } from '../programs/workbench.js';
import { keepDraft, type Task } from './task.js';

const MAX_SHOWN_CODE = 600;

/** What there is to show of some code on a task's examples. */
export interface Explanation {
  readonly text: string;
  readonly files: readonly ReplyFile[];
  readonly isGrid: boolean;
  /** The stored run on the example, for the debugger. Undefined if the code did not run. */
  readonly runId: string | undefined;
  readonly workbench?: Button;
}

/** Judges code on the shown examples alone, and keeps it as the person's draft. */
export async function tryExamples(task: Task, code: Code, context: Context): Promise<Judged> {
  const puzzle = { ...task.puzzle, tests: [], draw: undefined };
  const judged = await judgeCode(context.job, code, { puzzle, seed: '' });
  await keepDraft(task, judged, context);
  return judged;
}

/**
 * The program, what went wrong on the first example that it fails, and for a grid its picture with the path taken.
 *
 * @param backTo the buttons by which the debugger leads back to the task
 */
export async function explainAttempt(
  { puzzle, contestId }: Task,
  { code, verdict }: Judged,
  backTo: Request['backTo'],
  context: Context,
): Promise<Explanation> {
  const { language, rejection, failedExample } = verdict;
  const isGrid =
    language !== null && puzzle.languages.includes(language) && LANGUAGES[language].squaresIn !== undefined;
  const listing = (source: string): string => codeBlock(shortened(trimLines(source), MAX_SHOWN_CODE), language ?? '');
  if (rejection || !isExact(code))
    return { text: lines(listing(textAsSent(code)), errorText(rejection)), files: [], isGrid, runId: undefined };

  const request = { ...exampleRun(code, puzzle, verdict), backTo, hasContestInput: contestId !== undefined };
  const dump = isGrid ? await runGuarded(context.job, 'dump', { request }) : undefined;
  const { report } = dump ?? (await runGuarded(context.job, 'run', { request }));
  const loop = failedExample && mustHalt(verdict, puzzle) && loopLine(report);
  const runId = await remember(request, context);
  return {
    text: lines(
      listing(code.source),
      failedExample && narrowBlock(exampleLines(failedExample)),
      errorText(failedExample?.error),
      loop && `🔁 ${plain(loop)}`,
      noteLines(failedExample ? report : verdict),
    ),
    files: dump && 'png' in dump ? [pictureOf(dump as Dump)] : [],
    isGrid,
    runId,
    workbench: runId === undefined ? undefined : workbenchButton(context.settings, { id: runId, code: request }),
  };
}

export function debugButton({ runId }: Explanation, how: 'open' | 'turn'): Button | undefined {
  return runId === undefined ? undefined : viewButton('Debug', how, runId, 'debug');
}
