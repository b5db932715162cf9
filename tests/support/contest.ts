import { openScene } from './bot.js';
import { newDatabaseUrl } from './database.js';

/** A scene with an organiser, on whichever database is under test, and a view of what the bot posts unasked. */
export async function openContestScene(options = {}) {
  const url = await newDatabaseUrl();
  const scene = await openScene({ ...options, env: { DATABASE_URL: url, ...options.env } });
  const { discord } = scene;
  const posts = (pattern) =>
    discord.messages().filter(({ content, interaction }) => !interaction && pattern.test(content));
  return Object.assign(scene, {
    url,
    posts,
    posted: (pattern) => discord.until(() => posts(pattern)[0]),
    host: discord.user({ permissions: ['ManageGuild'] }),
  });
}
