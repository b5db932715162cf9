import { reject } from '../../common/problem.js';
import { counted, grouped } from '../../common/words.js';
import { oneLine } from '../../contests/names.js';
import { LANGUAGES } from '../../machines/registry.js';
import { placingOf } from '../../rules/placing.js';
import { findSubmission, type StoredSubmission } from '../../store/submissions.js';
import { customId } from '../interactions/custom-id.js';
import type { Click } from '../interactions/handlers.js';
import { personIn } from '../interactions/person.js';
import { type Button, button, row } from '../messages/components.js';
import { lines, plain } from '../messages/markdown.js';
import { findTask, type PuzzleTask, showButton } from './buttons.js';
import { solveButton } from './round-task.js';
import { stars } from './statement.js';

export function shareButton(task: PuzzleTask, { id }: StoredSubmission): Button | false {
  return task.mode.rivals !== 'nobody' && button('Share', customId(shareClick.name, task.key, id));
}

/** Tells the channel of a solve, without its code. */
export const shareClick: Click = {
  name: 'share',
  async execute(interaction, [key, id], context) {
    const { db, userId } = context;
    context.admit();
    const submission = await findSubmission(db, id);
    const language = submission?.verdict?.language;
    if (submission?.user_id !== userId || submission.size === null || !language)
      reject('solve-gone', 'That solve is no longer there to share.');
    const task = await findTask(interaction, key, context);
    const { rivals, round } = task.mode;
    if (rivals === 'nobody') reject('frozen', 'The board is frozen, so this can be shared once the contest has ended.');

    const { size, arrived_at: at } = submission;
    const steps = submission.steps ?? 0;
    const { title, par } = task.puzzle;
    // A button that names no contest may by now lead to one, in which this solve did not count.
    const solved = { ...task, contest: submission.contest_id === null ? undefined : task.contest };
    const { record } = await placingOf(db, solved, submission, { user_id: userId, language, size, steps, at });
    const who = `**${plain(oneLine(personIn(interaction).name))}**`;
    return {
      content: lines(
        `🎉 ${who} solved **${plain(title)}** ${stars(task.puzzle)} in ${LANGUAGES[language].name}.`,
        `Size ${grouped(size)}${par?.[language] ? ` (par ${par[language]})` : ''}, ${counted(steps, 'step')}.${record?.isHeld ? ` 🏅 This ${record.whose}'s record.` : ''}`,
      ),
      rows: [row(round ? solveButton(round) : showButton('Try it', task, { style: 'main', language }))],
      isPublic: true,
    };
  },
};
