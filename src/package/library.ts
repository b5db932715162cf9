import { readdirSync, readFileSync } from 'node:fs';
import type { Puzzle } from '../formats/puzzle.js';
import { readPack } from '../puzzles/pack.js';
import { packageFile } from './files.js';

const FOLDER = packageFile('puzzles/');

let library: readonly Puzzle[] | undefined;

/** The built-in puzzles, easiest first. */
export function builtInPuzzles(): readonly Puzzle[] {
  library ??= readdirSync(FOLDER)
    .filter((name) => name.endsWith('.yaml'))
    .flatMap((name) => {
      const pack = readPack(readFileSync(new URL(name, FOLDER), 'utf8'));
      if (pack.errors) throw new Error(`puzzles/${name}: ${pack.errors.join(' ')}`);
      return pack.puzzles;
    })
    .sort((a, b) => a.difficulty - b.difficulty || a.points - b.points || (a.id < b.id ? -1 : 1));
  return library;
}
