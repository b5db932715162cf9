import type { BaseInteraction } from 'discord.js';
import { grouped } from '../../common/words.js';
import { frozenSince } from '../../contests/phase.js';
import type { LanguageId } from '../../machines/contract.js';
import { LANGUAGES } from '../../machines/registry.js';
import { contestOf, type OpenPuzzle, practiceOf } from '../../rules/modes.js';
import { type Best, bestSolutions } from '../../store/boards.js';
import type { Contest } from '../../store/contests.js';
import { namesIn } from '../../store/names.js';
import { practiceScope } from '../../store/seeds.js';
import { teamsOf } from '../../store/teams.js';
import type { Context } from '../interactions/context.js';
import { lines, plain } from '../messages/markdown.js';
import { personText } from '../messages/people-text.js';
import type { Reply } from '../messages/reply.js';
import { scopeOf } from './submit.js';

/** The best in practice, and the best teams of the contest that has or had the puzzle. */
export async function topSolutions(
  interaction: BaseInteraction,
  open: OpenPuzzle,
  language: LanguageId | undefined,
  { db, arrivedAt }: Context,
): Promise<Reply> {
  const { puzzle } = open;
  const scope = scopeOf(interaction);
  const boards = (all: readonly Best[], nameOf: (who: string) => string): string[] => {
    const board = (bests: readonly Best[], by: 'size' | 'steps'): string => {
      const sorted = bests.toSorted((a, b) => a[by] - b[by]);
      const entries = sorted
        .slice(0, language ? 10 : 3)
        .map(
          (best) => `#${sorted.findIndex((one) => one[by] === best[by]) + 1} ${nameOf(best.who)} ${grouped(best[by])}`,
        );
      return `By ${by}: ${entries.join(' · ')}`;
    };
    const sections = (language ? [language] : puzzle.languages).flatMap((id) => {
      const bests = all.filter((best) => best.language === id);
      return bests.length > 0 ? [`__${LANGUAGES[id].name}__`, board(bests, 'size'), board(bests, 'steps')] : [];
    });
    return sections.length > 0 ? sections : ['No accepted solution yet.'];
  };
  const inContest = async (contest: Contest): Promise<string[]> => {
    const heading = `**${plain(puzzle.title)}: best in ${plain(contest.name)}**`;
    if (frozenSince(contest, arrivedAt) !== null) return [heading, '❄️ Frozen until the end.'];
    const names = new Map((await teamsOf(db, contest.id)).map(({ id, name }) => [id, plain(name)]));
    return [
      heading,
      ...boards(
        await bestSolutions(db, { scope, contest_id: contest.id, puzzle_id: puzzle.id }),
        (id) => names.get(id) ?? '',
      ),
    ];
  };

  const contest = contestOf(open);
  const practice = await bestSolutions(db, {
    scope: practiceScope(scope, practiceOf(open)?.id),
    contest_id: null,
    puzzle_id: puzzle.id,
  });
  const hasPractice = !contest || (practice.length > 0 && !open.contest);
  const names = await namesIn(db, scope, [...new Set(practice.map(({ who }) => who))]);
  const practised = hasPractice
    ? [`**${plain(puzzle.title)}: best in practice**`, ...boards(practice, (id) => personText(id, names.get(id)))]
    : [];
  return { content: lines(...(contest ? await inContest(contest) : []), ...practised), isLong: true };
}
