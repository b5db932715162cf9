import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { printTable } from './support.js';

const SUBJECTS = {
  runes: ['Runes program, instructions', 8000],
  kreslo: ['Kreslo program, squares', 8000],
  azimuth: ['Azimuth program, cards', 2000],
  input: ['input, values', 4000],
  trace: ['trace, rows', 1000],
  seek: ['trace, starting step', 900_000],
  contest: ['standings, submissions', 10_000],
};

export function benchScaling() {
  const measure = (subject: string, size: number) =>
    JSON.parse(
      execFileSync(
        process.execPath,
        [...process.execArgv, '--expose-gc', join(import.meta.dirname, 'measure-size.ts'), subject, String(size)],
        { encoding: 'utf8' },
      ),
    );
  const rows = Object.entries(SUBJECTS).map(([subject, [name, size]]) => {
    const [usual, large] = [measure(subject, size), measure(subject, size * 10)];
    const both = (key: string, unit: string) => `${usual[key].toFixed(1)} → ${large[key].toFixed(1)} ${unit}`;
    return [
      name,
      `${size.toLocaleString('en')} → ${(size * 10).toLocaleString('en')}`,
      both('time', 'ms'),
      both('memory', 'MB'),
    ];
  });
  printTable('Ten times the size', ['what grows', 'size', 'time', 'allocated'], rows);
}
