import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runebox } from '../support/cli.js';
import { frameDelays } from '../support/gif.js';

const stdin = '6 7 * dup =B out end';

it('trace prints rows', () => {
  expect(runebox(['trace', '-', '--from', '3', '--rows', '2'], { stdin })).toMatchObject({
    status: 0,
    stdout: '3 r1c3 *    stack 6 7 → 42\n4 r1c4 dup  stack 42 → 42 42\n',
  });
});

it('dump prints the state and writes a PNG', () => {
  const { status, stdout, folder } = runebox(['dump', '-', '--at', '2', '--out', 'a.png'], { stdin });
  expect([status, stdout]).toEqual([0, expect.stringContaining('Stack: 6 7\n')]);
  expect(readFileSync(join(folder, 'a.png')).toString('latin1', 1, 4)).toBe('PNG');
  expect(runebox(['dump', '-', '--out', 'no/a.png'], { stdin })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Cannot write'),
  });
});

it('debug finds what last wrote a register', () => {
  expect(runebox(['debug', '-', '--reverse', '--watch', 'b'], { stdin }).stdout).toContain(
    'B was last written at step 5',
  );
});

it('animate writes a GIF', () => {
  const { folder } = runebox(['animate', '-', '--out', 'a.gif'], { stdin });
  expect(frameDelays(readFileSync(join(folder, 'a.gif')))).toHaveLength(8);
});

it('convert prints the program alone', () => {
  expect(runebox(['convert', '-', '--to', 'letters'], { stdin: 'get 10\nwrite $' })).toMatchObject({
    status: 0,
    stdout: 'abab il\n',
    stderr: '',
  });
});
