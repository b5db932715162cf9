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

  it('prints as many as are asked for, each of another idea, and first the puzzle of the seed', () => {
    const { stdout } = runebox(['fresh', '--seed', 'oak', '--lang', 'runes', '--difficulty', '1', '--count', '12']);
    const { puzzles, warnings } = readPack(stdout);
    expect([new Set(puzzles.map(({ id }) => id.slice(0, -6))).size, warnings]).toEqual([12, []]);
    expect(puzzles[0]).toEqual(freshPuzzle({ seed: 'oak', language: 'runes', difficulty: 1 }).puzzle);
    expect(puzzles.map(({ id }) => id.startsWith('mix-'))).toEqual([...Array(9).fill(false), true, true, true]);
  });

  it('prints a puzzle of another kind with its start code', () => {
    const [puzzle] = readPack(runebox(['fresh', '--seed', 'oak', '--lang', 'cpu', '--kind', 'gaps']).stdout).puzzles;
    expect(puzzle.start.cpu).toContain('❓');
  });

  it.each([
    ['--count', '51', 'Give a whole number, 1 to 50.'],
    ['--kind', 'mend', 'write, repair, gaps, shrink'],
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
