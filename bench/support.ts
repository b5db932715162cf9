import { readFileSync } from 'node:fs';

export function fileText(path: string) {
  return readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');
}

export function percentile(values: number[], share: number) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}

export const median = (values: number[]) => percentile(values, 0.5);

export async function timed(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

/** Milliseconds for each of `count` calls, one after another. */
export async function samples(count: number, action) {
  const times = [];
  for (let index = 0; index < count; index++) times.push(await timed(() => action(index)));
  return times;
}

export const ms = (value: number) => `${value.toFixed(value < 20 ? 1 : 0)} ms`;

export function printTable(title: string, head: string[], rows: string[][]) {
  console.log(`\n## ${title}\n`);
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
}

/** The same pseudo-random numbers on every run. */
export function numbers(count: number, below: number) {
  let state = 1;
  return Array.from({ length: count }, () => {
    state = (state * 48_271) % 2_147_483_647;
    return state % below;
  });
}
