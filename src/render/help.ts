import type { InstructionEntry, Language } from '../machines/contract.js';

const COMPARE = 'compare';

/** Two columns, narrow enough for a phone: how to write each instruction, and what it does. */
export function cheatSheet({ instructions, notation }: Language): string {
  // Comparing takes several instructions, so no single row shows how.
  const comparing = notation
    .filter(({ spellings }) => spellings.includes(COMPARE))
    .map(({ brief }) => ({ spellings: [COMPARE], brief }));
  const rows = [...instructions, ...comparing].map(({ spellings, brief }) => [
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
