import {
  type APIActionRowComponent,
  type APIComponentInMessageActionRow,
  type APIModalInteractionResponseCallbackData,
  MessageFlags,
  type RawFile,
  type RESTPostAPIChannelMessageJSONBody,
} from 'discord.js';
import { shortened } from '../common/words.js';
import { fitContent, footnote, lines, MAX_CONTENT, plain } from './text.js';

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
  /** In an edit: leave the message's files as they are. */
  readonly keepsFiles?: boolean;
  readonly rows?: readonly Row[];
  readonly private?: boolean;
}

/** What a handler wants done: a new message, a change to the one that was clicked, or a form. */
export type Answer =
  | Reply
  | { readonly update: Reply }
  | { readonly remove: true }
  | { readonly modal: APIModalInteractionResponseCallbackData };

/** What the place of a reply allows. */
export interface Venue {
  readonly canAttach: boolean;
  readonly maxFileBytes: number;
}

export const DEFAULT_VENUE: Venue = { canAttach: true, maxFileBytes: 10 * 1024 * 1024 };

export interface Payload {
  readonly body: RESTPostAPIChannelMessageJSONBody;
  readonly files: RawFile[];
}

export function privately(text: string): Reply {
  return { content: plain(text), private: true };
}

/** Every send and every edit goes through here, so none can ping anybody or break a size limit. */
export function toPayload(reply: Reply, venue: Venue, mode: 'send' | 'edit'): Payload {
  const all = (reply.files ?? []).map((file) => ({ ...file, data: Buffer.from(file.data) }));
  const files = all.filter(({ data }) => venue.canAttach && data.length <= venue.maxFileBytes).slice(0, 10);
  const reason = venue.canAttach ? 'the file is over the size limit here' : 'I need the Attach Files permission here';
  const excuse = files.length < all.length ? footnote(`Text only: ${reason}.`) : undefined;
  const content = fitContent(reply.content, MAX_CONTENT - (excuse ? excuse.length + 1 : 0));
  return {
    body: {
      content: lines(content, excuse),
      components: (reply.rows ?? []).filter((row) => row.components.length > 0).slice(0, 5),
      // Listing only the new files is what makes an edit drop the old ones.
      attachments:
        reply.keepsFiles && mode === 'edit'
          ? undefined
          : files.map(({ name, description }, id) => ({
              id,
              filename: name,
              description: description && shortened(description, 1024),
            })),
      allowed_mentions: { parse: [] },
      flags: reply.private && mode === 'send' ? MessageFlags.Ephemeral : undefined,
    },
    files: files.map(({ name, data }) => ({ name, data })),
  };
}
