import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, it } from 'vitest';
import { MAIN, runebox, scratchFolder } from '../support/cli.js';

const SQUARE = { 'square.kreslo': 'in dup * out end' };
const ECHO = { 'echo.b': ',[.[-],]' };

describe('--input-file', () => {
  it('reads standard input, and a file as Windows saves it', () => {
    const files = { ...SQUARE, 'in.txt': Buffer.from('\ufeff12\r\n', 'utf16le') };
    expect(runebox(['run', 'square.kreslo', '--input-file', '-'], { files, stdin: '12\n' }).stdout).toBe('144\n');
    expect(runebox(['trace', 'square.kreslo', '--input-file', 'in.txt'], { files }).stdout).toContain('printed 144');
  });

  it('gives Brainfuck the very bytes', () => {
    const bytes = Buffer.from('\xef\xbb\xbf a\\n\xff\x01\x02\r\n', 'latin1');
    const cwd = scratchFolder(ECHO);
    const { stdout } = spawnSync(process.execPath, [MAIN, 'run', 'echo.b', '--input-file', '-'], { cwd, input: bytes });
    expect(stdout).toEqual(bytes);
  });

  it.each([
    ['a.kreslo', 'in dup * out end'],
    ['a.runes', 'read; write $'],
    ['a.cpu', 'VA'],
    ['a.b', ',.'],
  ])('is named when %s runs out of input', (name, source) => {
    expect(runebox(['run', name], { files: { [name]: source }, stdin: '12' }).stderr).toMatch(/Note: .*--input-file -/);
  });

  it.each([
    [['-', '--input-file', '-'], 'cannot hold both'],
    [['square.kreslo', '--input-file', '-', '--input', '3'], 'cannot be used with'],
    [['square.kreslo', '--input-file', 'gone.txt'], 'Cannot read gone.txt'],
    [['square.kreslo', '--input-file', 'in.png'], 'is an image, not text'],
    [['square.kreslo', '--unlimited', '--max-steps', '5'], 'cannot be used with'],
  ])('refuses %j', (args, why) => {
    const files = { ...SQUARE, 'in.png': Buffer.from('\x89PNG', 'latin1') };
    expect(runebox(['run', ...args], { files })).toMatchObject({ status: 2, stderr: expect.stringContaining(why) });
  });
});

describe('--unlimited', () => {
  const start = (source) => {
    const child = spawn(process.execPath, [MAIN, 'run', '-', '--unlimited'], { cwd: scratchFolder(), env: {} });
    child.stdin.end(source);
    return child;
  };

  it('goes past the caps on steps, output and time', () => {
    const env = { RUNEBOX_MAX_STEPS: '100', RUNEBOX_DEFAULT_STEPS: '100', RUNEBOX_MAX_OUTPUT: '1' };
    const files = { 'long.b': '-[>-[>-[>-[-]<-]<-]>+++++++++++++++++++++++++++++++++.[-]<<-]' };
    const { status, stdout, stderr } = runebox(['run', 'long.b', '--unlimited'], { files, env });
    expect([status, stdout]).toEqual([0, '!'.repeat(255)]);
    expect(stderr).toMatch(/halted · 8,\d{3},\d{3},\d{3} steps/);
  });

  it('prints as it goes, until Ctrl-C', async () => {
    const child = start('write 7; label on; goto on');
    expect(String((await once(child.stdout, 'data'))[0])).toBe('7\n');
    child.kill('SIGINT');
    const [[said], [status]] = await Promise.all([once(child.stderr, 'data'), once(child, 'close')]);
    expect([String(said), status]).toEqual([expect.stringMatching(/^Interrupted after [\d,]+ steps/), 130]);
  });

  it('ends when nobody reads any more', async () => {
    const child = start('ihf ge');
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect(await once(child, 'close')).toEqual([0, null]);
  });
});

it('prints a fix, and makes none', () => {
  const { status, stdout, stderr } = runebox(['run', '-'], { stdin: 'label loop\nwrite 1\ngoto lop' });
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toContain('Fix: change “lop” to “loop”\n    goto loop\n');
});
