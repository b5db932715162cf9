import { describe, expect, it } from 'vitest';
import { freshPuzzle } from '../../src/puzzles/fresh/choose.js';
import { readPack } from '../../src/puzzles/pack.js';
import { runebox } from '../support/cli.js';

describe('runebox fresh', () => {
  it('prints the puzzle that was wished for, as a pack that check accepts', () => {
    const { status, stdout, stderr } = runebox(['fresh', '--seed', 'oak', '--language', 'bf', '--difficulty', '2']);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    const { puzzle } = freshPuzzle({ seed: 'oak', language: 'brainfuck', difficulty: 2 });
    expect(readPack(stdout).puzzles).toEqual([puzzle]);
    expect(runebox(['check', '-'], { stdin: stdout })).toMatchObject({ status: 0, stderr: '' });
  });

  it('tells the seed that it made up, apart from the pack', () => {
    const { stdout, stderr } = runebox(['fresh']);
    const [, seed] = /^Seed: (\w{24})\n$/.exec(stderr);
    expect(readPack(stdout).puzzles).toEqual([freshPuzzle({ seed }).puzzle]);
    expect(stdout).not.toContain(seed);
  });

  it.each([
    ['--difficulty', '4', 'Give a whole number, 1 to 3.'],
    ['--lang', 'kresol', 'There is no language “kresol”.\nDid you mean kreslo?'],
  ])('explains %s %s', (flag, value, message) => {
    expect(runebox(['fresh', flag, value])).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});
