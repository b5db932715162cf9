import { expect, it } from 'vitest';
import { toPng } from '../../src/render/picture/paint.js';
import { layOutScoreboard } from '../../src/render/picture/scoreboard.js';
import { text } from '../../src/render/picture/shapes.js';

function board(teams, puzzles) {
  const ids = Array.from({ length: puzzles }, (_, index) => `puzzle-number-${index}`);
  const rows = Array.from({ length: teams }, (_, index) => ({
    rank: index + 1,
    name: `Team ${index}`,
    points: 100,
    cells: ids.map((_, column) => ({ points: 50, state: ['first', 'solved', 'partial', 'none'][column % 4] })),
    history: [[30, 100]],
  }));
  return layOutScoreboard({ title: 'Cup', status: 'final', puzzles: ids, rows, teamCount: teams + 5, minutes: 60 });
}

it('tells solved from partly solved by sign, and labels each line of the chart', () => {
  const texts = board(2, 3).shapes.map(({ text }) => text);
  expect(texts).toEqual(expect.arrayContaining(['★ 50', '✓ 50', '◐ 50', 'TEAM (2 of 7)', '60 min']));
  expect(texts.filter((text) => text === 'Team 1')).toHaveLength(2);
});

it.each([
  [0, 1],
  [25, 50],
])('stays in bounds with %i teams and %i puzzles', (teams, puzzles) => {
  const { width: most, height, shapes } = board(teams, puzzles);
  expect(height).toBeLessThan(1100);
  expect(shapes.filter(({ x, y, width = 0 }) => !(x >= 0 && x + width <= most && y <= height))).toEqual([]);
});

it('draws emoji and other scripts, and a question mark where no font has the character', () => {
  const picture = (name) =>
    Buffer.from(toPng({ width: 360, height: 30, shapes: [text(10, 15, name)] })).toString('base64');
  // Empty boxes would all look the same.
  const names = ['🐴', '🦊', '🫠', '队', '伍', '팀', 'ท', 'ट', 'ሀ', '?'];
  expect(new Set(names.map(picture)).size).toBe(names.length);
  for (const unknown of ['\u{10fffd}', '\u{3134a}']) expect(picture(unknown)).toBe(picture('?'));
});
