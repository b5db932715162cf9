import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seek } from '../../src/inspect/seek.js';
import { boardSlot } from '../../src/render/picture/board.js';
import { layOutMoment } from '../../src/render/picture/moment.js';
import { textWidth } from '../../src/render/picture/shapes.js';
import { COLOUR, HEAT, MARGIN, NARROW } from '../../src/render/picture/theme.js';
import { replayOf } from '../support/replay.js';

/** The board's own shapes, at the width that its picture gets. */
function boardOf(language, source, input = '', at = 3000) {
  const { moment } = seek(replayOf({ language, source, input }), at);
  const { width } = layOutMoment(moment, '', '');
  const slot = boardSlot(width - 2 * MARGIN);
  slot.note(moment.panels[0], moment);
  const { shapes } = slot.draw(moment.panels[0], moment, 0);
  const squares = shapes.filter(({ kind, stroke }) => kind === 'box' && !stroke);
  const texts = shapes.filter(({ kind }) => kind === 'text');
  return { width, shapes, squares, texts, rows: new Set(squares.map(({ y }) => y)).size };
}

it('a board of 19 columns is whole, in a print that a phone can show, with its path and counts', () => {
  const source = readFileSync('tests/puzzles/solutions/digit-sum.kreslo', 'utf8');
  const { width, shapes, squares, texts, rows } = boardOf('kreslo', source, '275');
  expect([rows, squares.length]).toEqual([2, 38]);
  expect((texts.find(({ text }) => text === 'skip?').size * NARROW) / width).toBeGreaterThan(9);
  const visited = squares.filter(({ fill }) => HEAT.includes(fill));
  expect([visited.length, texts.filter(({ colour }) => colour === COLOUR.trail).length]).toEqual([33, 33]);
  // Each of the 33 moves between squares is drawn from both of its ends, but skip? has one arrow for its two ways out.
  expect(shapes.filter(({ kind, fill }) => kind === 'path' && fill === COLOUR.trail)).toHaveLength(65);
});

it('squares that ran equally often read the same, however wide each is', () => {
  for (let width = 4; width <= 24; width++) {
    const squares = Array.from({ length: width }, (_, column) => ['→', '+A', '.', '-B'][column % 4]);
    const { texts } = boardOf('kreslo', squares.join(' '), '', 5800 * width);
    const counts = new Set(texts.filter(({ colour }) => colour === COLOUR.trail).map(({ text }) => text));
    expect([...counts]).toEqual([expect.stringMatching(/^5(?:\.8)?k$/)]);
  }
});

it.each([
  ['kreslo', `1 ${'. '.repeat(17)}end\n2`, 2],
  ['azimuth', `INIT  ${'.  '.repeat(12)}FACE SOUTH\nA <- A + 1`, 2],
  ['azimuth', 'INIT  FACE SOUTH  FACE NORTH  FACE NORTH\nHALT', 2],
])('a wide board of %s with little in it needs no wider picture (%#)', (language, source, height) => {
  const { width, rows } = boardOf(language, source);
  expect([width, rows]).toEqual([NARROW, height]);
});

it('on any board, the squares stay in the picture, and texts and counts in their squares', () => {
  const row = fc.array(fc.constantFrom('.', '.', '→', '↓', '+A', 'end', 'skip?'), {
    minLength: 1,
    maxLength: 45,
    size: 'max',
  });
  fc.assert(
    fc.property(fc.array(row, { minLength: 1, maxLength: 3 }), (grid) => {
      const { width, squares, texts } = boardOf('kreslo', `+B ${grid.map((one) => one.join(' ')).join('\n')}`);
      expect(squares.filter((one) => one.x + one.width > width - 2 * MARGIN)).toEqual([]);
      const overflowing = texts.filter(({ colour, text, size, x, y, align }) => {
        if (colour !== COLOUR.text && colour !== COLOUR.trail) return false;
        const left = x - textWidth(text, size) * { left: 0, center: 0.5, right: 1 }[align];
        return !squares.some(
          (one) =>
            one.x <= left && left + textWidth(text, size) <= one.x + one.width && one.y < y && y < one.y + one.height,
        );
      });
      expect(overflowing).toEqual([]);
    }),
    { numRuns: 30, seed: 1 },
  );
});
