import { createInterface } from 'node:readline';
import { loadExamples } from '../examples.js';
import { ProblemError } from '../machines/problem.js';
import { outputLine, statusLine } from '../render/report.js';
import type { Limits } from '../sandbox/limits.js';
import { Sandbox } from '../sandbox/sandbox.js';
import { run } from './commands/run.js';
import { print, tell } from './io.js';
import { sessionFor } from './session.js';

/** The lines of a paste arrive closer together than this, so a blank line inside one does not end it. */
const PASTE_GAP_MS = 60;

export async function playground(limits: Limits): Promise<void> {
  const sandbox = new Sandbox({ ...limits, workers: 1 });
  try {
    await showExamples(sandbox);
    if (!process.stdin.isTTY) return;
    print('\nPaste a program or a chat message, then press Enter on an empty line. Ctrl-D leaves.');
    await readEntries(async (text) => {
      await run(sessionFor({ parts: [{ text }] }, sandbox), {});
    });
  } finally {
    await sandbox.close();
  }
}

async function showExamples(sandbox: Sandbox): Promise<void> {
  for (const { name, language, source, input } of loadExamples().filter(({ name }) => name.startsWith('hello.'))) {
    const { report } = await sessionFor({ parts: [{ text: source }], language, input }, sandbox).job('run', {});
    const code = source.split('\n').filter((line) => /^\s*[^#\s]/.test(line));
    print(
      `\nexamples/${name}\n${code.map((line) => `    ${line}\n`).join('')}→ ${outputLine(report)}   (${statusLine(report)})`,
    );
  }
}

/** Calls `answer` with each entry, one at a time, until the input ends. */
function readEntries(answer: (entry: string) => Promise<void>): Promise<void> {
  const terminal = createInterface({ input: process.stdin, output: process.stdout, prompt: '> ' });
  let lines: string[] = [];
  let timer: NodeJS.Timeout | undefined;
  let answered = Promise.resolve();
  let isOpen = true;

  const submit = (): void => {
    const entry = lines.join('\n');
    lines = [];
    answered = answered
      .then(() => (entry.trim() === '' ? undefined : answer(entry)))
      .catch((error: unknown) => tell(error instanceof ProblemError ? error.message : String(error)))
      .then(() => (isOpen ? terminal.prompt() : undefined));
  };
  terminal.on('line', (line) => {
    clearTimeout(timer);
    lines.push(line);
    if (line.trim() === '') timer = setTimeout(submit, PASTE_GAP_MS);
  });
  terminal.prompt();
  return new Promise((resolve) => {
    terminal.on('close', () => {
      isOpen = false;
      clearTimeout(timer);
      submit();
      resolve(answered);
    });
  });
}
