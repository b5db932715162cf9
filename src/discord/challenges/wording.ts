import { SIDES } from '../../challenges/players.js';
import type { RoundState } from '../../challenges/posts.js';
import { counted, grouped, listed } from '../../common/words.js';
import type { Challenge, Goal } from '../../formats/challenge.js';
import { LANGUAGES } from '../../machines/registry.js';
import { rulesOf } from '../../rules/rounds.js';
import type { Round, Solve } from '../../store/challenges.js';
import { plain } from '../messages/markdown.js';
import { TIE_RULE } from '../puzzles/round-task.js';
import { stars } from '../puzzles/statement.js';

const WHO_WINS: Readonly<Record<Goal, string>> = {
  first: 'The first to solve it wins.',
  smallest: 'The smallest program wins.',
  fastest: 'The fewest steps win.',
};

/** Who wins, and what becomes of a tie. */
export function ruleText(challenge: Challenge): string {
  const { isRace, sharesTies } = rulesOf(challenge);
  const tie = sharesTies ? 'Equal sizes share the place.' : TIE_RULE;
  return [WHO_WINS[challenge.goal], challenge.sides && "A side's best counts.", !isRace && tie]
    .filter(Boolean)
    .join(' ');
}

export function toBeat({ round, puzzle, ranking: [leader] }: RoundState): string | false {
  const { measure } = rulesOf(round.challenge);
  const par = puzzle.par?.[round.challenge.language];
  if (measure === 'steps') return leader !== undefined && `To beat: **${counted(leader.steps, 'step')}**.`;
  if (measure === 'arrived_at') return false;
  return [leader && `To beat: **size ${grouped(leader.size)}**.`, par && `Par is ${par}.`].filter(Boolean).join(' ');
}

const MEDALS = ['🥇', '🥈', '🥉'];
/** More would not fit a message beside the puzzle or the winning program. */
const MAX_ROWS = 10;

/** For example `Runes ★` or `Runes ★ · repair`. Only a round that has been dealt has a `dealtKind`. */
export function setupText(setup: Challenge): string {
  const { language, isAnyLanguage, dealtKind, kind = dealtKind ?? 'write' } = setup;
  const name = isAnyLanguage && !dealtKind ? 'another language each time' : LANGUAGES[language].name;
  return `${name} ${stars(setup)}${kind === 'write' ? '' : ` · ${kind}`}`;
}

export function sideName(side: number): string {
  return `${SIDES[side].mark} ${SIDES[side].name}`;
}

function timeTaken({ starts_at }: Round, { arrived_at }: Solve): string {
  const seconds = Math.max(0, Math.floor((arrived_at - starts_at) / 1000));
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  return hours > 0 ? `${hours} h ${minutes} min` : `${minutes}:${String(seconds % 60).padStart(2, '0')}`;
}

/** Two figures of a solution. The one that the round is ranked by comes first. */
export function figuresOf(round: Round, solve: Solve): string[] {
  const [time, size, steps] = [
    `after ${timeTaken(round, solve)}`,
    `size ${grouped(solve.size)}`,
    counted(solve.steps, 'step'),
  ];
  return { arrived_at: [time, size], size: [size, steps], steps: [steps, size] }[rulesOf(round.challenge).measure];
}

export function rankingLines({ round, ranking }: RoundState): string[] {
  return ranking.slice(0, MAX_ROWS).map((solve) => {
    const [figure, other] = figuresOf(round, solve);
    const side = solve.side === null ? '' : `${SIDES[solve.side].mark} `;
    return `${MEDALS[solve.place - 1] ?? `#${solve.place}`} ${side}${plain(solve.name)}: **${figure}**, ${other}`;
  });
}

/** Each side with its best figure, the leading one first. Empty where everybody plays alone. */
export function sideLines({ round, ranking, players, isOver }: RoundState): string[] {
  const placeOf = (side: number): number => {
    const index = ranking.findIndex((solve) => solve.side === side);
    return index < 0 ? ranking.length : index;
  };
  const sides = Array.from({ length: round.challenge.sides ?? 0 }, (_, side) => side);
  return sides
    .sort((a, b) => placeOf(a) - placeOf(b))
    .map((side) => {
      const names = players.filter((player) => player.side === side).map(({ name }) => plain(name));
      const who = names.length > 3 || names.join('').length > 80 ? counted(names.length, 'player') : listed(names);
      const best = ranking.at(placeOf(side));
      const figure = best ? `**${figuresOf(round, best)[0]}**` : isOver ? 'not solved' : 'not solved yet';
      return `${sideName(side)}${who && ` (${who})`}: ${who ? figure : 'nobody'}`;
    });
}
