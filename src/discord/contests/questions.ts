import type { BaseInteraction, MessageComponentInteraction, ModalSubmitInteraction } from 'discord.js';
import { shortened } from '../../common/words.js';
import { oneLine } from '../../contests/names.js';
import {
  answerMark,
  answerQuestion,
  ask,
  dropHeldAnswer,
  type HeldBack,
  heldAnswer,
  isAskedBy,
  MAX_QUESTION,
  requireQuestion,
  type TypedAnswer,
} from '../../contests/questions.js';
import { teamOf } from '../../contests/teams.js';
import type { Contest } from '../../store/contests.js';
import { noticesOf } from '../../store/notices.js';
import { type Question, questionsOf } from '../../store/questions.js';
import { teamsOf } from '../../store/teams.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import { fieldValue, formText, modal, selectField, textField } from '../interactions/forms.js';
import type { Click, Form } from '../interactions/handlers.js';
import { isOrganiser, personIn } from '../interactions/person.js';
import { inPlace } from '../interactions/send-answer.js';
import { type Button, button, row } from '../messages/components.js';
import { footnote, lines, plain } from '../messages/markdown.js';
import { personText, picksInWords } from '../messages/people-text.js';
import type { Answer, Reply } from '../messages/reply.js';
import { contestClick, contestIn, naming, requireOrganiser, targetOf } from './access.js';
import {
  announcementEntry,
  answeredMeanwhile,
  inBlocks,
  outcomeText,
  questionEntry,
  quotedQuestion,
} from './question-text.js';

const PAGE = 3;

export function questionsButton({ id }: Contest, isUrgent = false): Button {
  return button('Questions', customId(questionsClick.name, id, 0), { style: isUrgent ? 'main' : 'plain' });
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
        blocks: questionEntry(
          question,
          seesAll
            ? `${plain(asker(question) ?? '')} ${question.user_id ? `(${personText(question.user_id, question.user_name)})` : ''}`
            : '',
        ),
      })),
    ...notices.flatMap(({ notice, made_at: at }) =>
      notice.kind === 'text' ? [{ question: undefined, at, blocks: announcementEntry(notice.text, at) }] : [],
    ),
  ].sort((a, b) => b.at - a.at);
  const shown = entries.slice(page * PAGE, (page + 1) * PAGE);
  const answerButtons = shown.flatMap(({ question }) =>
    seesAll && question
      ? [
          button(
            `${question.answer === null ? 'Answer' : 'Change'}: ${shortened(oneLine(picksInWords(question.text)), 30)}`,
            customId(answerClick.name, id, question.id),
            { style: question.answer === null ? 'main' : 'plain' },
          ),
        ]
      : [],
  );
  const hasMore = entries.length > (page + 1) * PAGE;
  return inBlocks(
    [
      `**${plain(contest.name)}: questions and announcements**`,
      ...(entries.length === 0 ? ['None yet.'] : shown.flatMap(({ blocks }) => blocks)),
    ],
    [
      row(...answerButtons),
      row(
        !seesAll && button('Ask', customId(askClick.name, id)),
        hasMore && button('More', customId(questionsClick.name, id, page + 1)),
      ),
    ],
  );
}

export const questionsClick: Click = contestClick(
  'questions',
  'anybody',
  ({ interaction, contest, args: [page], context }) => questionsReply(interaction, contest, Number(page), context),
);

export async function askOrOpenForm(
  interaction: BaseInteraction,
  contest: Contest,
  text: string | null,
  context: Context,
): Promise<Answer> {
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
  await ask(targetOf(contest, context), personIn(interaction), text);
  return {
    content: lines(
      'The organisers have your question. The channel will say when it is answered.',
      footnote('They may answer for everybody, which shows the question but not who asked.'),
    ),
    rows: [row(questionsButton(contest))],
  };
}

export const askClick = contestClick('ask', 'anybody', ({ interaction, contest, context }) =>
  askOrOpenForm(interaction, contest, null, context),
);

export const askForm: Form = {
  name: 'ask',
  isPrivate: () => true,
  async execute(interaction, [id], context) {
    context.admit();
    const contest = await contestIn(interaction, context, id);
    return naming(contest, askOrOpenForm(interaction, contest, fieldValue(interaction, 'text'), context));
  },
};

/** @param own an answer that was held back, to go on with */
function answerModal(contest: Contest, question: Question, own?: TypedAnswer, held = ''): Answer {
  const { text, isPublic } = own ?? { text: question.answer ?? '', isPublic: question.is_public === 1 };
  const id = customId(answerForm.name, contest.id, question.id, answerMark(question), held);
  return modal(id, `Answer in ${contest.name}`, [
    formText(quotedQuestion(question)),
    // The list that was tapped may be older than the answer.
    ...(question.answer === null ? [] : [formText(outcomeText(question))]),
    textField({
      id: 'answer',
      label: question.answer === null ? 'Your answer' : 'Your answer, which replaces that one',
      multiline: true,
      required: true,
      maxLength: MAX_QUESTION,
      value: text,
    }),
    selectField(
      'to',
      'Who sees it',
      [
        ['team', 'Only the team'],
        ['all', 'Everybody, with the question'],
      ],
      isPublic ? 'all' : 'team',
    ),
  ]);
}

function askWhichAnswer(contest: Contest, { question, own, held }: HeldBack): Reply {
  const id = (choice: string): string =>
    customId(answerClick.name, contest.id, question.id, answerMark(question), held, choice);
  return inBlocks(answeredMeanwhile(contest, question, own), [
    row(
      button('Replace it', id('replace'), { style: 'danger' }),
      button('Edit mine', id('edit')),
      button('Keep it', id('keep')),
    ),
  ]);
}

/** A reply of several messages cannot take the place of one. */
function inPlaceIfShort(interaction: MessageComponentInteraction | ModalSubmitInteraction, reply: Reply): Answer {
  return reply.followUps?.length ? reply : inPlace(interaction, reply);
}

/** Opens the form, or with a `choice` settles an answer that was held back. */
export const answerClick = contestClick('answer', 'organiser', async ({ interaction, contest, args, context }) => {
  const [questionId, seen, held, choice] = args;
  const target = targetOf(contest, context);
  const answering = { userId: context.userId, questionId, seen, held };
  const question = await requireQuestion(context.db, contest.id, questionId);
  if (!choice) return answerModal(contest, question);
  if (choice === 'edit') return answerModal(contest, question, await heldAnswer(target, answering), held);
  if (choice === 'keep') await dropHeldAnswer(target, answering);
  const heldBack =
    choice === 'replace' && (await answerQuestion(target, answering, await heldAnswer(target, answering)));
  return inPlaceIfShort(
    interaction,
    heldBack ? askWhichAnswer(contest, heldBack) : await questionsReply(interaction, contest, 0, context),
  );
});

export const answerForm: Form = {
  name: 'answer',
  isPrivate: () => true,
  async execute(interaction, [contestId, questionId, seen, held], context) {
    requireOrganiser(interaction);
    const contest = await contestIn(interaction, context, contestId);
    const heldBack = await answerQuestion(
      targetOf(contest, context),
      { userId: context.userId, questionId, seen, held },
      { text: fieldValue(interaction, 'answer'), isPublic: fieldValue(interaction, 'to') === 'all' },
    );
    return inPlaceIfShort(
      interaction,
      heldBack ? askWhichAnswer(contest, heldBack) : await questionsReply(interaction, contest, 0, context),
    );
  },
};
