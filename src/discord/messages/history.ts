import { type APIMessage, type Client, DiscordAPIError, PermissionFlagsBits, Routes, SnowflakeUtil } from 'discord.js';
import { mayUse } from './send-to-channel.js';

const PAGE = 100;
/** The search gives up after this many pages. More would hold a post back for minutes, which is worse than a repeat. */
const MAX_PAGES = 100;

/** What the bot has posted unasked in a channel since a time, oldest first. Nothing, where it may not read history. */
export async function* ownPostsSince(client: Client, channelId: string, since: number): AsyncGenerator<APIMessage> {
  if (!mayUse(client, channelId, PermissionFlagsBits.ReadMessageHistory)) return;
  let after = String(SnowflakeUtil.generate({ timestamp: Math.max(since, SnowflakeUtil.epochNumber) }));
  for (let pages = 0; pages < MAX_PAGES; pages++) {
    const page = await pageAfter(client, channelId, after);
    yield* page.filter(
      ({ author, webhook_id, message_reference }) => author.id === client.user?.id && !webhook_id && !message_reference,
    );
    if (page.length < PAGE) return;
    after = page[PAGE - 1].id;
  }
}

async function pageAfter(client: Client, channelId: string, after: string): Promise<APIMessage[]> {
  try {
    const query = new URLSearchParams({ after, limit: String(PAGE) });
    const page = (await client.rest.get(Routes.channelMessages(channelId), { query })) as APIMessage[];
    return page.sort((a, b) => Number(BigInt(a.id) - BigInt(b.id)));
  } catch (error) {
    // A refusal will not go away, so it counts as no posts. After any other failure the caller can look again later.
    if (error instanceof DiscordAPIError) return [];
    throw error;
  }
}
