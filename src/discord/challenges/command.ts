import type { ChatInputCommandInteraction } from 'discord.js';
import { SIDES } from '../../challenges/players.js';
import { DEFAULT_MINUTES } from '../../challenges/rounds.js';
import { parseSchedule } from '../../challenges/schedule.js';
import { reject } from '../../common/problem.js';
import { GOALS, type Setup } from '../../formats/challenge.js';
import { languageNamed } from '../../machines/registry.js';
import { MAX_FRESH_DIFFICULTY } from '../../puzzles/fresh/family.js';
import { MAX_OPEN_MINUTES } from '../../rules/rounds.js';
import { checkSetup } from '../../rules/variety.js';
import { requireOrganiser } from '../contests/access.js';
import { kindNamed, kindOption } from '../contests/add-puzzles.js';
import type { Context } from '../interactions/context.js';
import type { Command } from '../interactions/handlers.js';
import { flagOption, integerOption, textOption } from '../interactions/options.js';
import { LANGUAGE_CHOICES } from '../programs/code-input.js';
import { repeatReply, stopReply } from './repeat.js';
import { startReply, usualSetup } from './start.js';

const choices = (values: readonly string[]) => ({ choices: values.map((value) => ({ name: value, value })) });

const ANY_LANGUAGE = 'any';

async function setupIn({ options }: ChatInputCommandInteraction, context: Context): Promise<Setup> {
  const usual = await usualSetup(context);
  const kind = kindNamed(options.getString('kind'));
  const setup = {
    language: languageNamed(options.getString('language')) ?? usual.language,
    isAnyLanguage: options.getString('language') === ANY_LANGUAGE || undefined,
    kind,
    difficulty: options.getInteger('difficulty') ?? usual.difficulty,
    goal: GOALS.find((goal) => goal === options.getString('goal')) ?? (kind === 'shrink' ? 'smallest' : usual.goal),
    isMystery: options.getBoolean('mystery') ?? usual.isMystery,
    sides: options.getInteger('teams') ?? undefined,
    minutes: options.getInteger('minutes') ?? usual.minutes,
  };
  checkSetup(setup);
  return setup;
}

export const challengeCommand: Command = {
  name: 'challenge',
  inServersOnly: true,
  define: () => ({
    description: 'Race everybody here on a puzzle that nobody has seen',
    options: [
      integerOption('minutes', `How long it lasts; ${DEFAULT_MINUTES} if you leave it out`, {
        min_value: 1,
        max_value: 1440,
      }),
      textOption('language', 'The one that you last used, if you leave it out', {
        choices: [...LANGUAGE_CHOICES, { name: 'any: another each round', value: ANY_LANGUAGE }],
      }),
      integerOption('difficulty', 'From 1, which is easy and the usual one', {
        min_value: 1,
        max_value: MAX_FRESH_DIFFICULTY,
      }),
      textOption('goal', 'Which solution wins; the first if you leave it out', choices(GOALS)),
      flagOption('mystery', 'Show only examples, and no statement'),
      integerOption('teams', "How many sides play. A side's best counts", { min_value: 2, max_value: SIDES.length }),
      textOption(
        'repeat',
        'Post a new one every day or week, ranked by size; needs Manage Server',
        choices(['daily', 'weekly', 'stop']),
      ),
      textOption('at', 'For repeat: such as "18:00 Europe/Prague" or "Friday 18:00 Europe/Prague"', { max_length: 80 }),
      kindOption('What you start from; it changes from round to round if you leave it out'),
    ],
  }),
  isPrivate: () => true,
  async execute(interaction, context) {
    const { options } = interaction;
    const [period, at] = [options.getString('repeat'), options.getString('at')];
    if (period === 'stop') return stopReply(interaction, context);
    const setup = await setupIn(interaction, context);
    if (period !== 'daily' && period !== 'weekly') {
      if (at !== null) reject('bad-options', 'The option at goes with repeat. Without that, a challenge starts now.');
      if ((setup.minutes ?? 0) > MAX_OPEN_MINUTES)
        requireOrganiser(interaction, `start a challenge of over ${MAX_OPEN_MINUTES} minutes`);
      return startReply(interaction, setup, context);
    }
    requireOrganiser(interaction, 'make a challenge repeat');
    if ((options.getString('goal') ?? 'smallest') !== 'smallest') {
      reject('bad-options', 'A repeating challenge ranks by size, as a race would favour one time zone.', {
        hint: 'Leave the goal out.',
      });
    }
    const repeating = { ...setup, goal: 'smallest', minutes: options.getInteger('minutes') ?? undefined } as const;
    return repeatReply(interaction, repeating, parseSchedule(period, at, context.arrivedAt), context);
  },
};
