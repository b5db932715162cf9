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

/** By language: the arguments and standard input of its C interpreter, after the number of repeats. */
const FOR_C = {
  runes({ source, input }) {
    const letters = LANGUAGES.runes.forms.find(({ name }) => name === 'letters').write(source);
    return { args: [letters.replace(/#.*/g, '').trim().split(/\s+/).join(' '), ...input.split(' ')] };
  },
  brainfuck: ({ source }) => ({ args: [], input: source }),
};

function rateInC(folder: string, workload, ours) {
  const { args, input } = FOR_C[workload.language](workload);
  const once = () => {
    const printed = execFileSync(join(folder, workload.language), [String(ours.repeats), ...args], {
      input,
      encoding: 'utf8',
    });
    const [steps, outputSum, seconds] = printed.split(' ').map(Number);
    if (steps !== ours.steps || outputSum !== ours.outputSum) throw new Error('The C interpreter and ours disagree');
    return steps / seconds / 1e6;
  };
  return median(Array.from({ length: 7 }, once));
}

export function benchInterpreters() {
  const folder = mkdtempSync(join(tmpdir(), 'runebox-bench-'));
  const hasC = Object.keys(FOR_C).every(
    (id) => spawnSync('cc', ['-O2', '-o', join(folder, id), here(`${id}.c`)]).status === 0,
  );
  const [fresh, inC] = [[], []];
  for (const workload of WORKLOADS) {
    fresh.push(measureRates([workload])[0]);
    // C runs right after each row, so that both meet the same load: on the same program, or else on the first.
    const yardstick = workload.language in FOR_C ? fresh.length - 1 : 0;
    inC.push(hasC ? rateInC(folder, WORKLOADS[yardstick], fresh[yardstick]) : undefined);
  }
  const mixed = measureRates(WORKLOADS, WORKLOADS);
  rmSync(folder, { recursive: true });

  const rows = WORKLOADS.map(({ language, name }, index) => [
    LANGUAGES[language].name,
    name,
    fresh[index].rate.toFixed(0),
    inC[index]?.toFixed(0) ?? '',
    hasC ? (fresh[index].rate / inC[index]).toFixed(2) : 'no C compiler',
    (mixed[index].rate / fresh[index].rate).toFixed(2),
  ]);
  printTable('Interpreters', ['language', 'program', 'million steps/s', 'in C', '× C', 'after mixed use'], rows);
}
