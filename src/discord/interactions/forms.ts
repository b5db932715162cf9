import {
  type APILabelComponent,
  type APIModalInteractionResponseCallbackComponent,
  type APIModalInteractionResponseCallbackData,
  type APITextDisplayComponent,
  ComponentType,
  type ModalSubmitInteraction,
  TextInputStyle,
} from 'discord.js';
import { shortened } from '../../common/words.js';
import { digest } from '../../store/ids.js';
import { fitContent } from '../messages/markdown.js';
import { withSuffix } from './custom-id.js';

export const MAX_FIELD = 4000;

interface TextField {
  readonly id: string;
  readonly label: string;
  readonly description?: string;
  readonly placeholder?: string;
  readonly value?: string;
  readonly multiline?: boolean;
  readonly required?: boolean;
  readonly maxLength?: number;
}

function openingValue({ component }: APILabelComponent): string | undefined {
  if (component.type === ComponentType.TextInput) return component.value;
  return 'options' in component ? component.options.find((option) => option.default)?.value : undefined;
}

/**
 * A phone shows what a form held when its id was last closed, whatever the bot sends. So the id follows from the values
 * that the form opens with: new values show, and half-typed text survives closing the form while they stay the same.
 */
export function modal(
  id: string,
  title: string,
  fields: APIModalInteractionResponseCallbackComponent[],
): { modal: APIModalInteractionResponseCallbackData } {
  const values = fields.flatMap((field) => ('component' in field ? [openingValue(field)] : []));
  return {
    modal: { custom_id: withSuffix(id, digest(values).slice(0, 8)), title: shortened(title, 45), components: fields },
  };
}

/** A form covers a phone's screen, so it repeats what a person needs to see while they type. */
export function formText(markdown: string): APITextDisplayComponent {
  return { type: ComponentType.TextDisplay, content: fitContent(markdown, 1500) };
}

export function textField({
  id,
  label,
  description,
  placeholder,
  value,
  multiline,
  required = false,
  maxLength,
}: TextField): APILabelComponent {
  return {
    type: ComponentType.Label,
    label,
    description: description && shortened(description, 100),
    component: {
      type: ComponentType.TextInput,
      custom_id: id,
      style: multiline ? TextInputStyle.Paragraph : TextInputStyle.Short,
      placeholder,
      value: value || undefined,
      required,
      max_length: maxLength,
    },
  };
}

export function selectField(
  id: string,
  label: string,
  choices: readonly (readonly [value: string, label: string])[],
  chosen: string,
): APILabelComponent {
  const options = choices.map(([value, name]) => ({ value, label: name, default: value === chosen }));
  return {
    type: ComponentType.Label,
    label,
    component: { type: ComponentType.StringSelect, custom_id: id, options, required: false },
  };
}

/** What was typed or chosen in a field; empty when it was left alone. */
export function fieldValue({ fields }: ModalSubmitInteraction, id: string): string {
  const field = fields.fields.get(id);
  if (field?.type === ComponentType.TextInput) return field.value ?? '';
  return field?.type === ComponentType.StringSelect ? (field.values?.[0] ?? '') : '';
}
