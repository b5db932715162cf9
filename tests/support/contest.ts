import { openScene, say } from './bot.js';
import { doublePack } from './packs.js';

/** A scene with a contest that has just started, Ana in Ants and Ben in Bees. */
export async function startContest({
  packs = [doublePack()],
  builtIn = '',
  duration = '1h',
  scene: options = undefined,
  ...settings
} = {}) {
  const scene = await openScene(options);
  const { discord, host, ana, ben } = scene;
  const upload = (text) => say(host, 'contest upload', { file: discord.file('pack.yaml', text) });
  await say(host, 'contest create', { name: 'Cup', ...settings });
  for (const pack of packs) await upload(pack);
  if (builtIn) await say(host, 'contest add', { puzzle: builtIn });
  await say(ana, 'team create', { name: 'Ants' });
  await say(ben, 'team create', { name: 'Bees' });
  await say(host, 'contest start', { duration });
  return Object.assign(scene, {
    upload,
    exported: async () =>
      Object.fromEntries(
        (await host.slash('contest export')).message.files.map(({ name, data }) => [name, String(data)]),
      ),
  });
}

export const submit = (person, code, puzzle = 'secret-double') => say(person, 'puzzle submit', { puzzle, code });

export const tap = async (person, message, label) => (await person.click(message, label)).message;
export const pick = async (person, message, label) => (await person.select(message, label)).message;
export const statusOf = async (host, options = {}) => (await host.slash('contest status', options)).message;
export const fromStatus = async (host, label) => tap(host, await statusOf(host), label);
export const end = async (host) => tap(host, (await host.slash('contest end')).message, 'End the contest');

export const teamCode = async (person) => /code:(\w+)/.exec(await say(person, 'team show'))[1];

/** Asks until the answer matches, for what the bot does in the background. */
export async function askUntil(person, command, pattern, options = {}) {
  for (;;) {
    const answer = await say(person, command, options);
    if (pattern.test(answer)) return answer;
    await new Promise((resolve) => setTimeout(resolve, 40));
  }
}
