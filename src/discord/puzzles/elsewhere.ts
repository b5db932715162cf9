import type { BaseInteraction } from 'discord.js';
import { listed } from '../../common/words.js';
import { countsElsewhere } from '../../contests/elsewhere.js';
import type { PracticeClosed } from '../../contests/find-puzzle.js';
import type { Holding } from '../../contests/holders.js';
import type { Code } from '../../formats/request.js';
import type { OpenPuzzle } from '../../rules/modes.js';
import type { Context } from '../interactions/context.js';
import { askerIn } from '../interactions/person.js';
import { button, row } from '../messages/components.js';
import { lines, plain } from '../messages/markdown.js';
import { privately, type Reply, type Row } from '../messages/reply.js';
import { remember } from '../programs/view.js';
import { sendId, showButton } from './buttons.js';

const MAX_OFFERS = 3;

async function offersFor(interaction: BaseInteraction, open: OpenPuzzle, context: Context): Promise<Holding[]> {
  const { db, arrivedAt } = context;
  return (await countsElsewhere(db, askerIn(interaction), open.puzzle, arrivedAt, open.contest)).slice(0, MAX_OFFERS);
}

function placesOf(offers: readonly Holding[]): string {
  return listed(
    offers.map(({ contest }) => `**${plain(contest.name)}** (<#${contest.channel_id}>)`),
    'or',
  );
}

/** A button for each contest, which submits the code there or, with no code, opens the puzzle there. */
async function buttonsFor(offers: readonly Holding[], code: Code | undefined, context: Context): Promise<Row> {
  const runId = code && (await remember(code, { ...context, isPrivate: true }));
  return row(
    ...offers.map((open) =>
      runId
        ? button(`Submit to ${open.contest.name}`, sendId(open, runId), { style: 'main' })
        : showButton(`Open in ${open.contest.name}`, open, { style: 'main' }),
    ),
  );
}

/** What goes before a verdict, where the submission has not counted in a contest in which it could. */
export async function wrongPlaceNotice(
  interaction: BaseInteraction,
  open: OpenPuzzle,
  code: Code,
  context: Context,
): Promise<Reply | undefined> {
  const offers = await offersFor(interaction, open, context);
  if (offers.length === 0) return undefined;
  const what = open.contest ? `This went to ${plain(open.contest.name)} only.` : 'This was only practice.';
  const content = `⚠️ **${what}** To have it count in ${placesOf(offers)}, submit it there.`;
  // Outside the server a button cannot tell which roles the person has in it.
  return { content, rows: interaction.inGuild() ? [await buttonsFor(offers, code, context)] : [] };
}

/** The refusal, with the way to a contest in which the person may solve the puzzle. */
export async function closedReply(
  interaction: BaseInteraction,
  { puzzle, message }: PracticeClosed,
  readCode: () => Promise<Code | undefined>,
  context: Context,
): Promise<Reply> {
  const offers = await offersFor(interaction, { puzzle }, context);
  if (offers.length === 0) return privately(message);
  const code = await readCode();
  return {
    content: lines(
      `⚠️ ${code ? '**This was not submitted.** ' : ''}The puzzle counts in ${placesOf(offers)}.`,
      plain(message),
    ),
    rows: [await buttonsFor(offers, code, context)],
    private: true,
  };
}
