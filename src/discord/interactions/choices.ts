import { LRUCache } from 'lru-cache';
import { type ChoiceError, reject } from '../../common/problem.js';
import { shortened } from '../../common/words.js';
import { randomId } from '../../store/ids.js';
import { menu } from '../messages/components.js';
import { footnote, lines, plain } from '../messages/markdown.js';
import type { Answer, Reply } from '../messages/reply.js';
import type { Context } from './context.js';
import { customId } from './custom-id.js';
import type { Click } from './handlers.js';

const CHOICE = 'choice';

/** A question is kept for as long as an interaction's token lasts. */
const KEPT_MS = 15 * 60_000;

type Retry = (context: Context) => Promise<Answer>;

/** The requests that wait for a choice, by the id in their menu. After a restart the command must be typed again. */
const waiting = new LRUCache<string, Retry>({ ttl: KEPT_MS, ttlAutopurge: true });

/** Asks with a menu, and makes the request again with what is picked. */
export function choiceMenuReply({ problem, choices }: ChoiceError, retry: Retry): Reply {
  const id = randomId();
  waiting.set(id, retry);
  const options = choices.slice(0, 25).map(({ label, value }) => ({ label: shortened(label, 100), value }));
  return {
    content: lines(plain(problem.message), problem.hint && footnote(plain(problem.hint))),
    rows: [menu(customId(CHOICE, id), 'Choose one', options)],
    private: true,
  };
}

/** The menu is private, so only the person who was asked can answer it. */
export const choiceClick: Click = {
  name: CHOICE,
  async execute(interaction, [id], context) {
    const retry = waiting.get(id) ?? reject('choice-gone', 'That question is too old. Please send the command again.');
    waiting.delete(id);
    const answer = await retry({
      ...context,
      choice: interaction.isStringSelectMenu() ? interaction.values[0] : undefined,
    });
    return 'content' in answer && !answer.isLong ? { update: answer } : answer;
  },
};
