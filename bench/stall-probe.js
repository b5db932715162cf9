// Loaded into the bot with --import. Answers each message with the longest pass of the event loop since the last one.

import { existsSync, readFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

const SCHEDULER = '/proc/thread-self/schedstat';
const isLinux = existsSync(SCHEDULER);

/** The clock, and one that stops while this thread waits for a core, which leaves out what a busy machine adds. */
function clocks() {
  const waited = isLinux ? readFileSync(SCHEDULER, 'utf8').split(' ')[1] / 1e6 : 0;
  const wall = performance.now();
  return { wall, own: wall - waited };
}

if (isMainThread) {
  let longest = { wall: 0, own: 0 };
  let last = clocks();
  const look = () => {
    const now = clocks();
    longest = { wall: Math.max(longest.wall, now.wall - last.wall), own: Math.max(longest.own, now.own - last.own) };
    last = now;
  };
  setInterval(look, 1).unref();
  process.on('message', () => {
    look();
    process.send(longest);
    longest = { wall: 0, own: 0 };
  });
  process.channel.unref();
}
