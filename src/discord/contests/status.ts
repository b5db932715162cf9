import type { BaseInteraction } from 'discord.js';
import { counted, idsOf, quoted, shortened } from '../../common/words.js';
import { frozenSince, hasStarted, phaseOf } from '../../contests/phase.js';
import { loadStandings } from '../../contests/standings.js';
import { type PuzzleStatistics, puzzleStatistics } from '../../contests/statistics.js';
import { writtenOutputs } from '../../puzzles/sizes.js';
import { puzzlesOf } from '../../store/contest-puzzles.js';
import type { Contest } from '../../store/contests.js';
import { questionsOf } from '../../store/questions.js';
import { countAwaitingVerdict, countWithStatus, latestPackFault } from '../../store/submissions.js';
import { activeTeamsOf, membersOf, type Team } from '../../store/teams.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import { button, row } from '../messages/components.js';
import { footnote, idList, lines, linesWithin, plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { timing } from '../puzzles/timing.js';
import { contestClick } from './access.js';
import { boardPicture, boardText, teamSizeText } from './board.js';
import { channelWarning } from './channel-trouble.js';
import { questionsButton } from './questions.js';
import { publishButton } from './solutions.js';
import { allSubmissionsButton } from './submissions.js';

async function faultLine({ id }: Contest, { db }: Context): Promise<string | false> {
  const [{ count }, latest] = await Promise.all([countWithStatus(db, id, 'fault'), latestPackFault(db, id)]);
  const why = latest?.verdict?.packFault;
  const advice = why
    ? `In ${idList([latest.puzzle_id])}: ${plain(why)} Mend it with \`/contest upload\`.`
    : '`/contest rejudge` tries again.';
  return count > 0 && `⚠️ ${counted(count, 'submission')} could not be judged. ${advice}`;
}

export async function statusReply(interaction: BaseInteraction, contest: Contest, context: Context): Promise<Reply> {
  const { db, arrivedAt } = context;
  const { id } = contest;
  const [puzzles, teams, members, pending, questions] = await Promise.all([
    puzzlesOf(db, id),
    activeTeamsOf(db, id),
    membersOf(db, id),
    countAwaitingVerdict(db, id),
    questionsOf(db, id),
  ]);
  const open = questions.filter(({ answer }) => answer === null).length;
  const head = lines(
    `**${plain(contest.name)}**, in <#${contest.channel_id}>, for ${teamSizeText(contest)}. ${timing(contest, arrivedAt)}`,
    await channelWarning(interaction, contest),
    contest.max_submissions !== null && `A team has ${counted(contest.max_submissions, 'submission')} for each puzzle.`,
    frozenSince(contest, arrivedAt) !== null && '❄️ The board is frozen.',
    open > 0 && `💬 ${counted(open, 'question')} waiting for an answer.`,
    pending > 0 && `${counted(pending, 'submission')} waiting for a verdict.`,
    await faultLine(contest, context),
    `${counted(puzzles.length, 'puzzle')}${puzzles.length > 0 ? `: ${idList(idsOf(puzzles))}` : ''}`,
    `${counted(teams.length, 'team')}${teams.length > 0 ? ':' : '.'}`,
  );
  const line = (team: Team): string =>
    `• ${plain(team.name)}: ${members
      .filter(({ team_id }) => team_id === team.id)
      .map(({ user_id }) => `<@${user_id}>`)
      .join(' ')}`;
  const isStarted = hasStarted(contest, arrivedAt);
  const mayPublish = phaseOf(contest, arrivedAt) === 'ended' && contest.published_at === null;
  return {
    content: linesWithin(
      [head],
      teams.slice(0, 60).map(line),
      (shown) => shown < teams.length && footnote('The export has the rest.'),
    ),
    rows: [
      row(
        isStarted && button('True board', customId(trueBoardButton.name, id)),
        isStarted && button('Submissions', customId(allSubmissionsButton.name, id, 0)),
        isStarted && button('Tries and solves', customId(statisticsButton.name, id)),
        questionsButton(contest, open > 0),
        mayPublish && button('Publish solutions', customId(publishButton.name, id)),
      ),
    ],
    namesContest: true,
  };
}

export const trueBoardButton = contestClick('true-board', 'organiser', async ({ contest, context }) => {
  const state = { contest, now: context.arrivedAt, standings: await loadStandings(context.db, contest, null) };
  return {
    content: boardText(state, 'True standings'),
    files: [await boardPicture(state, context.job)],
    private: true,
    namesContest: true,
  };
});

function statisticsLines({ puzzle, tries, teams, solves, suspects }: PuzzleStatistics): string[] {
  const flags = suspects.slice(0, 3).map(({ number, test, failedBy, of }) => {
    const expected = writtenOutputs(test).map(quoted).join(' or ');
    const what = `input ${quoted(test.input)}${expected && `, expected ${expected}`}`;
    return `  🚩 Test ${number} (${plain(shortened(what, 120))}) is failed by ${failedBy} of the ${of} teams that pass most others. Is it right?`;
  });
  const more = suspects.length > 3 ? [`  🚩 And ${suspects.length - 3} more.`] : [];
  return [
    `${idList([puzzle.id])} ${counted(tries, 'try', 'tries')} by ${counted(teams, 'team')}, ${solves} solved`,
    ...flags,
    ...more,
  ];
}

export const statisticsButton = contestClick('statistics', 'organiser', async ({ contest, context }) => ({
  content: lines(
    ...(await puzzleStatistics(context.db, contest, (input) => context.job('tests', input))).flatMap(statisticsLines),
  ),
  private: true,
  isLong: true,
}));
