import { randomInt } from 'node:crypto';
import { type APIMessage, ComponentType } from 'discord.js';
import { counted, shortened } from '../../common/words.js';
import { customId } from '../interactions/custom-id.js';
import { fieldValue, modal, textField } from '../interactions/forms.js';
import type { Click, Form } from '../interactions/handlers.js';
import { button, row } from '../messages/components.js';
import { codeBlock, lines } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { boardForm } from '../programs/board-form.js';
import { codeFields } from '../programs/code-input.js';
import { PROGRAM } from './samples.js';

export const sampleForm: Form = {
  name: 'live-form',
  isPrivate: () => true,
  async execute(interaction) {
    const fields = [...interaction.fields.fields.keys()].map((id) => {
      const value = fieldValue(interaction, id);
      return lines(`\`${id}\`, ${counted(value.length, 'character')}`, value && codeBlock(shortened(value, 400)));
    });
    return { content: lines('✅ The form arrived with:', ...fields), private: true };
  },
};

export const sampleClick: Click = {
  name: 'live-form',
  async execute(_, [kind]) {
    const id = customId(sampleForm.name, kind);
    if (kind === 'program') return modal(id, 'A sample program', codeFields(PROGRAM));
    if (kind === 'board') return boardForm(id, PROGRAM);
    // The number is new each time, which shows up a phone that reopens a form with its old values.
    const value = String(randomInt(1000, 10_000));
    const description = 'Close the form and open it again. The two numbers should still match.';
    return modal(id, 'A sample line', [
      textField({ id: 'number', label: `This should be ${value}`, description, value }),
    ]);
  },
};

export const removeClick: Click = { name: 'live-remove', execute: async () => ({ remove: true }) };

export const FORMS_MESSAGE: Reply = {
  content: '🩺 Open each form, on a phone too, and send it. I will tell you privately what arrived.',
  rows: [
    row(
      button('Program form', customId(sampleClick.name, 'program')),
      button('Board form', customId(sampleClick.name, 'board')),
      button('One-line form', customId(sampleClick.name, 'line')),
      button('Remove', removeClick.name, { style: 'danger' }),
    ),
  ],
};

const WAITING = customId(removeClick.name, 'waiting');

/** What the doctor posts, for a running bot to turn into {@link FORMS_MESSAGE}. */
export const WAITING_MESSAGE: Reply = { content: '🩺 Waiting for the bot…', rows: [row(button('Remove', WAITING))] };

export function isWaiting({ components: [first] = [] }: APIMessage): boolean {
  return (
    first?.type === ComponentType.ActionRow &&
    first.components.some((one) => 'custom_id' in one && one.custom_id === WAITING)
  );
}
