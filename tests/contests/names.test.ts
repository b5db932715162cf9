import { expect, it } from 'vitest';
import { shortened } from '../../src/common/words.js';
import { cleanName, cleanText, lookAlike, shortName } from '../../src/contests/names.js';

const FAMILY = '👨‍👩‍👧‍👦';
const flagOf = (code) => String.fromCodePoint(0x1f3f4, ...[...code].map((one) => 0xe0000 + one.charCodeAt(0)), 0xe007f);
const team = (name) => cleanName(name, 'team', 32);

it.each([
  ['Team L', 'Team I'],
  ['Team L', 'Team 1'],
  ['Team L', 'Team i'],
  ['Team L', 'Team \u0406'],
  ['AL', 'AI'],
  ['Team M', 'Team RN'],
  ['Team \u0413', 'Team R'],
  ['Team \u03a3', 'Team O'],
  ['7.\u0411', '7.6'],
  [flagOf('gbsct'), flagOf('gbwls')],
])('tells %s from %s', (one, other) => {
  expect([lookAlike(team(one), team(other)), lookAlike(team(other), team(one))]).toEqual([false, false]);
});

it.each([
  ['Team l', 'Team I'],
  ['TEAM l', 'team I'],
  ['Team 1', 'Team l'],
  ['Team L', 'team l'],
  ['Team \u0406', 'Team I'],
  ['Team \u0406', 'Team i'],
  ['LIONS', 'li\u043ens'],
  ['Tearn', 'Team'],
  ['BURN', 'burn'],
  ['\u041c\u0418\u0420', '\u043c\u0438\u0440'],
  ['An\u200cts\u{e0067}', 'Ants'],
])('takes %s for %s', (one, other) => {
  expect([lookAlike(team(one), team(other)), lookAlike(team(other), team(one))]).toEqual([true, true]);
});

it.each(['a', '🐴', '🇨🇿', '👍🏽', '❤️', '👩‍💻', 'q\u0301', 'टी', '𝐀'])('counts %s as one character', (one) => {
  expect(team(one.repeat(32))).toBe(one.repeat(32));
  expect(() => team(one.repeat(33))).toThrow('1 to 32 visible characters');
  expect(shortName(one.repeat(28), 28)).toBe(one.repeat(28));
  expect(shortName(one.repeat(29), 28)).toBe(`${one.repeat(27)}…`);
});

it('keeps a name within what Discord takes', () => {
  expect(team(FAMILY.repeat(14))).toBe(FAMILY.repeat(14));
  for (const name of [FAMILY.repeat(15), `a${'\u200d'.repeat(100)}`])
    expect(() => team(name)).toThrow('too long for Discord');
});

it.each(['a', '🐴', '🇨🇿', '👍🏽', FAMILY, 'q\u0301', flagOf('gbsct')])('never cuts inside %s', (one) => {
  for (let limit = 1; limit < 30; limit++)
    expect(shortened(one.repeat(30), limit)).toBe(`${one.repeat(Math.floor((limit - 1) / one.length))}…`);
});

it('keeps joiners in a text, and refuses one with nothing to see', () => {
  const text = `${FAMILY} ${flagOf('gbsct')} 1️⃣ \u0645\u06cc\u200c\u0631`;
  expect([cleanText(` ${text}\u202e\n`), team(text)]).toEqual([text, text]);
  expect(() => cleanText('\u200b \u3164')).toThrow('no text');
});
