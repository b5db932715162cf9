import { LANGUAGE_IDS } from '../dist/machines/contract.js';
import { freshPuzzle } from '../dist/puzzles/fresh/choose.js';
import { COMPOSED } from '../dist/puzzles/fresh/composed/index.js';
import { FAMILIES } from '../dist/puzzles/fresh/families/index.js';
import { median, ms, percentile, printTable, timed } from './support.js';

const DEALS = 20;
const DIFFICULTIES = [1, 2, 3];
const WISHES = {
  write: {},
  repair: { kind: 'repair' },
  gaps: { kind: 'gaps' },
  shrink: { kind: 'shrink' },
  mystery: { isMystery: true },
};

export async function benchFresh() {
  const pool = (language, difficulty) => {
    const all = [...FAMILIES, ...COMPOSED].filter((family) => family.difficulty[language] === difficulty);
    return `${all.length} (${all.filter(({ isGuessable }) => isGuessable).length})`;
  };
  printTable(
    'Families, and in brackets those that can be a mystery',
    ['language', ...DIFFICULTIES.map((one) => `difficulty ${one}`)],
    LANGUAGE_IDS.map((language) => [language, ...DIFFICULTIES.map((one) => pool(language, one))]),
  );

  // With the written families used, every deal is a composed one.
  const used = FAMILIES.map(({ id }) => id);
  const rows = [];
  for (const [name, wish] of Object.entries(WISHES)) {
    const times = [];
    for (const language of LANGUAGE_IDS) {
      for (const difficulty of DIFFICULTIES.slice(0, name === 'shrink' && language === 'cpu' ? 2 : 3)) {
        for (let deal = 0; deal < DEALS; deal++)
          times.push(await timed(() => freshPuzzle({ ...wish, seed: `${name} ${deal}`, language, difficulty, used })));
      }
    }
    rows.push([name, ms(median(times)), ms(percentile(times, 0.99)), ms(Math.max(...times))]);
  }
  printTable(
    `Dealing, ${DEALS} times in each language and difficulty`,
    ['kind', 'median', '99th percentile', 'slowest'],
    rows,
  );
}
