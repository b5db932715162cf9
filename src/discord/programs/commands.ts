import { grouped } from '../../common/words.js';
import { languageNamed } from '../../machines/registry.js';
import { customId } from '../interactions/custom-id.js';
import { modal } from '../interactions/forms.js';
import type { Command, Form } from '../interactions/handlers.js';
import { integerOption, PRIVATE_OPTION, textOption } from '../interactions/options.js';
import { CODE_OPTION, codeFields, FILE_OPTION, languageOption, partsFromOptions, sentInForm } from './code-input.js';
import { defaultPrivacy } from './privacy.js';
import { present, type View } from './view.js';
import { showingFrom } from './views.js';

/** A command that takes a program by option, file or form, and shows it in a view. */
export function programCommand(view: View): Command {
  const { description, runs = true, options: extra = [], args: readArgs } = view.command;
  return {
    name: view.name,
    define(limits) {
      const input = textOption('input', 'Values for the program, such as 84 36, or text, in which \\n is a line break');
      const range = { min_value: 1, max_value: limits.maxSteps };
      const steps = integerOption('steps', `The step cap; ${grouped(limits.defaultSteps)} by default`, range);
      const shared = runs ? [input, FILE_OPTION, steps] : [FILE_OPTION];
      return { description, options: [CODE_OPTION, languageOption(), ...shared, PRIVATE_OPTION, ...extra] };
    },
    isPrivate: (interaction, services) =>
      interaction.options.getBoolean('private') ?? defaultPrivacy(interaction, services),
    async execute(interaction, context) {
      const { options } = interaction;
      const language = languageNamed(options.getString('language'));
      const input = options.getString('input') ?? undefined;
      const maxSteps = options.getInteger('steps') ?? undefined;
      const args = (readArgs?.(options) ?? []).map((arg) => String(arg ?? ''));
      const parts = await partsFromOptions(interaction, context);
      if (parts.length > 0) return present({ view, args }, { parts, language, input, maxSteps }, context);
      const isPrivate = options.getBoolean('private');
      const id = customId(
        codeForm.name,
        isPrivate === null ? '' : Number(isPrivate),
        maxSteps ?? '',
        view.name,
        ...args,
      );
      return modal(id, `Program for /${view.name}`, codeFields({ language, input }).slice(0, runs ? 3 : 2));
    },
  };
}

export const codeForm: Form = {
  name: 'code',
  isPrivate: (interaction, services, [chosen]) => (chosen ? chosen === '1' : defaultPrivacy(interaction, services)),
  execute(interaction, [, steps, ...showing], context) {
    return present(showingFrom(showing), { ...sentInForm(interaction), maxSteps: Number(steps) || undefined }, context);
  },
};
