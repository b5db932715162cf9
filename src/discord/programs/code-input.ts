import type {
  APIApplicationCommandBasicOption,
  APILabelComponent,
  ChatInputCommandInteraction,
  ModalSubmitInteraction,
} from 'discord.js';
import { reject } from '../../common/problem.js';
import { grouped } from '../../common/words.js';
import {
  type Code,
  editableSource,
  isExact,
  type Part,
  type Request,
  type Sent,
  textAsSent,
} from '../../formats/request.js';
import { MENTION } from '../../intake/typing.js';
import { trimLines } from '../../intake/write-message.js';
import { LANGUAGE_IDS, type LanguageId } from '../../machines/contract.js';
import { asTyped, LANGUAGES, languageNamed } from '../../machines/registry.js';
import { textAsNumbers } from '../../machines/text.js';
import type { Context } from '../interactions/context.js';
import { fieldValue, MAX_FIELD, selectField, textField } from '../interactions/forms.js';
import { fileOption, textOption } from '../interactions/options.js';

export const LANGUAGE_CHOICES = Object.values(LANGUAGES).map(({ id, name }) => ({ name, value: id }));

export function languageOption(
  description = 'Worked out from the code if you leave it out',
): APIApplicationCommandBasicOption {
  return textOption('language', description, { choices: LANGUAGE_CHOICES });
}

export const CODE_OPTION = textOption(
  'code',
  'The program or a code block; ; starts a new line. Leave it out for a multi-line form',
);

export const FILE_OPTION = fileOption('file', 'A text file with the program');

/** What was given in `code` and `file`. Empty when neither was. */
export async function partsFromOptions({ options }: ChatInputCommandInteraction, context: Context): Promise<Part[]> {
  const code = options.getString('code');
  const file = options.getAttachment('file');
  return [...(code ? [{ text: code }] : []), ...(file ? [await context.download(file)] : [])];
}

export function languageField(
  chosen: LanguageId | undefined,
  among: readonly LanguageId[] = LANGUAGE_IDS,
): APILabelComponent {
  const names = among.map((id) => [id, LANGUAGES[id].name] as const);
  return selectField(
    'language',
    'Language',
    [['auto', 'Work it out'], ...names],
    chosen && among.includes(chosen) ? chosen : 'auto',
  );
}

export function codeFields(given: { language?: LanguageId; source?: string; input?: string }): APILabelComponent[] {
  const { language, source = '', input = '' } = given;
  if (Math.max(source.length, input.length) > MAX_FIELD) {
    const message = `That is too long for Discord's form, which holds ${grouped(MAX_FIELD)} characters.`;
    reject('too-long-for-form', message, { hint: 'Send it with the file option instead.' });
  }
  return [
    languageField(language),
    textField({ id: 'code', label: 'Code', multiline: true, required: true, value: source }),
    textField({ id: 'input', label: 'Input', placeholder: 'For example: 84 36', multiline: true, value: input }),
  ];
}

/** The text as sent, without mentions, which a form or a code block would show as the bot's id. */
export function withoutMentions(sent: Sent): string {
  return textAsSent(sent).replace(MENTION, '');
}

/** Code as a form shows it, which is how a person would type it. */
export function asTypedIn(code: Code): { language?: LanguageId; source: string; input: string } {
  const typed = ({ language, input, asNumbers }: Request): string =>
    asNumbers ? textAsNumbers(input) : asTyped(language, input);
  const input = isExact(code) ? typed(code) : (code.input ?? '').trim();
  return {
    language: code.language,
    source: trimLines(isExact(code) ? editableSource(code) : withoutMentions(code)),
    input,
  };
}

export function sentInForm(interaction: ModalSubmitInteraction): Sent {
  return {
    parts: [{ text: fieldValue(interaction, 'code'), isForm: true }],
    language: languageNamed(fieldValue(interaction, 'language')),
    input: fieldValue(interaction, 'input'),
  };
}
