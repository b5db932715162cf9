import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { loadExamples } from '../dist/package/examples.js';
import { expectReply, withBot } from './harness.js';
import { fileText, printTable } from './support.js';

const TOTAL = 10_000;
const EXAMPLES = loadExamples();

/** Of every 200 commands: one animation, 10 pictures, 10 each of traces, submissions, mentions and help, and the rest runs. */
async function command(discord, index: number) {
  const person = discord.user();
  const { source, input } = EXAMPLES[index % EXAMPLES.length];
  const program = { code: source, ...(input && { input }) };
  if (index % 200 === 199) return expectReply(await person.slash('animate', { ...program, frames: 20 }), /frames/);
  switch (index % 20) {
    case 0:
      return expectReply(await person.slash(index % 40 ? 'dump' : 'debug', program), /halted|at the start/);
    case 1:
      return expectReply(await person.slash('trace', program), /Steps/);
    case 2:
      return expectReply(
        await person.slash('puzzle submit', { puzzle: 'gcd', code: fileText('examples/gcd.azimuth') }),
        /Accepted/,
      );
    case 3:
      return discord.replyTo(person.say('abae il', { mention: true }));
    case 4:
      return person.slash('help', { language: 'cpu' });
    default:
      return expectReply(await person.slash('run', program), /halted/);
  }
}

export async function benchMemory() {
  await withBot(async ({ discord, pid }) => {
    const resident = () => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' })) * 1024;
    const megabytes = (bytes: number) => `${Math.round(bytes / 1e6)} MB`;
    await sleep(3000);
    const rows = [['idle', megabytes(resident()), '']];
    for (let done = 0; done < TOTAL; ) {
      let peak = 0;
      for (const goal = done + TOTAL / 5; done < goal; done += 10) {
        await Promise.all(Array.from({ length: 10 }, (_, offset) => command(discord, done + offset)));
        if (done % 100 === 0) peak = Math.max(peak, resident());
      }
      // The size at the end is a sample too, and may be the highest.
      const now = resident();
      rows.push([`after ${done.toLocaleString('en')} commands`, megabytes(now), megabytes(Math.max(peak, now))]);
    }
    printTable('Memory', ['when', 'resident', 'highest on the way'], rows);
  });
}
