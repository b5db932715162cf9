import { animate } from '../dist/jobs/animate.js';
import { DEFAULT_LIMITS } from '../dist/jobs/limits.js';
import { loadExamples } from '../dist/package/examples.js';
import { ENDLESS } from './replies.js';
import { ms, printTable } from './support.js';

/** The least CPU time of five tries. Each has a source of its own, so that it finds no checkpoints. */
async function measure({ language, source, input }) {
  let [time, bytes] = [Number.POSITIVE_INFINITY, 0];
  for (let round = 0; round < 5; round++) {
    const request = { language, source: source + '\n'.repeat(round), input };
    const before = process.cpuUsage();
    const { gif } = await animate({ request, maxBytes: 1e7 }, { ...DEFAULT_LIMITS, jobMs: 60_000 });
    const { user, system } = process.cpuUsage(before);
    [time, bytes] = [Math.min(time, (user + system) / 1000), gif.length];
  }
  return { time, bytes };
}

export async function benchAnimations() {
  const rows = [];
  for (const [language, source] of Object.entries(ENDLESS)) {
    const examples = [];
    for (const example of loadExamples()) if (example.language === language) examples.push(await measure(example));
    const endless = await measure({ language, source, input: '' });
    const largest = Math.max(...examples.map(({ bytes }) => bytes));
    const slowest = Math.max(...examples.map(({ time }) => time));
    rows.push([language, ms(slowest), `${Math.round(largest / 1024)} KiB`, ms(endless.time)]);
  }
  printTable('Animations', ['language', 'slowest example', 'largest example', '10 million steps'], rows);
}
