import { createInterface } from 'node:readline';
import PQueue from 'p-queue';

/** The lines of a paste arrive closer together than this, so a blank line inside one does not end it. */
const PASTE_GAP_MS = 60;

/** Calls `answer` with each entry, one at a time, until the input ends. */
export function readEntries(answer: (entry: string) => Promise<void>): Promise<void> {
  const terminal = createInterface({ input: process.stdin, output: process.stdout, prompt: '> ' });
  let lines: string[] = [];
  let timer: NodeJS.Timeout | undefined;
  const answers = new PQueue({ concurrency: 1 });
  let isOpen = true;

  const submit = (): void => {
    const entry = lines.join('\n');
    lines = [];
    void answers.add(async () => {
      if (entry.trim() !== '') await answer(entry);
      if (isOpen) terminal.prompt();
    });
  };
  terminal.on('line', (line) => {
    clearTimeout(timer);
    lines.push(line);
    const isCommand = lines.length === 1 && /^\/[a-z]/.test(line);
    if (line.trim() === '' || isCommand) timer = setTimeout(submit, PASTE_GAP_MS);
  });
  terminal.prompt();
  return new Promise((resolve) => {
    terminal.on('close', () => {
      isOpen = false;
      clearTimeout(timer);
      submit();
      resolve(answers.onIdle());
    });
  });
}
