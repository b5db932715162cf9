import { replace, type Tracked } from './tracked.js';

/** Each plain text, with the characters that keyboards, autocorrect and emoji pickers put in its place. */
const LOOK_ALIKES: Readonly<Record<string, string>> = {
  '-': '‐‑‒–—―−﹣➖',
  '+': '➕',
  '*': '×✕✖⨯∗✱',
  '/': '÷➗∕⁄',
  '=': '🟰',
  $: '💲',
  '|': '¦│┃∣ǀ',
  '·': '•∙⋅・',
  '<': '‹',
  '>': '›',
  '<<': '«≪',
  '>>': '»≫',
  '→': '➡➔➜➝➞⟶⇒⇨⭢⮕🡒▶',
  '←': '⬅⟵⇐⇦⭠🡐◀',
  '↑': '⬆⇑⇧⭡🡑',
  '↓': '⬇⇓⇩⭣🡓',
  '↕': '⇕⬍',
  '↔': '⇔⬌⟷',
  '△': '∆▵▴🔼',
  // Cyrillic, then Greek.
  ...pairs('aceijopsxyABCEHIJKMOPSTXY', 'асеіјорѕхуАВСЕНІЈКМОРЅТХУ', 'ABEHIKMNOPTXYZo', 'ΑΒΕΗΙΚΜΝΟΡΤΧΥΖο'),
};

function pairs(...alphabets: string[]): Record<string, string> {
  const table: Record<string, string> = {};
  for (let index = 0; index < alphabets.length; index += 2) {
    for (const [at, plain] of [...alphabets[index]].entries())
      table[plain] = (table[plain] ?? '') + alphabets[index + 1][at];
  }
  return table;
}

const PLAIN_FOR = new Map(
  Object.entries(LOOK_ALIKES).flatMap(([plain, alikes]) => [...alikes].map((alike) => [alike, plain])),
);

const SHORT_CODES = new Map<string, string>([
  ...Object.entries({
    aquarius: '♒',
    cancer: '♋',
    male_sign: '♂',
    sagittarius: '♐',
    leo: '♌',
    scorpius: '♏',
    scorpio: '♏',
    aries: '♈',
    capricorn: '♑',
    small_red_triangle: '△',
    arrow_up_small: '△',
    arrow_right: '→',
    arrow_forward: '→',
    arrow_left: '←',
    arrow_backward: '←',
    arrow_up: '↑',
    arrow_down: '↓',
    arrow_up_down: '↕',
    left_right_arrow: '↔',
    heavy_plus_sign: '+',
    heavy_minus_sign: '-',
    heavy_multiplication_x: '*',
    asterisk: '*',
    heavy_division_sign: '/',
    heavy_equals_sign: '=',
    heavy_dollar_sign: '$',
  }),
  ...'zero one two three four five six seven eight nine'
    .split(' ')
    .map((name, digit) => [name, String(digit)] as const),
  ...[...'abcdefghijklmnopqrstuvwxyz'].map((letter) => [`regional_indicator_${letter}`, letter] as const),
]);

const SHORT_CODE = new RegExp(`:(?:${[...SHORT_CODES.keys()].join('|')}):`, 'gi');
export const MENTION = /<@[!&]?\d+> ?/g;
/** An escape sequence that colours a terminal's text, or a code block tagged `ansi`. */
export const COLOUR_CODE = /\p{Cc}(?<!\s)\[[\d;]*[mK]/gu;
const REGIONAL_A = 0x1f1e6;

function plainCharacter(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  if (code >= REGIONAL_A && code < REGIONAL_A + 26) return String.fromCharCode(65 + code - REGIONAL_A);
  // Full-width and mathematical letters only: NFKC would also read ² as 2.
  if ((code >= 0xff01 && code <= 0xff5e) || (code >= 0x1d400 && code <= 0x1d7ff)) return character.normalize('NFKC');
  return PLAIN_FOR.get(character) ?? character;
}

/** Undoes what phones, editors and Discord do to text. No character that a language accepts is touched. */
export function undoTyping(sent: Tracked): Tracked {
  let text = replace(sent, /\r\n?|[\u0085\u2028\u2029]/g, '\n');
  if (/[^\t\n -~]/.test(text.text)) {
    text = replace(text, COLOUR_CODE, '');
    text = replace(text, /[\p{Zs}\u2800\u3164]/gu, ' ');
    text = replace(text, /\p{Default_Ignorable_Code_Point}|\u20e3/gu, '');
    text = replace(text, /\P{ASCII}/gu, plainCharacter);
  }
  text = replace(replace(text, MENTION, ''), /\\(?=[*_|<>#.:`-])/g, '');
  return replace(text, SHORT_CODE, (code) => SHORT_CODES.get(code.slice(1, -1).toLowerCase()) ?? code);
}

export const DIRECTION_NOTE =
  'Invisible direction controls were ignored, so the text may not read on screen as it ran.';

/** Direction controls reorder text on screen, so the program that runs may not be the one that a reader sees. */
export function hasDirectionControls(text: string): boolean {
  return /[\u202a-\u202e\u2066-\u2069]/.test(text);
}
