import type { Form } from '../contract.js';
import { alignGrid } from '../rewrite.js';
import { writeCard } from './cards.js';
import { type Card, parseAzimuth } from './parse.js';

export function cardIn(length: 'short' | 'long', { kind, operands, text }: Card): string {
  return kind ? writeCard(kind[length], operands) : text;
}

function form(name: string, write: (card: Card) => string): Form {
  return { name, write: (source) => alignGrid(source, parseAzimuth(source), write) };
}

export const AZIMUTH_FORMS: readonly Form[] = [
  form('long', (card) => cardIn('long', card)),
  form('short', (card) => cardIn('short', card)),
  form('aligned', ({ text }) => text.replace(/\s+/g, ' ')),
];
