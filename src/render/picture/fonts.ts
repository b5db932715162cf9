import { createRequire } from 'node:module';
import type { SKRSContext2D } from '@napi-rs/canvas';
import { canvasLibrary, noCanvas } from './canvas.js';
import { BASELINE, type Rectangle, type Text, textWidth } from './shapes.js';

const require = createRequire(import.meta.url);

const FONTS: Readonly<Record<Text['face'], string>> = {
  regular: 'DejaVuSansMono',
  bold: 'DejaVuSansMono-Bold',
  symbols: 'DejaVuSans',
};

/** Fonts for what DejaVu lacks: emoji, then nearly every script. They take memory, so they load when first needed. */
const SPARE_FONTS = {
  NotoEmoji: '@fontsource/noto-emoji/files/noto-emoji-emoji-400-normal.woff2',
  UnifontEX: '@fontsource/unifontex/files/unifontex-latin-400-normal.woff',
};

function register(name: string, path: string): void {
  const { GlobalFonts } = canvasLibrary();
  if (!GlobalFonts.has(name)) GlobalFonts.registerFromPath(require.resolve(path), name);
}

if (!noCanvas) for (const name of Object.values(FONTS)) register(name, `dejavu-fonts-ttf/ttf/${name}.ttf`);

export function fontOf({ face, size }: Pick<Text, 'face' | 'size'>, withSpares = false): string {
  const names = [FONTS[face], FONTS.symbols, ...(withSpares ? Object.keys(SPARE_FONTS) : [])];
  return `${size}px ${names.map((name) => `"${name}"`).join(', ')}`;
}

const UNASSIGNED = '\u{10ffff}';
let ruler: SKRSContext2D | undefined;

function measure(text: string, font: string): ReturnType<SKRSContext2D['measureText']> {
  ruler ??= canvasLibrary().createCanvas(1, 1).getContext('2d');
  ruler.font = font;
  return ruler.measureText(text);
}

/** A character that no font has measures exactly like the empty box that stands for one. */
function isInFont(character: string, font: string): boolean {
  const [own, box] = [character, UNASSIGNED].map((one) => {
    const size = measure(one, font);
    return [
      size.width,
      size.actualBoundingBoxLeft,
      size.actualBoundingBoxRight,
      size.actualBoundingBoxAscent,
      size.actualBoundingBoxDescent,
    ].join();
  });
  return own !== box;
}

type Coverage = 'main' | 'spare' | 'none';

const coverage = new Map<string, Coverage>();

function coverageOf(character: string): Coverage {
  const style = { face: 'regular', size: 64 } as const;
  if (isInFont(character, fontOf(style))) return 'main';
  for (const [name, path] of Object.entries(SPARE_FONTS)) register(name, path);
  return isInFont(character, fontOf(style, true)) ? 'spare' : 'none';
}

/** The text and the font to draw it in. A character that no font has becomes a question mark, never an empty box. */
export function drawable(shape: Text): { text: string; font: string } {
  let needsSpares = false;
  const text = shape.text.replace(/[^ -~]/gu, (character) => {
    const found = coverage.get(character) ?? coverageOf(character);
    if (coverage.size < 10_000) coverage.set(character, found);
    needsSpares ||= found === 'spare';
    return found === 'none' ? '?' : character;
  });
  return { text, font: fontOf(shape, needsSpares) };
}

/** The rectangle that a text may paint, relative to its position. Only plain fixed-width text needs no measuring. */
export function inkOf(shape: Text): Rectangle {
  const { size, align } = shape;
  const before = { left: 0, center: 0.5, right: 1 }[align];
  if (shape.face !== 'symbols' && /^[ -~]*$/.test(shape.text)) {
    const width = textWidth(shape.text, size);
    return { left: -width * before, top: -size / 2, right: width * (1 - before), bottom: size * 0.62 };
  }
  const { text, font } = drawable(shape);
  const { width, actualBoundingBoxAscent, actualBoundingBoxDescent } = measure(text, font);
  // A glyph may reach past its own width, and so may the ellipsis of a text that is cut to fit.
  return {
    left: -width * before - size / 2,
    top: Math.min(-size / 2, size * BASELINE - actualBoundingBoxAscent),
    right: width * (1 - before) + size / 2,
    bottom: Math.max(size * 0.62, size * BASELINE + actualBoundingBoxDescent),
  };
}
