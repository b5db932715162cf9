// Run as a child process, so that what V8 has learnt from one measurement cannot colour the next.
// Arguments: `fresh` or `mixed`, then the indexes of workloads. Prints their results as JSON.
import { LANGUAGES } from '../dist/machines/registry.js';
import { advanceTo } from '../dist/machines/run.js';
import { median } from './support.js';
import { WORKLOADS } from './workloads.js';

function measure({ language, source, input, steps: wanted }) {
  const program = LANGUAGES[language].parse(source);
  const result = { steps: 0, repeats: 0, outputSum: 0, rate: 0 };
  const start = performance.now();
  for (; result.steps < wanted; result.repeats++) {
    const { steps, output, status } = advanceTo(program.start(input, 1e6), wanted);
    if (status !== 'halted' && status !== 'running') throw new Error(`A ${language} workload ended with ${status}`);
    result.steps += steps;
    if (language === 'runes') for (const value of output) result.outputSum += Number(value);
  }
  return { ...result, rate: result.steps / (performance.now() - start) / 1000 };
}

const [mode, ...indexes] = process.argv.slice(2);
if (mode === 'mixed') for (const workload of WORKLOADS) measure({ ...workload, steps: workload.steps / 4 });

const results = indexes.map((index) => {
  const runs = Array.from({ length: 5 }, () => measure(WORKLOADS[index]));
  return { ...runs[0], rate: median(runs.map(({ rate }) => rate)) };
});
console.log(JSON.stringify(results));
