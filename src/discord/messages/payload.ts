import type { RawFile, RESTPostAPIChannelMessageJSONBody } from 'discord.js';
import { DiscordAPIError, MessageFlags, RESTJSONErrorCodes } from 'discord.js';
import { shortened } from '../../common/words.js';
import { hasCode } from './api-errors.js';
import { fitContent, footnote, lines, MAX_CONTENT } from './markdown.js';
import type { Reply } from './reply.js';

/** What files the place of a reply allows. */
export interface UploadLimits {
  readonly canAttach: boolean;
  readonly maxFileBytes: number;
  /** Why files are left out, where neither of those says it. */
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

/** Every send and every edit goes through here, so none can ping anybody or break a size limit. */
export function toPayload(reply: Reply, uploads: UploadLimits, mode: 'send' | 'edit'): Payload {
  const all = (reply.files ?? []).map((file) => ({ ...file, data: Buffer.from(file.data) }));
  const files = all.filter(({ data }) => uploads.canAttach && data.length <= uploads.maxFileBytes).slice(0, 10);
  const reason = uploads.refusal ?? (uploads.canAttach ? TOO_LARGE : NO_PERMISSION);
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

/** Sends a reply with its files where those seem allowed, and again as text if Discord turns them down. */
export async function sendWithFallback<T>(
  reply: Reply,
  uploads: UploadLimits,
  mode: 'send' | 'edit',
  send: (payload: Payload) => Promise<T>,
): Promise<T> {
  const payload = toPayload(reply, uploads, mode);
  try {
    return await send(payload);
  } catch (error) {
    // A 401 or 404 is about the token or the place, and an answer that has got through must not be sent again.
    const mayBeTheFiles =
      error instanceof DiscordAPIError &&
      ![401, 404].includes(error.status) &&
      !hasCode(error, RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged, RESTJSONErrorCodes.MissingAccess);
    if (payload.files.length === 0 || !mayBeTheFiles) throw error;
    const refusal = REFUSALS.get(error.code) ?? (error.status === 413 ? TOO_LARGE : 'Discord refused the file');
    return send(toPayload(reply, { canAttach: false, maxFileBytes: 0, refusal }, mode));
  }
}
