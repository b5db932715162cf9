import { ApplicationCommandOptionType } from 'discord.js';
import { reject } from '../../common/problem.js';
import { quoted } from '../../common/words.js';
import type { InstructionEntry, Language } from '../../machines/contract.js';
import { LANGUAGES, languageNamed } from '../../machines/registry.js';
import { run } from '../../machines/run.js';
import { cheatSheet, entryTitle } from '../../render/help.js';
import type { Limits } from '../../sandbox/limits.js';
import { customId } from '../interactions/custom-id.js';
import type { Click, Command } from '../interactions/handlers.js';
import { flagOption, textOption } from '../interactions/options.js';
import { matching } from '../interactions/suggestions.js';
import { button, row } from '../messages/components.js';
import { codeBlock, footnote, lines, plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { languageOption } from '../programs/code-input.js';
import { runView } from '../programs/run.js';
import { present } from '../programs/view.js';

interface Topic {
  readonly name: string;
  readonly value: string;
  readonly language: Language;
  readonly entry: InstructionEntry;
}

const TOPICS: readonly Topic[] = Object.values(LANGUAGES).flatMap((language) =>
  language.instructions.map((entry) => ({
    name: `${language.name}: ${entryTitle(entry)}`,
    value: `${language.id} ${entry.spellings[0]}`,
    language,
    entry,
  })),
);

function findTopics(typed: string, languageName: string | null): Topic[] {
  const exact = TOPICS.filter(({ value }) => value === typed);
  return exact.length > 0
    ? exact
    : matching(
        TOPICS.filter(({ language }) => !languageName || language.id === languageName),
        typed,
      );
}

function overview(commands: readonly Command[], limits: Limits): Reply {
  const described = commands.map((command) => {
    const { description, options = [] } = command.define(limits);
    const subcommands = options
      .filter(({ type }) => type === ApplicationCommandOptionType.Subcommand)
      .map(({ name }) => name);
    return `\`/${command.name}\` ${description}${subcommands.length > 0 ? ` (${subcommands.join(', ')})` : ''}`;
  });
  return {
    content: lines(
      '**Runebox** runs four small puzzle languages. Try `/run code:abae il`.',
      ...described,
      'You can also mention me with code, send me a DM, or choose **Apps → Run code** on any message. Put input on an `input:` line. Edit your message and I run it again.',
      footnote('Choose a language for its cheat sheet.'),
    ),
    rows: [row(...Object.values(LANGUAGES).map(({ id, name }) => button(name, customId(sheetButton.name, id))))],
  };
}

function sheet(language: Language): Reply {
  const more = footnote('`/help instruction:` explains one of these, and `/example` has whole programs.');
  return { content: lines(`**${language.name}.** ${plain(language.overview)}`, codeBlock(cheatSheet(language)), more) };
}

function explanation({ language, entry, value }: Topic): Reply {
  const { source, input } = entry.example;
  const printed = run({ language: language.id, source, input }).output.join(language.outputSeparator);
  return {
    content: lines(
      `**${language.name}:** ${plain(entry.spellings.join(', '))}`,
      plain(entry.rule),
      codeBlock(source, language.id),
      plain(input ? `With the input ${input}, this prints ${printed}.` : `This prints ${printed}.`),
    ),
    rows: [row(button('Run', customId(instructionButton.name, value), { style: 'main' }))],
  };
}

export function helpCommand(commands: () => readonly Command[]): Command {
  return {
    name: 'help',
    define: () => ({
      description: 'The commands, a cheat sheet for a language, or the rule of one instruction',
      options: [
        languageOption('Show its cheat sheet'),
        textOption('instruction', 'Show its rule and a tiny example', { autocomplete: true }),
        flagOption('private', 'Show the answer only to you; on by default'),
      ],
    }),
    isPrivate: ({ options }) => options.getBoolean('private') ?? true,
    async execute({ options }, { settings }) {
      const language = languageNamed(options.getString('language'));
      const typed = options.getString('instruction');
      if (typed === null) return language ? sheet(LANGUAGES[language]) : overview(commands(), settings.limits);
      const [topic] = findTopics(typed, language ?? null);
      return explanation(
        topic ?? reject('unknown-topic', `No instruction matches ${quoted(typed)}. Pick one of the suggestions.`),
      );
    },
    suggest: async ({ options }) => findTopics(options.getFocused(), options.getString('language')),
  };
}

export const sheetButton: Click = {
  name: 'sheet',
  execute: async (_, [id]) => ({ ...sheet(LANGUAGES[languageNamed(id) ?? 'runes']), private: true }),
};

/** Runs an instruction's example. */
export const instructionButton: Click = {
  name: 'lesson',
  execute(_, [value], context) {
    const { language, entry } = findTopics(value, null)[0] ?? reject('unknown-topic', 'That example is gone.');
    const request = { parts: [{ text: entry.example.source }], language: language.id, input: entry.example.input };
    return present({ view: runView, args: [] }, request, context);
  },
};
