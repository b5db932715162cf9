import { CARD_KINDS, type CardKind, SLOT_NAMES } from './instructions.js';

export interface CardMatch {
  readonly kind: CardKind;
  /** The operands as indexes into `SLOT_NAMES`, in the order that both the short and the long form write them. */
  readonly operands: readonly number[];
  readonly length: number;
}

const OPERANDS: Readonly<Record<string, string>> = {
  r: '([A-Z])',
  p: '([A-Z])',
  a: '([A-Z])',
  x: '([A-Z0-9])',
  y: '([A-Z0-9])',
};

const SIGNS: Readonly<Record<string, string>> = {
  '<-': '(?:<-|←|=)',
  '=': '==?',
  '!=': '(?:!=|≠|<>)',
};

function longPattern(form: string): string {
  const parts = form.match(/\w+|<-|<<|>>|!=|\S/g) ?? [];
  const isWord = (part = ''): boolean => /^\w/.test(part);
  const pattern = (part: string): string => OPERANDS[part] ?? SIGNS[part] ?? part.replace(/[+*[\]]/g, '\\$&');
  const gap = (index: number): string => (isWord(parts[index - 1]) && isWord(parts[index]) ? '\\s+' : '\\s*');
  return parts.map((part, index) => (index === 0 ? '' : gap(index)) + pattern(part)).join('');
}

function shortPattern(form: string): string {
  return form.replace(/[a-z]/g, (operand) => OPERANDS[operand]);
}

let forms: readonly (readonly [CardKind, RegExp])[] | undefined;

/** Long forms go first: `H <- 4` is an assignment, not HALT. */
function compileForms(): (readonly [CardKind, RegExp])[] {
  const card = (pattern: string): RegExp => new RegExp(`${pattern}(?!\\S)`, 'y');
  return [
    ...CARD_KINDS.map((kind) => [kind, card(longPattern(kind.long))] as const),
    ...CARD_KINDS.map((kind) => [kind, card(shortPattern(kind.short))] as const),
  ];
}

/** The card that starts at `offset` in an upper-case row. */
export function matchCard(row: string, offset: number): CardMatch | undefined {
  forms ??= compileForms();
  for (const [kind, pattern] of forms) {
    pattern.lastIndex = offset;
    const match = pattern.exec(row);
    if (match)
      return { kind, operands: match.slice(1).map((name) => SLOT_NAMES.indexOf(name)), length: match[0].length };
  }
  return undefined;
}

/** Fills a kind's short or long form with operands. */
export function writeCard(form: string, operands: readonly number[]): string {
  let next = 0;
  return form.replace(/[a-z]/g, () => SLOT_NAMES[operands[next++]]);
}
