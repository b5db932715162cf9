// Run as a child of plain Node, so that neither the TypeScript loader nor an earlier measurement colours what V8 does.
// Reads `{ warmUp, workloads }` as JSON, and prints a result for each workload.
import { readFileSync } from 'node:fs';
import { LANGUAGES } from '../dist/machines/registry.js';
import { advanceTo } from '../dist/machines/run.js';

function measure({ language, source, input, steps: wanted }) {
  const program = LANGUAGES[language].parse(source);
  // A C interpreter runs each program to its end.
  const hasC = language === 'runes' || language === 'brainfuck';
  const result = { steps: 0, repeats: 0, outputSum: 0 };
  const start = performance.now();
  for (; result.steps < wanted; result.repeats++) {
    const { steps, output, status } = advanceTo(program.start(input, 1e6), hasC ? Number.POSITIVE_INFINITY : wanted);
    if (status !== 'halted' && status !== 'running') throw new Error(`A ${language} workload ended with ${status}`);
    result.steps += steps;
    if (hasC) for (const value of output) result.outputSum += Number(value);
  }
  return { ...result, rate: result.steps / (performance.now() - start) / 1000 };
}

function medianOfSeven(workload) {
  return Array.from({ length: 7 }, () => measure(workload)).sort((a, b) => a.rate - b.rate)[3];
}

const { warmUp, workloads } = JSON.parse(readFileSync(0, 'utf8'));
for (const workload of warmUp) measure(workload);
console.log(JSON.stringify(workloads.map(medianOfSeven)));
