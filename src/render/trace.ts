import { counted, grouped, shortened } from '../common/words.js';
import type { TraceRow } from '../inspect/trace.js';
import { isEmptySquare } from '../machines/grid.js';
import type { Effect } from '../machines/probe.js';

/** How many characters fit on a line of a code block, on a phone held upright. */
export const PHONE_WIDTH = 38;

function effectText(effect: Effect): string {
  switch (effect.kind) {
    case 'set':
      return effect.before === effect.after
        ? `${effect.name} stays ${effect.after}`
        : `${effect.name} ${effect.before} → ${effect.after}`;
    case 'array':
      return effect.sharedWith
        ? `${effect.name} shares the array in ${effect.sharedWith}`
        : `${effect.name} is a new array of ${grouped(effect.length)}`;
    case 'stack':
      if (effect.popped.length === 0) return `pushed ${effect.pushed.join(' ')}`;
      return effect.pushed.length === 0
        ? `popped ${effect.popped.join(' ')}`
        : `stack ${effect.popped.join(' ')} → ${effect.pushed.join(' ')}`;
    case 'fill':
      return `memory filled with ${effect.with}`;
    case 'print':
      return `printed ${effect.values.length > 6 ? counted(effect.values.length, 'value') : shortened(effect.values.join(' '), 60)}`;
    case 'note':
      return effect.text;
  }
}

function effectsText({ effects, failed }: TraceRow): string {
  return (failed ? '✗ ' : '') + effects.map(effectText).join(', ');
}

export function instructionAt({
  instruction,
  place,
  isOnGrid,
  isEmptyCell,
}: Pick<TraceRow, 'instruction' | 'place' | 'isOnGrid' | 'isEmptyCell'>): string {
  if (isEmptyCell) return `empty cell at ${place}`;
  return `${isOnGrid && isEmptySquare(instruction) ? 'empty square' : shortened(instruction, 24)} at ${place}`;
}

export function rowSummary(row: TraceRow): string {
  return [instructionAt(row), effectsText(row)].filter(Boolean).join(': ');
}

/** Breaks text at spaces into lines of at most `width`; a longer word is cut. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(shortened(word, width));
  }
  return lines;
}

/** A row per step in aligned columns. What does not fit `width` continues on indented lines. */
export function traceTable(rows: readonly TraceRow[], width = Number.POSITIVE_INFINITY): string {
  const widest = (text: (row: TraceRow) => string): number =>
    rows.reduce((most, row) => Math.max(most, text(row).length), 0);
  const stepWidth = widest(({ step }) => String(step));
  const placeWidth = widest(({ place }) => place);
  const instructionWidth = Math.min(
    widest(({ instruction }) => instruction),
    width - stepWidth - placeWidth - 2,
    60,
  );
  const indented = (text: string, indent: string): string[] =>
    wrap(text, width - indent.length).map((line) => indent + line);

  return rows
    .flatMap((row) => {
      const head = `${String(row.step).padStart(stepWidth)} ${row.place.padEnd(placeWidth)} ${row.isEmptyCell ? '·' : shortened(row.instruction, instructionWidth)}`;
      const effects = effectsText(row);
      if (row.phases) {
        const phases = row.phases.flatMap((phase, index) => indented(`${index + 1} ${phase}`, '  '));
        return [head, ...phases, ...(effects ? indented(effects, '    ') : [])];
      }
      if (effects === '') return [head];
      const line = `${head.padEnd(stepWidth + placeWidth + instructionWidth + 2)}  ${effects}`;
      return line.length <= width ? [line] : [head, ...indented(effects, '    ')];
    })
    .join('\n');
}
