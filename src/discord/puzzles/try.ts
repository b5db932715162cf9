import { counted } from '../../common/words.js';
import { contestOf } from '../../contests/find-puzzle.js';
import { isAccepted, passed } from '../../puzzles/scoring.js';
import type { Code } from '../../records/request.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import { button, row } from '../messages/components.js';
import { footnote, lines, plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { debugButton, explainAttempt, fixButton, tryExamples } from './attempt.js';
import { changeBoardButton, findTask, type PuzzleTask, packFaultText, TRY, waysBack } from './buttons.js';
import { sendButton } from './submit.js';
import { editId, loopHandlers } from './task.js';

async function tryReply(task: PuzzleTask, code: Code, context: Context): Promise<Reply> {
  const judged = await tryExamples(task, code, context);
  const { verdict } = judged;
  if (verdict.packFault)
    return { content: packFaultText(verdict, task), rows: [row(button('Edit', editId(TRY, task)))] };
  const explanation = await explainAttempt(task, judged, waysBack(task, verdict), context);
  const passes = isAccepted(verdict);
  const result = verdict.rejection ? 'Not run.' : `${passed(verdict)} of ${counted(verdict.total, 'example')} passed.`;
  const contest = contestOf(task);
  const { runId, text, files } = explanation;
  return {
    content: lines(
      `${passes ? '✅' : '❌'} **${plain(task.puzzle.title)}.** ${result}`,
      text,
      footnote(passes ? 'Not submitted yet. Submit runs the hidden tests too.' : 'Only a try: nothing was submitted.'),
      contest && footnote(`From ${plain(contest.name)}`),
    ),
    files,
    rows: [
      row(fixButton(TRY, task, explanation)),
      row(
        button('Edit', editId(TRY, task), { style: passes ? 'plain' : 'main' }),
        changeBoardButton(task, explanation),
        debugButton(explanation, 'open'),
        runId !== undefined &&
          button('Submit', customId(sendButton.name, task.key, runId), { style: passes ? 'main' : 'plain' }),
        explanation.workbench,
      ),
    ],
  };
}

export const tryHandlers = loopHandlers({ name: TRY, verb: 'Try', find: findTask, attempt: tryReply });
