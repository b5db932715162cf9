import type { InstructionEntry, Language } from '../machines/contract.js';

/** The notation that gets a row too. Comparing takes several instructions, so no instruction's row shows how. */
const TERMS = ['c8:', 'compare'];

/** Two columns, narrow enough for a phone: how to write each instruction, and what it does. */
export function cheatSheet({ instructions, notation }: Language): string {
  const terms = TERMS.flatMap((term) =>
    notation.filter(({ spellings }) => spellings.includes(term)).map(({ brief }) => ({ spellings: [term], brief })),
  );
  const rows = [...instructions, ...terms].map(({ spellings, brief }) => [
    spellings
      .slice(0, 3)
      .join(spellings.some((one) => one.includes(' ')) || /^[A-Z]{4}/.test(spellings[0]) ? ' · ' : ' '),
    brief,
  ]);
  const width = Math.max(...rows.filter(([, brief]) => brief !== '').map(([written]) => written.length));
  return rows.map(([written, brief]) => `${written.padEnd(width)}  ${brief}`.trimEnd()).join('\n');
}

export function entryTitle({ spellings, brief }: InstructionEntry): string {
  return spellings.join(', ') + (brief && ` (${brief})`);
}
