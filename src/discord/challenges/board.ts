import type { RoundState } from '../../challenges/posts.js';
import { showSchedule } from '../../challenges/schedule.js';
import { counted, grouped } from '../../common/words.js';
import type { Round } from '../../store/challenges.js';
import type { Post } from '../contests/earlier-posts.js';
import { customId } from '../interactions/custom-id.js';
import { button, row } from '../messages/components.js';
import { footnote, lines, linesWithin, plain, timestamp } from '../messages/markdown.js';
import { cheatSheetButton } from '../programs/learning-buttons.js';
import { showButton } from '../puzzles/buttons.js';
import { CODE_IS_SHOWN, roundBrief } from '../puzzles/round-task.js';
import { endClick } from './end.js';
import { playButtons } from './play.js';
import { stopButton } from './repeat.js';
import { rankingLines, ruleText, setupText, sideLines, toBeat } from './wording.js';

export function lastCallPost(round: Round): Post {
  const opening = `⏰ **Last call for ${round.name}!**`;
  const why =
    round.challenge.lastCall === 'solved' ? 'All its players have solved it, so it' : 'It has been cut short, and';
  return {
    opening,
    content: `${opening} ${why} ends ${timestamp(round.ends_at, 'R')}.`,
    rows: [row(...playButtons(round))],
  };
}

/** The message that a round keeps up to date. It never holds code. */
export function roundBoard(state: RoundState): Post {
  const { round, puzzle, players, ranking, repeat, isOver } = state;
  const { challenge, ends_at } = round;
  const opening = `🎲 **${round.name}: ${plain(puzzle.title)}** · ${setupText(challenge)}`;
  const brief = roundBrief(puzzle);
  if (isOver) {
    return {
      opening,
      content: lines(opening, brief, `🏁 Ended ${timestamp(ends_at, 'R')}.`),
      rows: [row(showButton('Practise it', { puzzle, endedContest: round }))],
    };
  }
  const rule = `🎯 ${ruleText(challenge)}${challenge.lastCall ? ' ⏰ **Last call!**' : ''}`;
  const head = lines(opening, brief, `${rule} It ends ${timestamp(ends_at, 'R')}.`, ...sideLines(state));
  const tail = (shown: number): string =>
    lines(
      shown < ranking.length && `And ${grouped(ranking.length - shown)} more.`,
      toBeat(state),
      footnote(
        [
          players.length > 0 && `${counted(players.length, 'player')}, ${grouped(ranking.length)} solved.`,
          `${challenge.sides ? 'Tap a side to play' : 'Anybody can play'}, also if the language is new to you.`,
          CODE_IS_SHOWN,
          repeat && `A new one ${plain(showSchedule(repeat.schedule))}.`,
        ]
          .filter(Boolean)
          .join(' '),
      ),
    );
  return {
    opening,
    content: linesWithin([head], rankingLines(state), tail),
    rows: [
      row(...playButtons(round)),
      row(
        cheatSheetButton(challenge.language),
        button('End', customId(endClick.name, round.id)),
        repeat && stopButton(repeat),
      ),
    ],
  };
}
