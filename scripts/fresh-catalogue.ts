/** Writes the catalogue of composed ideas. With `--check`, it fails if the one that stands is out of date. */
import { readFileSync, writeFileSync } from 'node:fs';
import { LANGUAGE_IDS, type LanguageId } from '../dist/machines/contract.js';
import { LANGUAGES } from '../dist/machines/registry.js';
import { execute } from '../dist/puzzles/execute.js';
import { compose, inputText } from '../dist/puzzles/fresh/composed/compose.js';
import { type Instance, nameOf, programFor } from '../dist/puzzles/fresh/composed/idea.js';
import { quickRoll, randomInput, rollInstance } from '../dist/puzzles/fresh/composed/instance.js';
import type { Idea } from '../dist/puzzles/fresh/composed/stage.js';
import { storiesFor } from '../dist/puzzles/fresh/composed/statement.js';
import { seededDice } from '../dist/puzzles/fresh/dice.js';
import { valuesInput } from '../dist/puzzles/values.js';
import { allIdeas, isGuessable, likenessOf, PUBLISHED } from './fresh-ideas.js';

/** The largest solutions of one, two and three stars. They are near those of the written families. */
const LARGEST: Record<LanguageId, number[]> = {
  runes: [16, 22, 32],
  kreslo: [17, 24, 36],
  cpu: [18, 22, 25],
  azimuth: [10, 13, 20],
  brainfuck: [44, 80, 140],
};

/** An idea is taken only while some pool that it fits is smaller than this, so the simplest ideas make up each. */
const ENOUGH: Record<LanguageId, number> = { runes: 260, kreslo: 260, cpu: 80, azimuth: 260, brainfuck: 120 };
/** A player's solution may take many times the reference's steps, and a puzzle allows a million. */
const MOST_STEPS = 50_000;
/** How many of so many tries at a puzzle have to succeed. A try at a mystery takes longer, so more of those do. */
const [TRIES, SUCCESSES, MYSTERY_SUCCESSES] = [12, 6, 9];

function sizeOf(language: LanguageId, source: string): number {
  // Twenty plus signs are no harder to write than one.
  return language === 'brainfuck'
    ? source.replace(/([-+<>])\1+/g, '$1').length
    : LANGUAGES[language].parse(source).size;
}

/** By the middle size of some solutions. 0 if the language cannot do it, or only at too great a size. */
function starsIn(language: LanguageId, instances: Instance[]): number {
  const sources = instances.map((instance) => programFor(instance, language));
  if (!sources.every((source) => source !== undefined)) return 0;
  const isQuick = instances.every((instance, index) => {
    const [program, roll] = [LANGUAGES[language].parse(sources[index]), quickRoll(1)];
    // The largest input is mostly the slowest, but not where it stops a loop early.
    const inputs = [(_: number, most: number) => most, ...Array(10).fill(roll)].map((pick) =>
      randomInput(instance.ranges, pick),
    );
    const texts = inputs.map((input) => valuesInput(language, inputText(instance, input)));
    return texts.every((text) => execute(program, text, 100, MOST_STEPS).status === 'halted');
  });
  if (!isQuick) return 0;
  const sizes = sources.map((source) => sizeOf(language, source)).sort((a, b) => a - b);
  return LARGEST[language].findIndex((largest) => sizes[sizes.length >> 1] <= largest) + 1;
}

function isReliable(idea: Idea, isMystery: boolean): boolean {
  const dice = seededDice(nameOf(idea));
  const needed = isMystery ? MYSTERY_SUCCESSES : SUCCESSES;
  let successes = 0;
  for (let tries = 0; successes < needed && tries - successes <= TRIES - needed; tries++)
    if (compose(idea, dice, { languages: [], isMystery })) successes++;
  return successes === needed;
}

/** How much a statement has to explain: its rules, and a further input to compare with. */
function lengthOf({ rules, question }: Idea): number {
  return rules.length + Number([...rules, question].some(({ condition }) => condition?.hasTarget));
}

const pools = new Map<string, number>();
const known = new Set(PUBLISHED.flatMap(likenessOf));
const catalogue: Record<string, string> = {};
const shuffled = allIdeas().map((idea) => ({
  idea,
  order: lengthOf(idea) + seededDice(nameOf(idea)).roll(0, 1e9) / 1e9,
}));
for (const { idea } of shuffled.sort((a, b) => a.order - b.order)) {
  const dice = seededDice(nameOf(idea));
  const stories = storiesFor(idea);
  const instances = [0, 1, 2, 3, 4].flatMap(() => rollInstance(idea, dice.pick(stories).most, dice.roll) ?? []);
  if (instances.length === 0) continue;
  const stars = LANGUAGE_IDS.map((language) => starsIn(language, instances));
  const fitting = LANGUAGE_IDS.flatMap((language, index) =>
    stars[index] ? [{ language, pool: `${language} ${stars[index]}` }] : [],
  );
  if (fitting.every(({ language, pool }) => (pools.get(pool) ?? 0) >= ENOUGH[language])) continue;
  const likeness = likenessOf(idea);
  if (likeness.some((one) => known.has(one)) || !isReliable(idea, false)) continue;
  for (const one of likeness) known.add(one);
  for (const { pool } of fitting) pools.set(pool, (pools.get(pool) ?? 0) + 1);
  catalogue[nameOf(idea)] =
    stars.join('').replaceAll('0', '-') + (isGuessable(idea) && isReliable(idea, true) ? '?' : '');
}

const sorted = Object.fromEntries(Object.entries(catalogue).sort(([a], [b]) => (a < b ? -1 : 1)));
const file = new URL('../src/puzzles/fresh/composed/catalogue.json', import.meta.url);
const text = `${JSON.stringify(sorted, null, 2)}\n`;
if (!process.argv.includes('--check')) writeFileSync(file, text);
else if (readFileSync(file, 'utf8') !== text) throw new Error('The catalogue is out of date. Run: npm run catalogue');
console.log(Object.keys(catalogue).length, 'composed ideas:', Object.fromEntries([...pools].sort()));
