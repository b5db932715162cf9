import { reject } from '../../common/problem.js';
import { counted, grouped } from '../../common/words.js';
import { oneLine } from '../../contests/names.js';
import { frozenSince } from '../../contests/phase.js';
import { LANGUAGES } from '../../machines/registry.js';
import { sizesReached } from '../../store/solutions.js';
import { findSubmission, type StoredSubmission } from '../../store/submissions.js';
import { customId } from '../interactions/custom-id.js';
import type { Click } from '../interactions/handlers.js';
import { personIn } from '../interactions/person.js';
import { type Button, button, row } from '../messages/components.js';
import { lines, plain } from '../messages/markdown.js';
import { findTask, type PuzzleTask, showButton } from './buttons.js';
import { roundOf, solveButton } from './round-task.js';
import { stars } from './statement.js';

const isFrozen = ({ contest }: PuzzleTask): boolean =>
  contest !== undefined && frozenSince(contest, Date.now()) !== null;

export function shareButton(task: PuzzleTask, { id }: StoredSubmission): Button | false {
  return !isFrozen(task) && button('Share', customId(shareClick.name, task.key, id));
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
    if (isFrozen(task)) reject('frozen', 'The board is frozen, so this can be shared once the contest has ended.');

    const { size, steps, contest_id } = submission;
    const { title, par } = task.puzzle;
    const all = contest_id === null ? await sizesReached(db, submission) : [];
    const record = all.find((one) => one.language === language);
    const isRecord = interaction.inGuild() && record?.user_id === userId && record.size === size;
    const round = roundOf(task);
    const who = `**${plain(oneLine(personIn(interaction).name))}**`;
    return {
      content: lines(
        `🎉 ${who} solved **${plain(title)}** ${stars(task.puzzle)} in ${LANGUAGES[language].name}.`,
        `Size ${grouped(size)}${par?.[language] ? ` (par ${par[language]})` : ''}, ${counted(steps ?? 0, 'step')}.${isRecord ? " 🏅 This server's record." : ''}`,
      ),
      rows: [row(round ? solveButton(round) : showButton('Try it', task, { style: 'main', language }))],
      isPublic: true,
    };
  },
};
