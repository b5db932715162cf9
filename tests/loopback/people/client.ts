// What Discord's apps make of what the bot sends, where that is not what was sent.
import { ComponentType } from 'discord.js';
import { flatten, type Message } from '../message.js';
import type { Modal } from '../wire.js';
import type { User } from '../world.js';
import type { FieldValues } from './modal-input.js';

/** A message's text for a reader who has cached nobody but themselves. */
export function textAsShown({ content }: Message, reader: User): string {
  return content
    .replace(/```([\w-]*)\n+([\s\S]*?)```/g, '```$1\n$2```')
    .replace(/<@!?(\d+)>/g, (_, id) => (id === reader.id ? `@${reader.name}` : '@unknown-user'));
}

const textInputs = ({ components }: Modal) =>
  flatten(components).filter(({ type }) => type === ComponentType.TextInput);

/** A phone keeps what a form held when it was closed, and shows that whenever a form with the same id opens. */
export function closeOnPhone(user: User, modal: Modal, typed: FieldValues) {
  const held = textInputs(modal).map(({ custom_id, value }) => [custom_id, typed[custom_id] ?? value]);
  user.closedForms.set(modal.custom_id, Object.fromEntries(held));
}

export function reopenOnPhone(user: User, modal: Modal) {
  const held = user.closedForms.get(modal.custom_id);
  if (held) for (const input of textInputs(modal)) input.value = held[input.custom_id];
}
