import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LANGUAGES } from '../dist/machines/registry.js';
import { median, printTable } from './support.js';
import { WORKLOADS } from './workloads.js';

const here = (name: string) => join(import.meta.dirname, name);

function measureRates(workloads, warmUp = []) {
  const input = JSON.stringify({ warmUp, workloads });
  return JSON.parse(execFileSync(process.execPath, [here('measure-rates.js')], { input, encoding: 'utf8' }));
}

function rateInC(binary: string, { source, input }, ours) {
  const letters = LANGUAGES.runes.forms
    .find(({ name }) => name === 'letters')
    .write(source)
    .replace(/#.*/g, '')
    .trim()
    .split(/\s+/)
    .join(' ');
  const once = () => {
    const [steps, outputSum, seconds] = execFileSync(binary, [String(ours.repeats), letters, ...input.split(' ')], {
      encoding: 'utf8',
    })
      .split(' ')
      .map(Number);
    if (steps !== ours.steps || outputSum !== ours.outputSum) throw new Error('The C interpreter and ours disagree');
    return steps / seconds / 1e6;
  };
  return median(Array.from({ length: 7 }, once));
}

export function benchInterpreters() {
  const folder = mkdtempSync(join(tmpdir(), 'runebox-bench-'));
  const binary = join(folder, 'runes');
  const hasC = spawnSync('cc', ['-O2', '-o', binary, here('runes.c')]).status === 0;
  const fresh = WORKLOADS.map((workload) => measureRates([workload])[0]);
  const inC = WORKLOADS.map((workload, index) =>
    hasC && workload.language === 'runes' ? rateInC(binary, workload, fresh[index]) : undefined,
  );
  const mixed = measureRates(WORKLOADS, WORKLOADS);
  rmSync(folder, { recursive: true });

  // Runes is set against C on the same program, and the other languages against C's nested loops.
  const rows = WORKLOADS.map(({ language, name }, index) => [
    LANGUAGES[language].name,
    name,
    fresh[index].rate.toFixed(0),
    inC[index]?.toFixed(0) ?? '',
    hasC ? (fresh[index].rate / (inC[index] ?? inC[0])).toFixed(2) : 'no C compiler',
    (mixed[index].rate / fresh[index].rate).toFixed(2),
  ]);
  printTable('Interpreters', ['language', 'program', 'million steps/s', 'in C', '× C', 'after mixed use'], rows);
}
