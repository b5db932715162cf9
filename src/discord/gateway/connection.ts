import type { RateLimitData } from 'discord.js';
import { Client, DiscordAPIError, Events, GatewayCloseCodes, GatewayIntentBits, Options } from 'discord.js';
import type { Settings } from '../../settings.js';
import { withinGlobalLimit } from './global-limit.js';

export const NO_TOKEN = 'DISCORD_TOKEN is not set. Put your bot token in .env; docs/setup.md shows how to get one.';
const BAD_TOKEN = 'Discord rejected the token. Reset it on the Bot page of the developer portal and set DISCORD_TOKEN.';

/** The close codes after which Discord forbids reconnecting. */
const FATAL_CLOSES = new Map<number, string>([
  [GatewayCloseCodes.AuthenticationFailed, BAD_TOKEN],
  [GatewayCloseCodes.InvalidShard, 'Discord refused the shard settings.'],
  [GatewayCloseCodes.ShardingRequired, 'The bot is in too many servers for its shards. Raise RUNEBOX_SHARD_COUNT.'],
  [GatewayCloseCodes.InvalidAPIVersion, 'Discord no longer accepts this gateway version. Upgrade Runebox.'],
  [GatewayCloseCodes.InvalidIntents, 'Discord refused the gateway intents as invalid. Upgrade Runebox.'],
  [GatewayCloseCodes.DisallowedIntents, 'Discord does not allow this application the gateway intents it asked for.'],
]);

/** Picks the rate limits that throw: discord.js would otherwise hold an edit for up to an hour, unseen. */
function isLongWaitToEdit({ method, route, retryAfter }: RateLimitData): boolean {
  return method.toUpperCase() === 'PATCH' && route.startsWith('/channels/') && retryAfter > 1000;
}

export function createClient({ apiUrl, shards }: Settings): Client {
  const self = { maxSize: 0, keepOverLimit: (one: { id: string; client: Client }) => one.id === one.client.user?.id };
  return new Client({
    intents: [GatewayIntentBits.Guilds, GatewayIntentBits.GuildMessages, GatewayIntentBits.DirectMessages],
    // Every event carries what its handler needs, so caching people and messages would only grow memory.
    makeCache: Options.cacheWithLimits({ MessageManager: 0, UserManager: self, GuildMemberManager: self }),
    ...(shards ? { shards: shards.ids, shardCount: shards.count } : { shards: 'auto' }),
    rest: { ...(apiUrl && { api: apiUrl }), ...withinGlobalLimit(shards), rejectOnRateLimit: isLongWaitToEdit },
  });
}

/** Resolves, with one line that says why, if Discord ends the connection for good. */
export function fatalClose(client: Client): Promise<string> {
  return new Promise((resolve) => {
    client.on(Events.ShardDisconnect, ({ code }) => {
      const reason = FATAL_CLOSES.get(code);
      if (reason) resolve(`${reason} (gateway close code ${code})`);
    });
  });
}

export async function logIn(client: Client, token: string): Promise<Client<true>> {
  const ready = new Promise<Client<true>>((resolve) => client.once(Events.ClientReady, resolve));
  await client.login(token);
  return ready;
}

export function explainStartFailure(error: unknown): string {
  const code = error instanceof Error && 'code' in error ? error.code : undefined;
  if (code === 'TokenInvalid' || (error instanceof DiscordAPIError && error.status === 401)) return BAD_TOKEN;
  return `Could not connect to Discord: ${error instanceof Error ? error.message || code : error}. Check the network, and DISCORD_API_URL if it is set.`;
}
