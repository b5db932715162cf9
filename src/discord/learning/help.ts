import { ApplicationCommandOptionType } from 'discord.js';
import { reject } from '../../common/problem.js';
import { quoted } from '../../common/words.js';
import type { Request } from '../../formats/request.js';
import type { Limits } from '../../jobs/limits.js';
import type { Language } from '../../machines/contract.js';
import { LANGUAGES, languageNamed } from '../../machines/registry.js';
import { demoLine } from '../../render/demo.js';
import { cheatSheet } from '../../render/help.js';
import { customId } from '../interactions/custom-id.js';
import type { Click, Command } from '../interactions/handlers.js';
import { flagOption, textOption } from '../interactions/options.js';
import { button, row, rowsOf } from '../messages/components.js';
import { codeBlock, footnote, lines, plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { languageOption } from '../programs/code-input.js';
import { cheatSheetButton, galleryButton, SHEET, startButton } from '../programs/learning-buttons.js';
import { runView } from '../programs/run.js';
import { present } from '../programs/view.js';
import { listPuzzlesButton } from '../puzzles/list.js';
import { situationOf } from './activity.js';
import { findTopics, ownFirst, suggestTopic, type Topic } from './topics.js';

const COMMANDS = 'commands';

export function overview(): Reply {
  return {
    content: lines(
      '**Runebox** runs programs in small puzzle languages, and teaches them. New here? Tap **Start**: the first lesson takes a minute.',
      '`/learn` goes on with your lessons.',
      '`/puzzle list` has puzzles to solve.',
      '`/challenge` races everybody here on a new one, and `/profile` has your points.',
      '`/example` shows programs in motion.',
      '`/run` runs your code. Or mention me with it.',
      '`/contest` holds a contest for your server.',
      footnote('Choose a language for its cheat sheet.'),
    ),
    rows: [
      row(startButton(), listPuzzlesButton('Puzzles'), galleryButton(), button('All commands', COMMANDS)),
      ...rowsOf(Object.values(LANGUAGES).map(({ id, name }) => cheatSheetButton(id, name))),
    ],
  };
}

function commandList(commands: readonly Command[], limits: Limits): Reply {
  const described = commands.map((command) => {
    const { description, options = [] } = command.define(limits);
    const subcommands = options
      .filter(({ type }) => type === ApplicationCommandOptionType.Subcommand)
      .map(({ name }) => name);
    return `\`/${command.name}\` ${description}${subcommands.length > 0 ? ` (${subcommands.join(', ')})` : ''}`;
  });
  return {
    content: lines(
      ...described,
      'You can also mention me with code, send me a DM, or choose **Apps → Run code** on any message. Put input on an `input:` line. Edit your message and I run it again.',
    ),
    private: true,
  };
}

export function commandsButton(commands: () => readonly Command[]): Click {
  return { name: COMMANDS, execute: async (_, __, { settings }) => commandList(commands(), settings.limits) };
}

export function sheet(language: Language): Reply {
  const { id, name, overview: intro } = language;
  const more = footnote(
    '`/help instruction:` explains any of these, or any other sign. `/example` has whole programs.',
  );
  return {
    content: lines(`**${name}.** ${plain(intro)}`, codeBlock(cheatSheet(language)), more),
    rows: [row(startButton(`Learn ${name}`, id))],
  };
}

function exampleOf({ language, entry: { example } }: Topic): Request {
  return { language: language.id, source: example.source, input: example.input ?? '' };
}

/** The first topic, with a way to what the same sign means in the other languages. */
export function explanation([topic, ...others]: readonly Topic[]): Reply {
  const { language, entry, value } = topic;
  const elsewhere = others.filter(
    (one, index) => one.language !== language && others.findIndex((other) => other.language === one.language) === index,
  );
  return {
    content: lines(
      `**${language.name}:** ${plain(entry.spellings.join(', '))}`,
      plain(entry.rule),
      codeBlock(entry.example.source, language.id),
      plain(demoLine(exampleOf(topic))),
    ),
    rows: [
      row(
        button('Run', customId(instructionButton.name, value), { style: 'main' }),
        ...elsewhere.map((other) => button(`In ${other.language.name}`, customId(topicButton.name, other.value))),
      ),
    ],
  };
}

export const helpCommand: Command = {
  name: 'help',
  define: () => ({
    description: 'The commands, a cheat sheet for a language, or the rule of one instruction',
    options: [
      languageOption('Show its cheat sheet'),
      textOption('instruction', 'An instruction or any other sign, such as $: its rule and a tiny example', {
        autocomplete: true,
      }),
      flagOption('private', 'Show the answer only to you; on by default'),
    ],
  }),
  isPrivate: ({ options }) => options.getBoolean('private') ?? true,
  async execute(interaction, context) {
    const { options } = interaction;
    const language = languageNamed(options.getString('language'));
    const typed = options.getString('instruction');
    if (typed === null) return language ? sheet(LANGUAGES[language]) : overview();
    const { activity } = await situationOf(interaction, context);
    return explanation(ownFirst(requireTopics(typed, language ?? null), activity?.language));
  },
  async suggest(interaction, context) {
    const { options } = interaction;
    const { activity } = await situationOf(interaction, context);
    return ownFirst(findTopics(options.getFocused(), options.getString('language')), activity?.language);
  },
};

function requireTopics(typed: string, language: string | null = null): Topic[] {
  const topics = findTopics(typed, language);
  if (topics.length > 0) return topics;
  return reject('unknown-topic', `No instruction matches ${quoted(typed)}.`, {
    hint: suggestTopic(typed, language) ?? 'Pick one of the suggestions.',
  });
}

export const sheetButton: Click = {
  name: SHEET,
  execute: async (_, [id]) => ({ ...sheet(LANGUAGES[languageNamed(id) ?? 'runes']), private: true }),
};

/** A topic may have a colon in it, which splits a custom id. */
export const topicButton: Click = {
  name: 'topic',
  execute: async (_, value) => ({ ...explanation(requireTopics(value.join(':'))), private: true }),
};

/** Runs an instruction's example. */
export const instructionButton: Click = {
  name: 'lesson',
  execute(_, value, context) {
    return present({ view: runView, args: [] }, exampleOf(requireTopics(value.join(':'))[0]), context);
  },
};
