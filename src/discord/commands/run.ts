import { languageNamed } from '../../machines/registry.js';
import { grouped } from '../../machines/words.js';
import { runGuarded } from '../../sandbox/guarded.js';
import type { Request } from '../../sandbox/outcome.js';
import { type Command, customId, type Form } from '../command.js';
import type { Context } from '../context.js';
import { chosenLanguage, codeField, fieldValue, inputField, languageField, modal } from '../forms.js';
import {
  CODE_OPTION,
  FILE_OPTION,
  integerOption,
  languageOption,
  PRIVATE_OPTION,
  partsFromOptions,
  textOption,
} from '../options.js';
import type { Reply } from '../reply.js';
import { reportReply } from '../report.js';

async function show(request: Request, context: Context): Promise<Reply> {
  const { report } = await runGuarded(context.job, 'run', { request });
  return reportReply(report, context.settings.limits);
}

export const run = {
  name: 'run',
  define: (limits) => ({
    description: 'Run a program in Runes, Kreslo, CPU or Azimuth',
    options: [
      CODE_OPTION,
      languageOption(),
      textOption('input', 'Values for the program, such as 84 36'),
      FILE_OPTION,
      integerOption('steps', `The step cap; ${grouped(limits.defaultSteps)} by default`, {
        min_value: 1,
        max_value: limits.maxSteps,
      }),
      PRIVATE_OPTION,
    ],
  }),
  async execute(interaction, context) {
    const { options } = interaction;
    const language = languageNamed(options.getString('language'));
    const input = options.getString('input') ?? undefined;
    const maxSteps = options.getInteger('steps') ?? undefined;
    const parts = await partsFromOptions(interaction, context);
    if (parts.length > 0) return show({ parts, language, input, maxSteps }, context);
    const id = customId(runForm.name, Number(context.isPrivate), maxSteps ?? '');
    return modal(id, 'Run a program', [languageField(language), codeField(), inputField(input)]);
  },
} satisfies Command;

export const runForm: Form = {
  name: 'code',
  isPrivate: ([isPrivate]) => isPrivate === '1',
  execute(interaction, [, steps], context) {
    const parts = [{ text: fieldValue(interaction, 'code') }];
    const input = fieldValue(interaction, 'input');
    return show({ parts, language: chosenLanguage(interaction), input, maxSteps: Number(steps) || undefined }, context);
  },
};
