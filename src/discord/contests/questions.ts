import type { BaseInteraction } from 'discord.js';
import { reject } from '../../common/problem.js';
import { shortened } from '../../common/words.js';
import { oneLine } from '../../contests/names.js';
import { answerQuestion, ask, isAskedBy, MAX_QUESTION } from '../../contests/questions.js';
import { teamOf } from '../../contests/teams.js';
import type { Contest } from '../../store/contests.js';
import { noticesOf } from '../../store/notices.js';
import { findQuestion, type Question, questionsOf } from '../../store/questions.js';
import { teamsOf } from '../../store/teams.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import { fieldValue, formText, modal, selectField, textField } from '../interactions/forms.js';
import type { Click, Form } from '../interactions/handlers.js';
import { isOrganiser } from '../interactions/person.js';
import { inPlace } from '../interactions/send-answer.js';
import { type Button, button, row } from '../messages/components.js';
import { footnote, lines, plain, ROOM, timestamp } from '../messages/markdown.js';
import type { Answer, Reply } from '../messages/reply.js';
import { contestClick, contestIn, naming, requireOrganiser, targetOf } from './access.js';

const PAGE = 3;

/** Somebody's words, set apart from the bot's. */
export function quotation(text: string): string {
  return plain(text).replace(/^/gm, '> ');
}

export function questionsButton({ id }: Contest, isUrgent = false): Button {
  return button('Questions', customId(questionsClick.name, id, 0), { style: isUrgent ? 'main' : 'plain' });
}

function questionText({ text, answer, asked_at, is_public }: Question, from: string): string {
  const outcome =
    answer === null
      ? '⏳ Not answered yet.'
      : `💬 ${is_public ? 'Answered for everybody' : 'Answered'}:\n${quotation(answer)}`;
  return lines(`❓ ${timestamp(asked_at, 'R')}${from && ` ${from}`}`, quotation(text), outcome);
}

/** An organiser sees every question, those that wait first. A player sees their team's, and what was said to all. */
export async function questionsReply(
  interaction: BaseInteraction,
  contest: Contest,
  page: number,
  { db, userId }: Context,
): Promise<Reply> {
  const { id } = contest;
  const seesAll = isOrganiser(interaction);
  const [all, notices, teams, own] = await Promise.all([
    questionsOf(db, id),
    noticesOf(db, id),
    teamsOf(db, id),
    teamOf(db, id, userId),
  ]);
  const asker = ({ team_id, user_id }: Question): string | undefined =>
    teams.find((team) => team.id === team_id)?.name ?? (user_id ? 'No team' : undefined);
  const entries = [
    ...all
      .filter((question) => seesAll || question.is_public || isAskedBy(question, userId, own))
      .map((question) => ({
        question,
        at: seesAll && question.answer === null ? Number.MAX_SAFE_INTEGER - question.asked_at : question.asked_at,
        text: questionText(
          question,
          seesAll ? `${plain(asker(question) ?? '')} ${question.user_id ? `<@${question.user_id}>` : ''}` : '',
        ),
      })),
    ...notices.flatMap(({ notice, made_at: at }) =>
      notice.kind === 'text'
        ? [{ question: undefined, at, text: `📣 ${timestamp(at, 'R')}\n${quotation(notice.text)}` }]
        : [],
    ),
  ].sort((a, b) => b.at - a.at);
  const shown = entries.slice(page * PAGE, (page + 1) * PAGE);
  const answerButtons = shown.flatMap(({ question }) =>
    seesAll && question
      ? [
          button(
            `${question.answer === null ? 'Answer' : 'Change'}: ${shortened(oneLine(question.text), 30)}`,
            customId(answerClick.name, id, question.id),
            { style: question.answer === null ? 'main' : 'plain' },
          ),
        ]
      : [],
  );
  const hasMore = entries.length > (page + 1) * PAGE;
  return {
    content: lines(
      `**${plain(contest.name)}: questions and announcements**`,
      ...shown.map(({ text }) => text),
      entries.length === 0 && 'None yet.',
    ),
    rows: [
      row(...answerButtons),
      row(
        !seesAll && button('Ask', customId(askClick.name, id)),
        hasMore && button('More', customId(questionsClick.name, id, page + 1)),
      ),
    ],
    private: true,
    isLong: true,
    namesContest: true,
  };
}

export const questionsClick: Click = contestClick(
  'questions',
  'anybody',
  ({ interaction, contest, args: [page], context }) => questionsReply(interaction, contest, Number(page), context),
);

export async function askOrOpenForm(contest: Contest, text: string | null, context: Context): Promise<Answer> {
  if (text === null) {
    const field = textField({
      id: 'text',
      label: 'Your question',
      multiline: true,
      required: true,
      maxLength: MAX_QUESTION,
    });
    return modal(customId(askForm.name, contest.id), `Ask in ${contest.name}`, [field]);
  }
  await ask(targetOf(contest, context), context.userId, text);
  return {
    content: lines(
      'The organisers have your question. The channel will say when it is answered.',
      footnote('They may answer for everybody, which shows the question but not who asked.'),
    ),
    rows: [row(questionsButton(contest))],
  };
}

export const askClick = contestClick('ask', 'anybody', ({ contest, context }) => askOrOpenForm(contest, null, context));

export const askForm: Form = {
  name: 'ask',
  isPrivate: () => true,
  async execute(interaction, [id], context) {
    context.admit();
    const contest = await contestIn(interaction, context, id);
    return naming(contest, askOrOpenForm(contest, fieldValue(interaction, 'text'), context));
  },
};

export const answerClick = contestClick('answer', 'organiser', async ({ contest, args: [id], context }) => {
  const question =
    (await findQuestion(context.db, contest.id, id)) ?? reject('question-gone', 'That question has been erased.');
  return modal(customId(answerForm.name, contest.id, id), `Answer in ${contest.name}`, [
    formText(quotation(question.text)),
    textField({
      id: 'answer',
      label: 'Your answer',
      multiline: true,
      required: true,
      maxLength: MAX_QUESTION,
      value: question.answer ?? '',
    }),
    selectField(
      'to',
      'Who sees it',
      [
        ['team', 'Only the team'],
        ['all', 'Everybody, with the question'],
      ],
      question.is_public ? 'all' : 'team',
    ),
  ]);
});

export const answerForm: Form = {
  name: 'answer',
  isPrivate: () => true,
  async execute(interaction, [contestId, id], context) {
    requireOrganiser(interaction);
    const contest = await contestIn(interaction, context, contestId);
    await answerQuestion(
      targetOf(contest, context),
      id,
      fieldValue(interaction, 'answer'),
      fieldValue(interaction, 'to') === 'all',
    );
    const reply = await questionsReply(interaction, contest, 0, context);
    return reply.content.length > ROOM ? reply : inPlace(interaction, reply);
  },
};
