// Request bodies as they arrive. They are looser than discord.js's types, because the rules must see bad ones too.

export type Localized = Record<string, string | null> | null;

export interface Choice {
  name: string;
  value: string | number;
  name_localizations?: Localized;
}

export interface SelectOption {
  label: string;
  value: string;
  description?: string;
  default?: boolean;
}

export interface Component {
  type: number;
  id?: number;
  custom_id?: string;
  style?: number;
  label?: string;
  description?: string;
  emoji?: { name?: string; id?: string };
  url?: string;
  disabled?: boolean;
  required?: boolean;
  default?: boolean;
  placeholder?: string;
  value?: string;
  content?: string;
  min_length?: number;
  max_length?: number;
  min_values?: number;
  max_values?: number;
  file_types?: string[];
  options?: SelectOption[];
  components?: Component[];
  component?: Component;
  accessory?: Component;
  media?: { url: string };
  file?: { url: string };
  items?: { media: { url: string }; description?: string }[];
}

export interface Embed {
  title?: string;
  description?: string;
  author?: { name: string };
  footer?: { text: string };
  fields?: { name: string; value: string }[];
  image?: { url: string };
  thumbnail?: { url: string };
}

export interface MessageBody {
  content?: string | null;
  embeds?: Embed[] | null;
  components?: Component[] | null;
  attachments?: { id: string | number; filename?: string; description?: string | null }[] | null;
  flags?: number;
  allowed_mentions?: { parse?: string[]; users?: string[]; roles?: string[]; replied_user?: boolean };
  message_reference?: { message_id: string; fail_if_not_exists?: boolean };
  nonce?: string | number;
  enforce_nonce?: boolean;
  poll?: unknown;
  sticker_ids?: string[];
}

export interface Modal {
  custom_id: string;
  title: string;
  components: Component[];
}

export interface CallbackBody {
  type: number;
  data?: MessageBody & Partial<Modal> & { choices?: Choice[] };
}

export interface CommandOption {
  type: number;
  name: string;
  description?: string;
  name_localizations?: Localized;
  description_localizations?: Localized;
  required?: boolean;
  autocomplete?: boolean;
  choices?: Choice[];
  options?: CommandOption[];
  min_length?: number;
  max_length?: number;
  min_value?: number;
  max_value?: number;
}

export interface Command extends CommandOption {
  id: string;
  contexts?: number[] | null;
  integration_types?: number[];
  default_member_permissions?: string | null;
}

/** A `files[n]` part of a multipart request. */
export interface Upload {
  index: string;
  name: string;
  data: Buffer;
}
