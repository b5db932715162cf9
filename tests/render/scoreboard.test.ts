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

it.each([[[300, 300, 300, 300, 300, 300]], [[412.5, 410, 405, 400, 398, 120]], [[1000, 20, 10, 10, 5, 1.25]]])(
  'draws %j as steps that never fall, with no line or label on another',
  (scores) => {
    const rows = scores.map((points, index) => ({
      rank: index + 1,
      name: `Team ${index}`,
      points,
      cells: [],
      history: [
        [10, 1],
        [20 + index, points],
      ],
    }));
    const { shapes } = layOutScoreboard({ title: 'Cup', status: '', puzzles: [], rows, teamCount: 6, minutes: 10_080 });
    const paths = shapes.filter(({ kind }) => kind === 'path').reverse();
    const labels = paths.map(({ stroke }) => shapes.findLast(({ colour }) => colour === stroke));
    expect(labels.map(({ text }) => text)).toEqual(rows.map(({ name }) => name));
    for (const { points } of paths)
      expect(
        points.slice(1).filter(([x, y], at) => y > points[at][1] || (x !== points[at][0] && y !== points[at][1])),
      ).toEqual([]);
    const leastGap = (heights) => Math.min(...heights.slice(1).map((height, at) => height - heights[at]));
    expect(leastGap(paths.map(({ points }) => points.at(-1)[1]))).toBeGreaterThan(2);
    expect(leastGap(labels.map(({ y }) => y))).toBeGreaterThan(12);
    expect(shapes.map(({ text }) => text)).toEqual(expect.arrayContaining(['3.5 d', '7 d']));
  },
);

it('draws emoji and other scripts, and a question mark where no font has the character', () => {
  const picture = (name) =>
    Buffer.from(toPng({ width: 360, height: 30, shapes: [text(10, 15, name)] })).toString('base64');
  // Empty boxes would all look the same.
  const names = ['🐴', '🦊', '🫠', '队', '伍', '팀', 'ท', 'ट', 'ሀ', '?'];
  expect(new Set(names.map(picture)).size).toBe(names.length);
  for (const unknown of ['\u{10fffd}', '\u{3134a}']) expect(picture(unknown)).toBe(picture('?'));
});
