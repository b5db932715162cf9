import type { ChatInputCommandInteraction } from 'discord.js';
import { grouped } from '../../common/words.js';
import type { OpenPuzzle } from '../../contests/submit.js';
import type { LanguageId } from '../../machines/contract.js';
import { LANGUAGES } from '../../machines/registry.js';
import type { Best } from '../../store/boards.js';
import { bestSolutions } from '../../store/boards.js';
import type { Context } from '../interactions/context.js';
import { lines, plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { scopeOf } from './submit.js';

export async function topSolutions(
  interaction: ChatInputCommandInteraction,
  { puzzle }: OpenPuzzle,
  language: LanguageId | undefined,
  { db }: Context,
): Promise<Reply> {
  const all = await bestSolutions(db, { scope: scopeOf(interaction), contest_id: null, puzzle_id: puzzle.id });
  const board = (bests: readonly Best[], by: 'size' | 'steps'): string => {
    const sorted = bests.toSorted((a, b) => a[by] - b[by]);
    const entries = sorted
      .slice(0, language ? 10 : 3)
      .map((best) => `#${sorted.findIndex((one) => one[by] === best[by]) + 1} <@${best.who}> ${grouped(best[by])}`);
    return `By ${by}: ${entries.join(' · ')}`;
  };
  const sections = (language ? [language] : puzzle.languages).map((id) => {
    const bests = all.filter((best) => best.language === id);
    return lines(
      `__${LANGUAGES[id].name}__`,
      ...(bests.length > 0 ? [board(bests, 'size'), board(bests, 'steps')] : ['No accepted solution yet.']),
    );
  });
  return { content: lines(`**${plain(puzzle.title)}: best in practice**`, ...sections) };
}
