import { reject } from '../../common/problem.js';
import { withFullStop } from '../../common/words.js';
import { checkHasRole, checkNotBarred } from '../../contests/admission.js';
import { checkHasTime, deadlineOf, frozenSince, hasStarted } from '../../contests/phase.js';
import { loadStandings } from '../../contests/standings.js';
import { createTeam, enrol, joinTeam, MAX_TEAM_NAME, teamOf } from '../../contests/teams.js';
import type { Contest } from '../../store/contests.js';
import { membersOf, type Team } from '../../store/teams.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import { fieldValue, formText, modal, textField } from '../interactions/forms.js';
import type { Form } from '../interactions/handlers.js';
import { personIn } from '../interactions/person.js';
import { row } from '../messages/components.js';
import { footnote, lines, plain } from '../messages/markdown.js';
import { personText } from '../messages/people-text.js';
import type { Reply } from '../messages/reply.js';
import { JOIN } from '../puzzles/buttons.js';
import { listPuzzlesButton } from '../puzzles/list.js';
import { MAY_BE_PUBLISHED, SEES_PROGRESS, timing } from '../puzzles/timing.js';
import { contestClick, contestIn, naming, targetOf } from './access.js';
import { rankLine } from './board.js';
import { questionsButton } from './questions.js';

/** The reply to joining, and to `/team show`. */
export async function describeTeam(team: Team, contest: Contest, { db, userId, arrivedAt }: Context): Promise<Reply> {
  const members = await membersOf(db, contest.id, team.id);
  const standings =
    hasStarted(contest, arrivedAt) && (await loadStandings(db, contest, frozenSince(contest, arrivedAt)));
  const names = members.map(({ user_id, name }) => personText(user_id, name)).join(', ');
  return {
    content: lines(
      team.is_personal && contest.team_size === 1
        ? `You have joined, and play as **${plain(team.name)}**.`
        : `Your team is **${plain(team.name)}**: ${names} (${members.length} of ${contest.team_size}).`,
      standings && rankLine(standings, team.id),
      contest.team_size > 1 && `Teammates join with \`/team join code:${team.code}\`. Keep the code among yourselves.`,
      `**${plain(withFullStop(contest.name))}** ${timing(contest, arrivedAt, deadlineOf(contest, team))}`,
      members.some(({ user_id, shares_progress }) => user_id === userId && shares_progress) && SEES_PROGRESS,
      footnote(`\`/team ask\` reaches the organisers. ${MAY_BE_PUBLISHED}`),
    ),
    rows: [
      row(hasStarted(contest, arrivedAt) && listPuzzlesButton('Puzzles', undefined, contest), questionsButton(contest)),
    ],
    private: true,
    namesContest: true,
  };
}

export const joinClick = contestClick(JOIN, 'anybody', async ({ interaction, contest, context }) => {
  const { db, userId, arrivedAt } = context;
  const person = personIn(interaction);
  if (contest.team_size === 1 || (await teamOf(db, contest.id, userId))) {
    context.admit();
    return describeTeam(await enrol(targetOf(contest, context), person), contest, context);
  }
  // Better to hear this before typing than after.
  checkHasTime(contest, arrivedAt);
  checkHasRole(contest, person);
  await checkNotBarred(db, contest, userId);
  return modal(customId(joinForm.name, contest.id), `Join ${contest.name}`, [
    formText(`Fill in one of the two. A team has up to ${contest.team_size} people.`),
    textField({ id: 'name', label: 'A name, to make a new team', maxLength: 4 * MAX_TEAM_NAME }),
    textField({ id: 'code', label: "Or a teammate's code, to join their team", maxLength: 40 }),
  ]);
});

export const joinForm: Form = {
  name: JOIN,
  isPrivate: () => true,
  async execute(interaction, [id], context) {
    // Also slows down the guessing of codes.
    context.admit();
    const contest = await contestIn(interaction, context, id);
    const join = async (): Promise<Reply> => {
      const [name, code] = ['name', 'code'].map((field) => fieldValue(interaction, field).trim());
      if (!name && !code) reject('bad-options', "Give a new team's name, or a teammate's code.");
      const [target, person] = [targetOf(contest, context), personIn(interaction)];
      return describeTeam(
        await (code ? joinTeam(target, person, code) : createTeam(target, person, name)),
        contest,
        context,
      );
    };
    return naming(contest, join());
  },
};
