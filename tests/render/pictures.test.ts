import { createCanvas, loadImage } from '@napi-rs/canvas';
import { describe, expect, it } from 'vitest';
import { seek } from '../../src/inspect/seek.js';
import { loadExamples } from '../../src/package/examples.js';
import { layOutMoment } from '../../src/render/picture/moment.js';
import { toPng } from '../../src/render/picture/paint.js';
import { textWidth } from '../../src/render/picture/shapes.js';
import { COLOUR, HEAT } from '../../src/render/picture/theme.js';
import { stateText } from '../../src/render/state.js';
import { replayOf } from '../support/replay.js';

function draw(language, source, input = '', at = 10_000_000) {
  const { moment } = seek(replayOf({ language, source, input }), at);
  const picture = layOutMoment(moment, 'Title', 'status');
  return { ...picture, moment, texts: picture.shapes.filter(({ kind }) => kind === 'text').map(({ text }) => text) };
}

const HUGE = '9'.repeat(150);
const EXTREMES = [
  ['runes', `f a${'cb'.repeat(200)} ${'il '.repeat(5000)}`, '1 '.repeat(5000)],
  ['kreslo', 'in → dup ↓\n. ↑ . ←', HUGE],
  ['kreslo', `${'+A +D '.repeat(250)}\n`.repeat(150)],
  ['kreslo', '1 '.repeat(100_000)],
  ['azimuth', `INIT\n${'A <- 10 * A + 0\n'.repeat(5000)}`],
  [
    'azimuth',
    `I\nQLN16\nNAN\n${[...'BCDEFGHIJKL'].map((r) => `N${r}9\n`).join('')}${[...'OPQRSTUVWXY'].map((r) => `M${r}MM\n`).join('')}VZA\nH`,
    `M=${HUGE}`,
  ],
  ['azimuth', 'I\nFE JUMP CB CB'],
];

describe('a dump', () => {
  it('of Runes has the listing, memory, W and the flag', () => {
    const { texts, shapes } = draw('runes', 'abae cb bc il');
    expect(texts).toEqual(expect.arrayContaining(['♒', 'abae', 'get 10', '[2]', 'W', '11', 'flag', '■']));
    expect(shapes.length).toBeLessThan(100);
  });

  it('shows only the rows of memory that are in use', () => {
    const { texts, shapes } = draw(
      'runes',
      `get 1; ${Array.from({ length: 20 }, (_, cell) => `set ${200 + cell}`).join(';')}`,
    );
    expect(['32', '48', '192', '208', '224'].map((row) => texts.includes(row))).toEqual([
      true,
      false,
      true,
      true,
      false,
    ]);
    // Those twenty, W, and the legend's sample.
    expect(shapes.filter(({ fill }) => fill === COLOUR.changed)).toHaveLength(22);
    expect(['[A]', '[J]', '[T]'].map((name) => draw('cpu', 'KAH VA T: X').texts.includes(name))).toEqual([
      true,
      false,
      true,
    ]);
  });

  it.each(loadExamples().filter(({ name }) => /^(?:hello|countdown|sum|gcd|alphabet)\./.test(name)))(
    'of $name fits a phone',
    async ({ language, source, input }) => {
      expect((await loadImage(Buffer.from(toPng(draw(language, source, input))))).width).toBeLessThanOrEqual(720);
    },
  );

  it('of Kreslo has the board, its path, the stack and a window on D', () => {
    const { texts, shapes } = draw('kreslo', '4 =A 8 =D 5 ↓\n. . . . . +A\n. . . . . end', '77');
    expect(texts).toEqual(expect.arrayContaining(['=D', 'top', '[4]', '[A]', '77']));
    // Seven moves, each drawn from both of its ends, and the legend's sample.
    expect(shapes.filter(({ kind, fill }) => kind === 'path' && fill === COLOUR.trail)).toHaveLength(15);
  });

  it('of CPU marks IP, the span of its instruction and a rewritten cell', () => {
    const { texts, shapes, moment } = draw('cpu', 'KAV RYA HAZ', '', 2);
    expect(texts).toContain('▶ IP');
    expect(shapes.filter(({ stroke }) => stroke === COLOUR.focus)).toHaveLength(3);
    expect(stateText(moment)).toContain('Rewritten: [Y]=V');
  });

  it('of Azimuth says which registers share an array, and marks the failing card', () => {
    const { texts, moment } = draw('azimuth', 'I\nCL NA2 VBA RZA7');
    expect(texts).toEqual(expect.arrayContaining(['Z ← A[7]', 'ARRAY A = B', 'r2c1 south', '✗']));
    expect(stateText(moment)).toContain('Failed: RZA7 at r2c4');
  });

  it.each(
    [...EXTREMES, ...loadExamples().map(({ language, source, input }) => [language, source, input])].map(
      (row, index) => [index, ...row],
    ),
  )('stays in bounds (%i, %s)', (index, language, source, input) => {
    const { width: most, height, shapes, texts, moment } = draw(language, source, input, 2_000_000);
    expect(height).toBeLessThan(1400);
    expect(stateText(moment).length).toBeLessThan(1250);
    for (const shape of shapes) {
      const width = shape.width ?? (shape.align === 'left' ? textWidth(shape.text, shape.size) : 0);
      if (shape.x < 0 || shape.x + width > most || shape.y > height) expect.fail(`Outside: ${JSON.stringify(shape)}`);
    }
    if (index < EXTREMES.length) expect(texts.join('\n')).toMatch(/\d more|\d of \d/);
  });

  it('is painted opaque, with the heat where the layout put it', async () => {
    const picture = draw('runes', 'ib lb gb', '', 1000);
    const image = await loadImage(Buffer.from(toPng(picture)));
    const context = createCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const scale = image.width / picture.width;
    const pixel = (x, y) => `#${Buffer.from(context.getImageData(x * scale, y * scale, 1, 1).data).toString('hex')}`;
    expect(pixel(1, 1)).toBe(`${COLOUR.page}ff`);
    const rows = picture.shapes.filter(({ kind, width }) => kind === 'box' && width > 200);
    expect(rows.map(({ x, y }) => pixel(x + 250, y + 8))).toEqual(
      [HEAT[0], HEAT[4], HEAT[4]].map((colour) => `${colour}ff`),
    );
  });
});
