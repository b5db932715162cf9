import type { BaseInteraction, MessageComponentInteraction } from 'discord.js';
import { ProblemError, reject } from '../../common/problem.js';
import { requireContest } from '../../contests/choose.js';
import type { ContestTarget } from '../../contests/phase.js';
import type { Contest } from '../../store/contests.js';
import { letOthersRun } from '../../store/event-loop.js';
import type { Context } from '../interactions/context.js';
import type { Click } from '../interactions/handlers.js';
import { askerIn, isOrganiser } from '../interactions/person.js';
import { lines, plain } from '../messages/markdown.js';
import type { Answer, Reply } from '../messages/reply.js';

/** @param what the end of the refusal: `Only people with the Manage Server permission can …` */
export function requireOrganiser(interaction: BaseInteraction, what = 'organise contests'): void {
  if (!isOrganiser(interaction))
    reject('not-an-organiser', `Only people with the Manage Server permission can ${what}.`);
}

/** @param id from a button; with none, the contest is worked out */
export async function contestIn(interaction: BaseInteraction, context: Context, id?: string): Promise<Contest> {
  // A whole class may ask in the same pass of the event loop.
  await letOthersRun();
  return requireContest(context.db, askerIn(interaction, context, id), context.arrivedAt);
}

export function targetOf({ id }: Contest, { db, arrivedAt }: Context): ContestTarget {
  return { db, contestId: id, now: arrivedAt };
}

/** A server may have several contests, so an answer or a refusal that does not name its own gets a line that does. */
export async function naming({ name }: Contest, pending: Promise<Answer | string>): Promise<Answer> {
  const named = (reply: Reply): Reply =>
    reply.namesContest ? reply : { ...reply, content: lines(`**${plain(name)}**`, reply.content) };
  try {
    const answer = await pending;
    if (typeof answer === 'string') return named({ content: answer });
    if ('update' in answer) return { update: named(answer.update) };
    return 'content' in answer ? named(answer) : answer;
  } catch (error) {
    // The refusal for somebody with no team names the contest itself.
    if (!(error instanceof ProblemError) || error.problem.code === 'no-team') throw error;
    throw new ProblemError({ ...error.problem, message: `${name}: ${error.message}` });
  }
}

interface ContestClick {
  readonly interaction: MessageComponentInteraction;
  readonly contest: Contest;
  readonly args: readonly string[];
  readonly context: Context;
}

/** A button whose first argument is its contest's id. */
export function contestClick(
  name: string,
  who: 'organiser' | 'anybody',
  execute: (click: ContestClick) => Promise<Answer>,
): Click {
  return {
    name,
    async execute(interaction, [id, ...args], context) {
      if (who === 'organiser') requireOrganiser(interaction);
      const contest = await contestIn(interaction, context, id);
      return naming(contest, execute({ interaction, contest, args, context }));
    },
  };
}
