import { expect, it } from 'vitest';
import { LANGUAGES } from '../../../src/machines/registry.js';
import { openScene } from '../../support/bot.js';

it('/help is short, is one tap from every command, and has a one-screen cheat sheet per language', async () => {
  const { discord, ana } = await openScene();
  const { message } = await ana.slash('help');
  expect(message.content.length).toBeLessThan(700);
  const all = (await ana.click(message, 'All commands')).message;
  for (const { name } of discord.commands) expect(all.content).toContain(name);
  for (const { id, name, instructions } of Object.values(LANGUAGES)) {
    const { content } = (await ana.slash('help', { language: id })).message;
    for (const { spellings } of instructions) expect(content).toContain(spellings[0]);
    expect(
      Math.max(
        ...content
          .split('```')[1]
          .split('\n')
          .map((line) => line.length),
      ),
    ).toBeLessThanOrEqual(40);
    expect((await ana.click(message, name)).message.content).toBe(content);
  }
});

it('/help explains each instruction that it suggests, with an example that runs', async () => {
  const { ana } = await openScene();
  const { choices } = await ana.autocomplete('help', { instruction: 'skip?' }, 'instruction');
  expect(choices[0].name).toBe('Kreslo: skip? (skip if x ≠ 0)');
  for (const { id, instructions, notation } of Object.values(LANGUAGES)) {
    for (const { spellings, example } of [...instructions, ...notation]) {
      const { message } = await ana.slash('help', { instruction: `${id} ${spellings[0]}` });
      expect(message.content).toContain(example.source);
      expect((await ana.click(message, 'Run')).message.content).toContain('halted');
    }
  }
  expect((await ana.slash('help', { instruction: 'teleport' })).message.content).toContain('No instruction matches');
});

it.each([
  ['$', 'if $ tests the cell that W points to'],
  ['$7', '$7 is what cell 7 holds'],
  ['if $', 'if $ tests the cell that W points to'],
  ['$B', 'Pushes register R'],
  ['KAH', 'Puts the letter x into register r'],
  ['T:', 'A letter and a colon'],
  [';', 'line break'],
  ['<-', 'Heads left'],
  ['runes a', 'Puts P into W'],
])('/help explains %s', async (instruction, rule) => {
  expect((await (await openScene()).ana.slash('help', { instruction })).message.content).toContain(rule);
});

it.each([
  [{ code: 'abae il' }, '```runes\nget 10\nwrite $\n```\n-# Runes (detected) · mnemonics'],
  [{ code: 'get 10; write $', to: 'runes' }, '♒♋♒♋ ♏△'],
  [{ code: 'I; PZ42 . # build 42\nH' }, 'INIT\nZ <- 10 * 4 + 2  . # build 42\nHALT'],
  [{ code: 'KAH VA Z T: HI' }, 'Z: KAH  # A ← letter H\nC: VA   # print A\nE: Z    # halt\nT: HI   # data'],
  [{ code: '5 dup ↓; . . out; . . end' }, '5  dup  ↓\n.  .    out\n.  .    end'],
  [{ code: 'KAH VA', to: 'short' }, 'CPU has no short form'],
])('/convert %j', async (options, expected) => {
  const { ana } = await openScene();
  expect((await ana.slash('convert', options)).message.content).toContain(expected);
});
