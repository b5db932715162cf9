import { requireSubmission, setVoid } from '../../contests/voiding.js';
import { scoreOf, showScore } from '../../puzzles/scoring.js';
import { countingSubmission } from '../../store/boards.js';
import { puzzlesOf } from '../../store/contest-puzzles.js';
import type { Contest } from '../../store/contests.js';
import { codeOf, type StoredSubmission } from '../../store/submissions.js';
import { findTeam } from '../../store/teams.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import { type Button, button, row } from '../messages/components.js';
import { footnote, lines, plain, timestamp } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { sourceReply } from '../programs/source.js';
import { contestClick, targetOf } from './access.js';
import { resultOf } from './result.js';

function voidButton({ id, contest_id, void_reason }: StoredSubmission): Button {
  const toggle = customId(voidClick.name, contest_id ?? '', id, Number(void_reason === null));
  return void_reason === null ? button('Void', toggle, { style: 'danger' }) : button('Count it again', toggle);
}

async function teamNameOf({ contest_id, team_id }: StoredSubmission, { db }: Context): Promise<string> {
  return plain((await findTeam(db, contest_id ?? '', 'id', team_id ?? ''))?.name ?? '');
}

/** A submission as an organiser sees it: its code, if that is still there, and the button that voids it. */
export async function submissionReply(contest: Contest, one: StoredSubmission, context: Context): Promise<Reply> {
  const about = [plain(contest.name), await teamNameOf(one, context), `\`${one.puzzle_id}\``, resultOf(one)];
  const caption = footnote(about.join(' · '));
  const code = codeOf(one);
  const shown = code
    ? sourceReply({ ...code, input: '' }, caption)
    : { content: lines('Its sender has erased the code with `/forget`, so it cannot be judged again.', caption) };
  return { ...shown, rows: [row(voidButton(one))], private: true, namesContest: true };
}

export const submissionClick = contestClick('submission', 'organiser', async ({ contest, args: [id], context }) =>
  submissionReply(contest, await requireSubmission(context.db, contest.id, id), context),
);

export const voidClick = contestClick('void', 'organiser', async ({ contest, args: [id, isVoid], context }) => {
  const { db } = context;
  await setVoid(targetOf(contest, context), id, isVoid === '1');
  const one = await requireSubmission(db, contest.id, id);
  const [puzzle] = await puzzlesOf(db, contest.id, one.puzzle_id);
  const best = await countingSubmission(db, one);
  const other = best?.id !== id && best;
  const team = await teamNameOf(one, context);
  const points = showScore(scoreOf(puzzle?.points ?? 0, best?.share ?? 0));
  return {
    update: {
      content: lines(
        `${one.void_reason ? '🚫 Void' : 'Counts again'}: the submission of ${team} for \`${one.puzzle_id}\`, from ${timestamp(one.arrived_at, 'f')}.`,
        `${team} now has ${points} points for that puzzle${other ? ', from another submission' : ''}.`,
      ),
      rows: [
        row(voidButton(one), other && button('Show that one', customId(submissionClick.name, contest.id, other.id))),
      ],
    },
  };
});
