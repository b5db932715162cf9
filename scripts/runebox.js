#!/usr/bin/env node
// The `runebox` command. It runs in this process, so signals reach the bot and nothing idles beside it.
import { existsSync } from 'node:fs';

const COMMAND = new URL('../dist/bin/runebox.js', import.meta.url);

// The packed package and the Docker image come built, and have no source.
if (existsSync(new URL('../src', import.meta.url))) {
  const { build, isCurrent } = await import('./dist.js');
  if (!isCurrent() && !build()) {
    if (!existsSync(COMMAND)) process.exit(1);
    console.error('Running that build, without the latest changes.');
  }
}
await import(COMMAND);
