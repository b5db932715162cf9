import { reject } from '../../common/problem.js';
import { quoted } from '../../common/words.js';
import { LANGUAGES } from '../../machines/registry.js';
import { customId, parseCustomId } from '../interactions/custom-id.js';
import { fieldValue, modal, selectField, textField } from '../interactions/forms.js';
import type { Click, Form } from '../interactions/handlers.js';
import { debugView, MORE, moveFromArgs, moveToArgs } from './debug.js';
import { requireRun, revisit } from './stored-runs.js';

export const gotoButton: Click = {
  name: 'goto',
  async execute(_, args, context) {
    await requireRun(args[0], context);
    const field = textField({
      id: 'step',
      label: 'Step',
      description: '0 is the start.',
      placeholder: args[1],
      required: true,
      maxLength: 15,
    });
    return modal(customId(gotoForm.name, ...args), 'Go to a step', [field]);
  },
};

export const gotoForm: Form = {
  name: 'goto',
  async execute(interaction, [id, ...args], context) {
    const typed = fieldValue(interaction, 'step').trim();
    if (!/^\d+(?:[\s,_]\d{3})*$/.test(typed))
      reject('bad-step', `${quoted(typed)} is not a step. Give a whole number, such as 1500.`);
    const move = { ...moveFromArgs(args), step: Number(typed.replace(/\D/g, '')) };
    return revisit(id, { view: debugView, args: moveToArgs(move) }, 'update', context);
  },
};

export const stopsButton: Click = {
  name: 'stops',
  async execute(_, [id, ...args], context) {
    const { language } = (await requireRun(id, context)).code;
    const { place, output, watch } = moveFromArgs(args).stops;
    const hints = language && LANGUAGES[language].stopHints;
    return modal(customId(stopsForm.name, id, args[0]), 'Where the run should stop', [
      textField({ id: 'place', label: 'At a place', description: hints?.place, value: place, maxLength: 24 }),
      textField({ id: 'watch', label: 'On a write to', description: hints?.watch, value: watch, maxLength: 24 }),
      selectField(
        'output',
        'On output',
        [
          ['no', 'No'],
          ['yes', 'Yes'],
        ],
        output ? 'yes' : 'no',
      ),
    ]);
  },
};

export const stopsForm: Form = {
  name: 'stops',
  execute(interaction, [id, step], context) {
    const [place, watch, output] = ['place', 'watch', 'output'].map((field) => fieldValue(interaction, field).trim());
    const args = moveToArgs({
      step: Number(step),
      direction: 'stay',
      stops: { place, watch, output: output === 'yes' },
    });
    return revisit(id, { view: debugView, args }, 'update', context);
  },
};

export const moreMenu: Click = {
  name: MORE,
  execute(interaction, [id, ...args], context) {
    const { name, args: move } = parseCustomId(interaction.isStringSelectMenu() ? interaction.values[0] : '');
    const opener = [gotoButton, stopsButton].find((one) => one.name === name);
    if (opener) return opener.execute(interaction, [id, ...args], context);
    return revisit(id, { view: debugView, args: [...move, ...args.slice(move.length)] }, 'update', context);
  },
};
