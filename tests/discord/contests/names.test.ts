import { expect, it } from 'vitest';
import { openScene, say } from '../../support/bot.js';

it('takes names by how they look and how long they look', async () => {
  const { discord, host } = await openScene();
  const create = (name) => say(discord.user(), 'team create', { name });
  expect(await say(host, 'contest create', { name: '🏆'.repeat(60) })).toContain('Created');
  const names = ['Team I', 'Team L', '🐴'.repeat(17), '🦊'.repeat(32), '🇨🇿'.repeat(32), '👨‍👩‍👧‍👦'.repeat(14)];
  for (const name of names) expect(await create(name)).toContain(`Your team is **${name}**`);
  expect(await create('Team l')).toContain('is taken');
  const { choices } = await host.autocomplete('contest remove', { team: '' }, 'team');
  expect(choices.map(({ value }) => value).sort()).toEqual(names.sort());
});

it('the longest names fit buttons and menus, and a nickname of emoji is kept whole', async () => {
  const { discord, host } = await openScene();
  const player = discord.user({ nick: '🐴'.repeat(17) });
  const long = discord.user();
  await say(host, 'contest create', { name: '🇨🇿'.repeat(50), team_size: 1 });
  await say(host, 'contest add', { puzzle: 'add' });
  await say(host, 'contest start', { duration: '1h' });
  await say(long, 'team create', { name: '👨‍👩‍👧‍👦'.repeat(14) });
  for (const one of [player, long]) await say(one, 'puzzle submit', { puzzle: 'add', code: 'abae il' });
  const listed = await host.click((await host.slash('contest status')).message, 'Submissions');
  expect(listed.message.content).toContain('🐴'.repeat(17));
  await say(host.with({ channel: 'other' }), 'contest create', { name: 'Next' });
  await say(long.with({ channel: 'other' }), 'team create', { name: 'Ants' });
  expect((await long.with({ channel: 'other' }).slash('team submissions')).message.buttons[0]).toMatch(/^In (🇨🇿)+…$/u);
});
