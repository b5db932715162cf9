import { askToEnd } from '../../challenges/rounds.js';
import { reject } from '../../common/problem.js';
import { mayEnd } from '../../rules/rounds.js';
import { targetOf } from '../contests/access.js';
import type { Click } from '../interactions/handlers.js';
import { isOrganiser } from '../interactions/person.js';
import { timestamp } from '../messages/markdown.js';
import { privately } from '../messages/reply.js';
import { roundIn } from './access.js';

export const endClick: Click = {
  name: 'end-challenge',
  async execute(interaction, [id], context) {
    const round = await roundIn(interaction, id, context);
    if (round.ends_at <= context.arrivedAt) reject('wrong-phase', `${round.name} has ended already.`);
    if (!mayEnd(round, context.userId, isOrganiser(interaction))) {
      const who = round.started_by ? 'whoever started it or somebody' : 'somebody';
      reject('not-the-starter', `Only ${who} with the Manage Server permission can end this challenge early.`);
    }
    if (!(await askToEnd(targetOf(round, context), context.userId)))
      return privately(`${round.name} has ended. The result follows.`);
    const { name, challenge, ends_at } = await roundIn(interaction, id, context);
    const gets = challenge.lastCall ? 'gets a last call' : 'keeps its last minute';
    const content = `Somebody else is playing, so ${name} ${gets}, and ends ${timestamp(ends_at, 'R')}.`;
    return { content, private: true };
  },
};
