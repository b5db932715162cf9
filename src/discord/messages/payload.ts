import type { RawFile, RESTPostAPIChannelMessageJSONBody } from 'discord.js';
import { type DiscordAPIError, MessageFlags, RESTJSONErrorCodes } from 'discord.js';
import { shortened } from '../../common/words.js';
import { fitContent, footnote, lines, MAX_CONTENT, plain } from './markdown.js';
import type { Reply, ReplyFile } from './reply.js';

/** Whether files may be attached where a reply goes, and how large. */
export interface UploadLimits {
  readonly canAttach: boolean;
  readonly maxFileBytes: number;
  /** Why files are left out, if Discord has refused them. */
  readonly refusal?: string;
}

export const DEFAULT_UPLOAD_LIMITS: UploadLimits = { canAttach: true, maxFileBytes: 10 * 1024 * 1024 };

const TOO_LARGE = 'the file is over the size limit here';
const NO_PERMISSION = 'I need the Attach Files permission here';

const REFUSALS = new Map<unknown, string>([
  [RESTJSONErrorCodes.RequestEntityTooLarge, TOO_LARGE],
  [RESTJSONErrorCodes.MissingPermissions, NO_PERMISSION],
  [400001, 'Discord has limited uploads in this server'],
]);

export interface Payload {
  readonly body: RESTPostAPIChannelMessageJSONBody;
  readonly files: RawFile[];
}

export function filesThatFit({ files = [] }: Reply, { canAttach, maxFileBytes }: UploadLimits): ReplyFile[] {
  return files.filter(({ data }) => canAttach && Buffer.byteLength(data) <= maxFileBytes).slice(0, 10);
}

/** The limits for sending a reply again after Discord has refused its files: no files, and the reason. */
export function limitsAfter({ code, status }: DiscordAPIError): UploadLimits {
  const refusal = REFUSALS.get(code) ?? (status === 413 ? TOO_LARGE : 'Discord refused the file');
  return { canAttach: false, maxFileBytes: 0, refusal };
}

/** Says which of a reply's files are left out, and why. */
function excuseFor({ files: all = [] }: Reply, files: readonly ReplyFile[], uploads: UploadLimits): string | undefined {
  const names = all.filter((file) => !files.includes(file)).map(({ name }) => name);
  if (names.length === 0) return undefined;
  if (files.length === 0) return `Text only: ${uploads.refusal ?? (uploads.canAttach ? TOO_LARGE : NO_PERMISSION)}.`;
  return `Left out, as over the limits here: ${plain(shortened(names.join(', '), 200))}`;
}

/**
 * Every send and every edit goes through here, so none can ping anybody or break a size limit.
 *
 * @param note a last line in small print, which is never cut
 */
export function toPayload(reply: Reply, uploads: UploadLimits, mode: 'send' | 'edit', note?: string): Payload {
  const files = filesThatFit(reply, uploads);
  const remark = note ?? excuseFor(reply, files, uploads);
  const excuse = remark && footnote(remark);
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
    files: files.map(({ name, data }) => ({ name, data: typeof data === 'string' ? Buffer.from(data) : data })),
  };
}
