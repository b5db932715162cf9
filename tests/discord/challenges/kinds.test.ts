import { expect, it } from 'vitest';
import { varied } from '../../../src/rules/variety.js';
import { formVia, openGame } from '../../support/challenge.js';
import { formOf } from '../../support/forms.js';

const OPEN = { kind: undefined };

/** Plays the round that is on and the next few, each started with Again, and returns what they were dealt. */
async function againAndAgain({ host, posted, roundNumbered }, first, count) {
  const rounds = [first];
  while (rounds.length < count) {
    await rounds.at(-1).runOut();
    await host.click(await posted(new RegExp(`Challenge ${rounds.length}:.*is over`)), 'Again');
    rounds.push(await roundNumbered(rounds.length + 1));
  }
  return rounds.map(({ row: { challenge }, puzzle }) => {
    expect(Object.keys(puzzle.start ?? {})).toEqual(challenge.dealtKind === 'write' ? [] : [challenge.language]);
    return challenge;
  });
}

const changes = (values) => values.slice(1).every((value, index) => value !== values[index]);

it('Again changes the kind and, with any, the language', async () => {
  const game = await openGame();
  const dealt = await againAndAgain(game, await game.start(game.host, { ...OPEN, language: 'any' }), 4);
  const kinds = dealt.map(({ dealtKind }) => dealtKind);
  expect(['write', 'gaps']).toContain(kinds[0]);
  expect([changes(kinds), changes(dealt.map(({ language }) => language))]).toEqual([true, true]);
});

it('Again keeps a kind and a language that were chosen', async () => {
  const game = await openGame();
  const dealt = await againAndAgain(game, await game.start(game.host, { kind: 'repair', language: 'kreslo' }), 2);
  expect(dealt).toMatchObject(Array(2).fill({ dealtKind: 'repair', language: 'kreslo' }));
});

it.each([
  [{ goal: 'first' }, undefined, false, ['gaps', 'repair', 'write']],
  [{ goal: 'first' }, undefined, true, ['gaps', 'write']],
  [{ goal: 'first' }, {}, false, ['gaps', 'repair']],
  [{ goal: 'smallest', repeatId: 'daily' }, { dealtKind: 'write' }, false, ['shrink']],
  [{ goal: 'smallest', repeatId: 'daily' }, { dealtKind: 'shrink' }, false, ['write']],
  [{ goal: 'smallest' }, { dealtKind: 'write' }, true, ['write']],
  [{ goal: 'smallest', language: 'cpu', difficulty: 3 }, { dealtKind: 'write' }, false, ['write']],
  [{ goal: 'fastest' }, undefined, false, ['repair', 'write']],
  [{ goal: 'first', isMystery: true }, { dealtKind: 'write' }, false, ['write']],
])('a round of %o after one of %o, being a first: %s, is one of %j', (setup, last, isFirst, kinds) => {
  const deal = () => varied({ language: 'runes', difficulty: 1, ...setup }, last, isFirst).dealtKind;
  expect([...new Set(Array.from({ length: 200 }, deal))].sort()).toEqual(kinds);
});

it.each([
  ['repair', /❌.* examples passed/, 'Debug'],
  ['gaps', /gaps are left\. The first is here/, 'Edit'],
  ['shrink', /It has to get smaller/, 'Edit'],
])('a round to %s opens with its start code, which does not count as it is', async (kind, reply, button) => {
  const { ana, start } = await openGame();
  const { board, puzzle, row, solve } = await start(ana, { kind });
  expect([board.content.split('\n')[0], row.challenge.goal]).toEqual([
    expect.stringMatching(new RegExp(`Runes ★ · ${kind}$`)),
    kind === 'shrink' ? 'smallest' : 'first',
  ]);
  const form = await formVia(ana, board);
  expect(formOf(form).code).toBe(puzzle.start.runes);
  const { message } = await ana.submit(form, { code: puzzle.start.runes });
  expect([message.content, message.buttons]).toEqual([expect.stringMatching(reply), expect.arrayContaining([button])]);
  expect((await solve(ana)).content).toContain('Accepted');
});

it.each([
  [{ kind: 'shrink', goal: 'first' }, 'the smallest wins'],
  [{ kind: 'gaps', mystery: true }, "give a mystery's rule away"],
  [{ kind: 'shrink', language: 'cpu', difficulty: 3, repeat: 'daily', at: '4:00 UTC' }, 'no room for waste'],
])('/challenge refuses %o', async (options, why) => {
  const { host } = await openGame();
  expect((await host.slash('challenge', options)).message.content).toContain(why);
});

it('a repeating challenge in any language says so, and names the language of each round', async () => {
  const { host, roundNumbered } = await openGame();
  const { message } = await host.slash('challenge', { repeat: 'daily', at: '4:00 UTC', language: 'any' });
  expect(message.content).toContain('another language each time ★, ranked by size');
  await host.click(message, 'Start one now');
  expect((await roundNumbered(1)).board.content).toMatch(/· (?:Runes|Kreslo|CPU|Azimuth|Brainfuck) ★/);
});
