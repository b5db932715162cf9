import {
  type APILabelComponent,
  type APIModalInteractionResponseCallbackData,
  ComponentType,
  type ModalSubmitInteraction,
  TextInputStyle,
} from 'discord.js';
import { reject } from '../../common/problem.js';
import { grouped, shortened } from '../../common/words.js';
import { LANGUAGE_IDS, type LanguageId } from '../../machines/contract.js';
import { LANGUAGES, languageNamed } from '../../machines/registry.js';
import type { Request } from '../../records/request.js';

const MAX_FIELD = 4000;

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

export function modal(
  id: string,
  title: string,
  fields: APILabelComponent[],
): { modal: APIModalInteractionResponseCallbackData } {
  return { modal: { custom_id: id, title: shortened(title, 45), components: fields } };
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

function languageField(chosen: LanguageId | undefined, among: readonly LanguageId[] = LANGUAGE_IDS): APILabelComponent {
  const names = among.map((id) => [id, LANGUAGES[id].name] as const);
  return selectField(
    'language',
    'Language',
    [['auto', 'Work it out'], ...names],
    chosen && among.includes(chosen) ? chosen : 'auto',
  );
}

/** Language, code and input, in that order. */
export function codeFields(
  given: { language?: LanguageId; source?: string; input?: string },
  among?: readonly LanguageId[],
): APILabelComponent[] {
  const { language, source = '', input = '' } = given;
  if (Math.max(source.length, input.length) > MAX_FIELD) {
    const message = `That is too long for Discord's form, which holds ${grouped(MAX_FIELD)} characters.`;
    reject('too-long-for-form', message, undefined, 'Send it with the file option instead.');
  }
  return [
    languageField(language, among),
    textField({ id: 'code', label: 'Code', multiline: true, required: true, value: source }),
    textField({ id: 'input', label: 'Input', placeholder: 'For example: 84 36', multiline: true, value: input }),
  ];
}

/** What was typed or chosen in a field; empty when it was left alone. */
export function fieldValue({ fields }: ModalSubmitInteraction, id: string): string {
  const field = fields.fields.get(id);
  if (field?.type === ComponentType.TextInput) return field.value ?? '';
  return field?.type === ComponentType.StringSelect ? (field.values?.[0] ?? '') : '';
}

export function requestFromFields(interaction: ModalSubmitInteraction): Request {
  return {
    parts: [{ text: fieldValue(interaction, 'code') }],
    language: languageNamed(fieldValue(interaction, 'language')),
    input: fieldValue(interaction, 'input'),
  };
}
