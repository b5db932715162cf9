import { REST, Routes } from 'discord.js';
import { expect, it } from 'vitest';
import { withinGlobalLimit } from '../../../src/discord/gateway/global-limit.js';
import { openDiscord } from '../../support/bot.js';

async function peakOf(options, count) {
  const discord = await openDiscord();
  const clients = [1, 2].map(() => new REST({ api: discord.apiUrl, ...options }).setToken(discord.token));
  const channels = Array.from({ length: count }, () => discord.addGuild().channelId);
  await Promise.all(channels.map((id, index) => clients[index % 2].get(Routes.channel(id))));
  return discord.globalLimit.peak;
}

it.each([
  ['one process', undefined, 50],
  ['a process with one shard of four', { ids: [2], count: 4 }, 12],
])("%s keeps all its clients together to its share of Discord's global limit", async (_, shards, share) => {
  expect(await peakOf(withinGlobalLimit(shards), share * 2)).toBeLessThanOrEqual(share);
});
