import { expect, it } from 'vitest';
import { bestTradeOffs, layOutTradeOffs } from '../../src/render/picture/trade-offs.js';

const measures = (...pairs) => pairs.map(([size, steps]) => ({ size, steps }));

it('the best trade-offs are those that nothing beats on both measures', () => {
  const all = measures([12, 90], [9, 400], [9, 300], [10, 300], [20, 50], [15, 95], [12, 90]);
  expect(bestTradeOffs(all)).toEqual(measures([9, 300], [12, 90], [20, 50]));
});

it.each([
  ['equal steps', measures([7, 119], [8, 119]), 30],
  ['equal sizes', measures([7, 119], [7, 20]), undefined],
  ['one far off', measures([250_000, 200_000_000], [1, 0], [3, 9]), 1],
])('with %s, all stays within the picture and the best are joined', (_, others, par) => {
  const { shapes, width, height } = layOutTradeOffs({ title: 'T', language: 'Runes', others, own: others[0], par });
  expect(shapes.filter(({ x, y }) => !(x >= 0 && x <= width && y >= 0 && y <= height))).toEqual([]);
  expect(shapes.find(({ kind, stroke }) => kind === 'path' && stroke).points).toHaveLength(
    bestTradeOffs(others).length,
  );
});
