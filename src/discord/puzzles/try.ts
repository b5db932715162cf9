import type { BaseInteraction } from 'discord.js';
import type { Attempt } from '../../common/problem.js';
import { counted, withFullStop } from '../../common/words.js';
import { answersTold } from '../../contests/find-puzzle.js';
import { isExact } from '../../formats/request.js';
import type { OneTest } from '../../jobs/one-test.js';
import { isAccepted, passed } from '../../puzzles/scoring.js';
import { contestOf } from '../../rules/modes.js';
import type { Judged } from '../../sandbox/judging.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import { button, row } from '../messages/components.js';
import { footnote, lines, plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { debugButton, explainAttempt, fixButton, tryExamples } from './attempt.js';
import { changeBoardButton, findTask, type PuzzleTask, packFaultText, TRY, waysBack } from './buttons.js';
import { helpButtons } from './hints.js';
import { withRoundForm } from './round-task.js';
import { whereItCounts } from './statement.js';
import { sendButton, sentAt, submit } from './submit.js';
import { editId, loopHandlers } from './task.js';
import type { Work } from './work.js';

/** The run on the person's own input. Undefined if they gave none, or the code did not run. */
async function tryOwnInput(
  task: PuzzleTask,
  { code, verdict }: Judged,
  typed: string | undefined,
  { db, job, arrivedAt }: Context,
): Promise<Attempt<OneTest> | undefined> {
  if (typed === undefined || verdict.rejection || !isExact(code)) return undefined;
  const tellsAnswer = (await answersTold(db, task.guildId, task, arrivedAt)) === 'any answer';
  return job('ownTest', { request: code, puzzle: task.puzzle, typed, tellsAnswer });
}

async function tryReply(task: PuzzleTask, work: Work, context: Context, interaction: BaseInteraction): Promise<Reply> {
  const judged = await tryExamples(task, work, context);
  const { verdict } = judged;
  if (verdict.packFault)
    return { content: packFaultText(verdict, task), rows: [row(button('Edit', editId(TRY, task)))] };
  const own = await tryOwnInput(task, judged, work.ownInput, context);
  const test = own?.ok ? own.value : undefined;
  const { round } = task.mode;
  // Whoever asked what an input gives is shown that before anything is submitted.
  if (round && isAccepted(verdict) && (!own || test?.verdict === 'accepted'))
    return submit(interaction, task, judged.code, context);
  // One run is explained in full, and a failure has the better claim.
  const isExampleShown = test?.verdict === 'accepted' && verdict.failedExample !== undefined;
  const other = test && !isExampleShown ? { name: 'Your input', test } : undefined;
  const explanation = await explainAttempt(
    task,
    judged,
    { backTo: waysBack(task, verdict), other, submitsAtOnce: round !== undefined },
    context,
  );
  const failsOwn = test?.verdict !== undefined && test.verdict !== 'accepted';
  const passes = isAccepted(verdict) && !failsOwn;
  const result = verdict.rejection ? 'Not run.' : `${passed(verdict)} of ${counted(verdict.total, 'example')} passed.`;
  const { runId, text, files } = explanation;
  return {
    content: lines(
      `${passes ? '✅' : '❌'} **${plain(withFullStop(task.puzzle.title))}** ${result}${failsOwn ? ' Your own input fails.' : ''}`,
      text,
      isExampleShown && 'Your own input passes.',
      own?.ok === false && `⚠️ Your own input was not tried. ${plain(own.problem.message)}`,
      footnote(
        passes
          ? 'Not submitted yet. Submit runs the hidden tests too.'
          : `Only a try: nothing was submitted.${round ? ' A change that passes the examples will be.' : ''}`,
      ),
      contestOf(task) && !round && footnote(task.contest ? `From ${plain(task.contest.name)}` : whereItCounts(task)),
    ),
    files,
    rows: [
      row(fixButton(TRY, task, explanation)),
      row(
        button('Edit', editId(TRY, task), { style: passes ? 'plain' : 'main' }),
        changeBoardButton(task, explanation),
        debugButton(explanation, 'open'),
        runId !== undefined &&
          (isAccepted(verdict) || !round) &&
          button('Submit', customId(sendButton.name, task.key, runId), { style: passes ? 'main' : 'plain' }),
        explanation.workbench,
      ),
      row(...(passes ? [] : helpButtons(task, verdict.language))),
    ],
  };
}

export async function findTaskToTry(interaction: BaseInteraction, key: string, context: Context): Promise<PuzzleTask> {
  return withRoundForm(await findTask(interaction, key, context, sentAt(interaction, context)));
}

export const tryHandlers = loopHandlers({ name: TRY, verb: 'Try', find: findTaskToTry, attempt: tryReply });
