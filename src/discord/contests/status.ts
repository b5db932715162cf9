import type { BaseInteraction } from 'discord.js';
import { counted, fitting, quoted, shortened } from '../../common/words.js';
import { frozenSince, hasStarted, phaseOf } from '../../contests/phase.js';
import { unpublished } from '../../contests/publishing.js';
import { loadStandings } from '../../contests/standings.js';
import { type PuzzleStatistics, puzzleStatistics } from '../../contests/statistics.js';
import { writtenOutputs } from '../../puzzles/sizes.js';
import { puzzlesOf } from '../../store/contest-puzzles.js';
import type { Contest } from '../../store/contests.js';
import { questionsOf } from '../../store/questions.js';
import { countAwaitingVerdict, countWithStatus, latestPackFault } from '../../store/submissions.js';
import type { Team } from '../../store/teams.js';
import { countVoid } from '../../store/voiding.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import { button, row } from '../messages/components.js';
import { footnote, idList, lines, linesWithin, plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { withPicture } from '../programs/with-picture.js';
import { timing } from '../puzzles/timing.js';
import { contestClick } from './access.js';
import { boardPicture, boardText, roleText, teamSizeText } from './board.js';
import { channelWarning } from './channel-trouble.js';
import { moreTimeButton } from './more-time.js';
import { loadRoster, playersButton, progressKey } from './players.js';
import { questionsButton } from './questions.js';
import { lapsedText } from './result.js';
import { publishButton } from './solutions.js';
import { allSubmissionsButton, voidListButton } from './submissions.js';

async function faultLine({ id }: Contest, { db }: Context): Promise<string | false> {
  const [{ count }, latest] = await Promise.all([countWithStatus(db, id, 'fault'), latestPackFault(db, id)]);
  const why = latest?.verdict?.packFault ?? latest?.verdict?.checkerFault;
  const advice =
    latest && why
      ? `In ${idList([latest.puzzle_id])}: ${plain(why)} Mend it with \`/contest upload\`.`
      : '`/contest rejudge` tries again.';
  if (count > 0) return `⚠️ ${counted(count, 'submission')} could not be judged. ${advice}`;
  return why !== undefined && `⚠️ A checker's fault counted as a wrong answer. ${advice}`;
}

/** The lists in the head are kept this short, so that there is room for the teams. */
const LIST_ROOM = 300;

function namesOf(teams: readonly Team[]): string {
  let room = LIST_ROOM;
  const names = teams.map(({ name }) => plain(name));
  const shown = names.filter((name) => {
    room -= name.length + 2;
    return room >= 0;
  });
  return shown.join(', ') + (shown.length < names.length ? ' …' : '');
}

function roleWarning({ guild }: BaseInteraction, { role_id }: Contest): string | false {
  const isGone = role_id !== null && guild !== null && !guild.roles.cache.has(role_id);
  return isGone && '⚠️ That role has been deleted, so nobody can play. `/contest settings role:` chooses another.';
}

export async function statusReply(interaction: BaseInteraction, contest: Contest, context: Context): Promise<Reply> {
  const { db, arrivedAt } = context;
  const { id } = contest;
  const [puzzles, roster, pending, questions, voided, lapsed] = await Promise.all([
    puzzlesOf(db, id),
    loadRoster(contest, 0, context),
    countAwaitingVerdict(db, id),
    questionsOf(db, id),
    countVoid(db, id, 'organiser'),
    countVoid(db, id, 'erased'),
  ]);
  const { teams, idle } = roster;
  const open = questions.filter(({ answer }) => answer === null).length;
  const puzzleIds = fitting(
    puzzles.map((puzzle) => idList([puzzle.id])),
    ', ',
    LIST_ROOM,
  );
  const idleNames = namesOf(idle);
  const isStarted = hasStarted(contest, arrivedAt);
  const head = lines(
    `**${plain(contest.name)}**, in <#${contest.channel_id}>, for ${teamSizeText(contest)}. ${timing(contest, arrivedAt)}`,
    roleText(contest),
    roleWarning(interaction, contest),
    await channelWarning(interaction, contest),
    contest.max_submissions !== null && `A team has ${counted(contest.max_submissions, 'submission')} for each puzzle.`,
    frozenSince(contest, arrivedAt) !== null && '❄️ The board is frozen.',
    open > 0 && `💬 ${counted(open, 'question')} waiting for an answer.`,
    pending > 0 && `${counted(pending, 'submission')} waiting for a verdict.`,
    await faultLine(contest, context),
    voided > 0 && `🚫 ${counted(voided, 'submission')} voided.`,
    lapsed > 0 && lapsedText(lapsed),
    `${counted(puzzles.length, 'puzzle')}${puzzles.length > 0 ? `: ${puzzleIds}` : ''}`,
    idle.length > 0 && `📭 Nothing handed in by ${idle.length} of ${teams.length}: ${idleNames}`,
    `${counted(teams.length, 'team')}${teams.length > 0 ? ':' : '.'}`,
  );
  const mayPublish =
    phaseOf(contest, arrivedAt) === 'ended' &&
    (contest.published_at === null || (await unpublished(db, contest)).length > 0);
  return {
    content: linesWithin([head], roster.lines, (shown) =>
      lines(progressKey(roster.page.slice(0, shown)), shown < teams.length && footnote('**Players** has the rest.')),
    ),
    rows: [
      row(
        isStarted && button('True board', customId(trueBoardButton.name, id)),
        isStarted && button('Submissions', customId(allSubmissionsButton.name, id, 0)),
        isStarted && button('Tries and solves', customId(statisticsButton.name, id)),
        questionsButton(contest, open > 0),
        mayPublish && button('Publish solutions', customId(publishButton.name, id)),
      ),
      row(
        teams.length > 0 && playersButton(contest),
        moreTimeButton(contest, arrivedAt),
        voided + lapsed > 0 && voidListButton(contest),
      ),
    ],
    namesContest: true,
  };
}

export const trueBoardButton = contestClick('true-board', 'organiser', async ({ contest, context }) => {
  const state = { contest, now: context.arrivedAt, standings: await loadStandings(context.db, contest, null) };
  return {
    ...withPicture(boardText(state, 'True standings'), await boardPicture(state, context.job)),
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
