import { expect, it } from 'vitest';
import { openScene, say } from '../../support/bot.js';

it('takes names by how they look and how long they look', async () => {
  const { discord, host } = await openScene();
  const create = (name) => say(discord.user(), 'team create', { name });
  expect(await say(host, 'contest create', { name: '🏆'.repeat(60) })).toContain('Created');
  const names = ['Team I', 'Team L', '🐴'.repeat(17), '🦊'.repeat(32), '🇨🇿'.repeat(16)];
  for (const name of names) expect(await create(name)).toContain(`Your team is **${name}**`);
  expect(await create('Team l')).toContain('is taken');
  const { choices } = await host.autocomplete('contest remove', { team: '' }, 'team');
  expect(choices.map(({ value }) => value).sort()).toEqual(names.sort());
});
