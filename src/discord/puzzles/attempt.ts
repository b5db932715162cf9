import { shortened } from '../../common/words.js';
import type { Dump } from '../../jobs/dump.js';
import type { Outcome } from '../../jobs/outcome.js';
import { LANGUAGES } from '../../machines/registry.js';
import { exampleLines, mustHalt } from '../../puzzles/verdict.js';
import { type Request, textAsSent } from '../../records/request.js';
import type { Verdict } from '../../records/verdict.js';
import { loopLine } from '../../render/run-text.js';
import { runGuarded } from '../../sandbox/guarded.js';
import { exampleRun, judgeSolution } from '../../sandbox/judging.js';
import type { Context } from '../interactions/context.js';
import type { Button } from '../messages/components.js';
import { codeBlock, lines, narrowBlock, plain } from '../messages/markdown.js';
import type { ReplyFile } from '../messages/reply.js';
import { pictureOf } from '../programs/dump.js';
import { errorText, noteLines } from '../programs/result-text.js';
import { trimLines } from '../programs/source.js';
import { remember, viewButton } from '../programs/view.js';
import { workbenchButton } from '../programs/workbench.js';
import { keepCode, type Task } from './task.js';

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

function isDump(outcome: Outcome): outcome is Dump {
  return 'png' in outcome;
}

/** Judges code on the shown examples alone, and keeps it as the person's draft. */
export async function tryExamples(task: Task, request: Request, context: Context): Promise<Verdict> {
  const puzzle = { ...task.puzzle, tests: [], draw: undefined };
  const verdict = await judgeSolution(context.job, { request, puzzle, seed: '' });
  await keepJudged(task, request, verdict, context);
  return verdict;
}

/** A language that was only guessed from a faulty program is not kept, as it would overrule the next guess. */
export function keepJudged(
  task: Task,
  request: Request,
  { language, rejection }: Verdict,
  context: Context,
): Promise<void> {
  return keepCode(task, { ...request, language: (rejection ? undefined : language) ?? request.language }, context);
}

/**
 * The program, what went wrong on the first example that it fails, and for a grid its picture with the path taken.
 *
 * @param backTo the buttons by which the debugger leads back to the task
 */
export async function explainAttempt(
  { puzzle, contestId }: Task,
  request: Request,
  verdict: Verdict,
  backTo: Request['backTo'],
  context: Context,
): Promise<Explanation> {
  const { language, rejection, failedExample } = verdict;
  const isGrid =
    language !== null && puzzle.languages.includes(language) && LANGUAGES[language].squaresIn !== undefined;
  const listing = (source: string): string => codeBlock(shortened(trimLines(source), MAX_SHOWN_CODE), language ?? '');
  if (rejection)
    return { text: lines(listing(textAsSent(request)), errorText(rejection)), files: [], isGrid, runId: undefined };

  const run = { ...exampleRun({ request, puzzle }, verdict), backTo, hasContestInput: contestId !== undefined };
  const dump = isGrid ? await runGuarded(context.job, 'dump', { request: run }) : undefined;
  const outcome = dump ?? (await runGuarded(context.job, 'run', { request: run }));
  const loop = failedExample && mustHalt(verdict, puzzle) && loopLine(outcome.report);
  const runId = await remember(run, outcome, context);
  return {
    text: lines(
      listing(outcome.resolved?.source ?? textAsSent(request)),
      failedExample && narrowBlock(exampleLines(failedExample)),
      errorText(failedExample?.error),
      loop && `🔁 ${plain(loop)}`,
      noteLines(failedExample ? outcome.report : verdict),
    ),
    files: dump && isDump(dump) ? [pictureOf(dump)] : [],
    isGrid,
    runId,
    workbench:
      runId === undefined
        ? undefined
        : workbenchButton(context.settings, { id: runId, request: run, resolved: outcome.resolved }),
  };
}

export function debugButton({ runId }: Explanation, how: 'open' | 'turn'): Button | undefined {
  return runId === undefined ? undefined : viewButton('Debug', how, runId, 'debug');
}
