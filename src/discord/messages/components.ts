import {
  type APIButtonComponentWithCustomId,
  type APIButtonComponentWithURL,
  type APISelectMenuOption,
  ButtonStyle,
  ComponentType,
} from 'discord.js';
import { shortened } from '../../common/words.js';
import type { Row } from './reply.js';

export type Button = APIButtonComponentWithCustomId | APIButtonComponentWithURL;

const STYLES = { plain: ButtonStyle.Secondary, main: ButtonStyle.Primary, danger: ButtonStyle.Danger } as const;

export interface ButtonOptions {
  readonly style?: keyof typeof STYLES;
  readonly disabled?: boolean;
}

export function button(label: string, id: string, { style = 'plain', disabled }: ButtonOptions = {}): Button {
  return { type: ComponentType.Button, style: STYLES[style], label: shortened(label, 80), custom_id: id, disabled };
}

export const MAX_BUTTON_URL = 512;

export function linkButton(label: string, url: string): Button {
  return { type: ComponentType.Button, style: ButtonStyle.Link, label, url };
}

export function row(...buttons: readonly (Button | false | undefined)[]): Row {
  return { type: ComponentType.ActionRow, components: buttons.filter((one) => typeof one === 'object') };
}

export function menu(id: string, placeholder: string, options: APISelectMenuOption[]): Row {
  return {
    type: ComponentType.ActionRow,
    components: [
      {
        type: ComponentType.StringSelect,
        custom_id: id,
        placeholder,
        options: options.map((one) => ({ ...one, label: shortened(one.label, 100) })),
      },
    ],
  };
}

export function rowsOf(buttons: readonly Button[]): Row[] {
  return Array.from({ length: Math.ceil(buttons.length / 5) }, (_, index) =>
    row(...buttons.slice(index * 5, index * 5 + 5)),
  );
}
