const DISCORD_EPOCH = 1_420_070_400_000n;
let counter = 0n;

/** Ids carry the present time, because discord.js derives `createdTimestamp` from them. */
export function snowflake(): string {
  counter = (counter + 1n) % (1n << 22n);
  return String(((BigInt(Date.now()) - DISCORD_EPOCH) << 22n) | counter);
}

export const shardOf = (guildId: string | undefined, shardCount: number) =>
  guildId ? Number((BigInt(guildId) >> 22n) % BigInt(shardCount)) : 0;
