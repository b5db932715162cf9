import type {
  APIActionRowComponent,
  APIComponentInMessageActionRow,
  APIModalInteractionResponseCallbackData,
} from 'discord.js';
import { plain } from './markdown.js';

export type Row = APIActionRowComponent<APIComponentInMessageActionRow>;

export interface ReplyFile {
  readonly name: string;
  readonly data: Uint8Array | string;
  readonly description?: string;
}

export interface Reply {
  /** Markdown, in which every user's text has been through `plain` or `codeBlock`. */
  readonly content: string;
  readonly files?: readonly ReplyFile[];
  /** In place of `files`, for a picture that is still being made. The message is sent now, and gets it later. */
  readonly comingPicture?: Promise<ReplyFile>;
  /** In an edit: leave the message's files as they are. */
  readonly keepsFiles?: boolean;
  readonly rows?: readonly Row[];
  readonly private?: boolean;
  /** Makes a reply public even though it answers a click on a private message. */
  readonly isPublic?: boolean;
  /** Whether content that is too long goes on in further messages, the last with the files and rows, or is cut. */
  readonly isLong?: boolean;
  /** Whether the content says which contest it is about, and so needs no heading that does. */
  readonly namesContest?: boolean;
  /** Further messages, sent in order after an interaction's answer and as private as it, each with its own files. */
  readonly followUps?: readonly Reply[];
}

/** What a handler wants done: a new message, a change to the one that was clicked, or a form. */
export type Answer =
  | Reply
  | { readonly update: Reply }
  | { readonly remove: true }
  | { readonly modal: APIModalInteractionResponseCallbackData };

export function bytesIn(files: readonly ReplyFile[] = []): number {
  return files.reduce((sum, { data }) => sum + Buffer.byteLength(data), 0);
}

export function isPicture({ name }: ReplyFile): boolean {
  return /\.(?:png|jpg|gif|webp)$/.test(name);
}

export function privately(text: string): Reply {
  return { content: plain(text), private: true };
}
