#!/usr/bin/env node
// The `runebox` command. It runs in this process, so signals reach the bot and nothing idles beside it.
import { existsSync } from 'node:fs';

const COMMAND = new URL('../dist/bin/runebox.js', import.meta.url);

// Looking for changed sources would slow a short `runebox run` by a fifth, so only what a host runs does that.
const mayBuild = !existsSync(COMMAND) || ['start', 'serve', 'web', 'doctor'].includes(process.argv[2]);

// The packed package and the Docker image come built, and have no source.
if (mayBuild && existsSync(new URL('../src', import.meta.url))) {
  const { build, isCurrent } = await import('./dist.js');
  if (!isCurrent() && !build()) {
    if (!existsSync(COMMAND)) process.exit(1);
    console.error('Running that build, without the latest changes.');
  }
}
await import(COMMAND);
