import { reject } from '../../common/problem.js';
import { didYouMean, quoted } from '../../common/words.js';
import { fromTyped, LANGUAGES } from '../../machines/registry.js';
import { type Example, loadExamples } from '../../package/examples.js';
import type { Request } from '../../records/request.js';
import { customId } from '../interactions/custom-id.js';
import type { Click, Command } from '../interactions/handlers.js';
import { PRIVATE_OPTION, textOption } from '../interactions/options.js';
import { matching } from '../interactions/suggestions.js';
import { button, row } from '../messages/components.js';
import { footnote, lines } from '../messages/markdown.js';
import { runView } from '../programs/run.js';
import { sourceReply } from '../programs/source.js';
import { present } from '../programs/view.js';
import { workbenchLink } from '../programs/workbench.js';

const CHOICES = loadExamples().map((example) => ({
  name: `${example.name}: ${example.title}`,
  value: example.name,
  example,
}));

function findExample(typed: string): Example {
  const choice = CHOICES.find(({ value }) => value === typed) ?? matching(CHOICES, typed)[0];
  return (
    choice?.example ??
    reject('unknown-example', `No example matches ${quoted(typed)}. /example alone lists them all.`, {
      hint: didYouMean(
        typed,
        CHOICES.flatMap(({ value }) => [value.split('.')[0], value]),
      ),
    })
  );
}

function requestOf({ language, source, input }: Example): Request {
  return { language, source, input: fromTyped(language, input) };
}

function catalogue(): string {
  const names = (id: string): string[] =>
    CHOICES.filter(({ example }) => example.language === id).map(({ value }) => `\`${value}\``);
  return lines(
    ...Object.values(LANGUAGES).map(({ id, name }) => `**${name}:** ${names(id).join(' ')}`),
    footnote('Open one with `/example name:`.'),
  );
}

export const exampleCommand: Command = {
  name: 'example',
  define: () => ({
    description: 'Show an example program, with a button that runs it',
    options: [textOption('name', 'Leave it out for the list', { autocomplete: true }), PRIVATE_OPTION],
  }),
  async execute({ options }, { settings }) {
    const typed = options.getString('name');
    if (typed === null) return { content: catalogue() };
    const found = findExample(typed);
    const run = button('Run', customId(exampleButton.name, found.name), { style: 'main' });
    return { ...sourceReply(requestOf(found)), rows: [row(run, workbenchLink(settings, requestOf(found)))] };
  },
  suggest: async ({ options }) => matching(CHOICES, options.getFocused()),
};

export const exampleButton: Click = {
  name: 'example',
  execute: (_, [name], context) => present({ view: runView, args: [] }, requestOf(findExample(name)), context),
};
