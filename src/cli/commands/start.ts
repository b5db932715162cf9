import { loadSettings } from '../../settings.js';
import { print } from '../io.js';

const HOW_TO_GET_A_TOKEN = `No DISCORD_TOKEN is set, so this is the terminal playground. To run the bot:
  1. Create a bot at https://discord.com/developers/applications and copy its token.
  2. Put DISCORD_TOKEN=<the token> in .env and start again (see docs/setup.md).`;

export async function start(): Promise<number> {
  const settings = loadSettings();
  if (settings.token) return (await import('./serve.js')).serve(settings);
  print(HOW_TO_GET_A_TOKEN);
  await (await import('../playground.js')).playground();
  return 0;
}
