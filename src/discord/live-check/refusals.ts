import { DiscordAPIError, HTTPError, RateLimitError, RESTJSONErrorCodes } from 'discord.js';
import { explainStartFailure } from '../gateway/connection.js';
import type { Reply } from '../messages/reply.js';

export const REPORT_IT = 'Please report this, with these lines.';

const FIXES = new Map<unknown, string>([
  [RESTJSONErrorCodes.UnknownChannel, "Give a channel's id or link, not a server's or a message's id."],
  [
    RESTJSONErrorCodes.MissingAccess,
    'Add the bot with the invite link, and give it View Channel there. In a private thread, mention it.',
  ],
  [RESTJSONErrorCodes.MissingPermissions, 'Give the bot Send Messages there, or in a thread Send Messages in Threads.'],
  [RESTJSONErrorCodes.CannotSendMessagesInNonTextChannel, 'Choose a text channel or a thread.'],
  [RESTJSONErrorCodes.ThreadLocked, 'Unlock the thread.'],
  [RESTJSONErrorCodes.UnknownMessage, 'Somebody deleted the sample. Exempt the bot from any moderation bot there.'],
  [RESTJSONErrorCodes.MessageWasBlockedByAutomaticModeration, "Exempt the bot's role from the server's AutoMod rules."],
  [400001, 'Discord has limited uploads in this server, so pictures work only elsewhere.'],
]);

function fixFor(code: number | string, sent: Reply | undefined): string {
  // A sample with a file or a link is tried only after a plain one has passed, so the file or link is to blame.
  if (code === RESTJSONErrorCodes.MissingPermissions && sent?.files) return 'Give the bot Attach Files there.';
  if (
    code === RESTJSONErrorCodes.InvalidFormBodyOrContentType &&
    sent?.rows?.[0].components.some((one) => 'url' in one)
  )
    return 'Give RUNEBOX_WEB_URL a full name or an IPv4 address.';
  return FIXES.get(code) ?? REPORT_IT;
}

/** Why a request failed, with Discord's code and the fix, on one line. */
export function explainRefusal(error: unknown, sent?: Reply): string {
  if (error instanceof DiscordAPIError) {
    const said = error.message.replaceAll('\n', '; ').replace(/\.$/, '');
    return `Discord refused it with ${error.code || error.status} (${said}). ${fixFor(error.code, sent)}`;
  }
  if (error instanceof RateLimitError)
    return `Discord's rate limit (429) holds it for ${Math.ceil(error.retryAfter / 1000)} s. Try again after that.`;
  if (error instanceof HTTPError) return `Discord answered ${error.status}. Try again in a few minutes.`;
  return explainStartFailure(error);
}
