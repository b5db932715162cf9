import { phaseOf } from '../../contests/phase.js';
import { openPuzzles } from '../../contests/submit.js';
import type { LanguageId } from '../../machines/contract.js';
import { languageNamed } from '../../machines/registry.js';
import { builtInPuzzles } from '../../package/library.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import type { Click } from '../interactions/handlers.js';
import type { Button } from '../messages/components.js';
import { button, row } from '../messages/components.js';
import { footnote, lines, plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { puzzleLine } from './statement.js';
import { timing } from './timing.js';

const PAGE = 10;

/** The running contest's puzzles, if there is one, and otherwise the library. */
export async function puzzleList(
  guildId: string | null,
  language: LanguageId | undefined,
  page: number,
  { db, arrivedAt }: Context,
): Promise<Reply> {
  const open = await openPuzzles(db, guildId, arrivedAt);
  const running = open && phaseOf(open.contest, arrivedAt) === 'running' ? open : undefined;
  const puzzles = (running?.puzzles ?? builtInPuzzles()).filter(
    ({ languages }) => !language || languages.includes(language),
  );
  const pages = Math.max(1, Math.ceil(puzzles.length / PAGE));
  const at = Math.min(page, pages - 1);
  const turn = (label: string, to: number): Button =>
    button(label, customId(listButton.name, to, language ?? ''), { disabled: to < 0 || to >= pages });
  return {
    content: lines(
      running ? `**${plain(running.contest.name)}.** ${timing(running.contest, arrivedAt)}` : '**Practice puzzles**',
      ...puzzles.slice(at * PAGE, (at + 1) * PAGE).map(puzzleLine),
      puzzles.length === 0 && 'None is open to that language.',
      footnote(`Page ${at + 1} of ${pages}. \`/puzzle show\` opens one.`),
    ),
    rows: pages > 1 ? [row(turn('Previous', at - 1), turn('Next', at + 1))] : [],
  };
}

export const listButton: Click = {
  name: 'puzzles',
  async execute({ guildId, message }, [page, language], context) {
    const reply = await puzzleList(guildId, languageNamed(language), Number(page), context);
    const isOwn = context.isPrivate || message.interactionMetadata?.user.id === context.userId;
    return isOwn ? { update: reply } : { ...reply, private: true };
  },
};
