import { DiscordAPIError, HTTPError, RESTJSONErrorCodes } from 'discord.js';

export function hasCode(error: unknown, ...codes: RESTJSONErrorCodes[]): boolean {
  return error instanceof DiscordAPIError && codes.includes(Number(error.code));
}

/** Whether Discord refused a message for what it holds. Other refusals are about the token or the place. */
export function isRefusedContent(error: unknown): error is DiscordAPIError {
  return (
    error instanceof DiscordAPIError &&
    ![401, 404].includes(error.status) &&
    !hasCode(error, RESTJSONErrorCodes.MissingAccess)
  );
}

/** What to tell a person whose answer Discord did not take. Undefined if no other answer would get through either. */
export function refusalSentence(error: unknown, what: 'answer' | 'form' = 'answer'): string | undefined {
  if (isBlockedByAutoMod(error)) return "This server's AutoMod blocked my answer, so try it in a DM with me.";
  if (error instanceof HTTPError) return `Discord failed to take my ${what}, so please try again in a moment.`;
  if (isRefusedContent(error)) return `Discord refused my ${what} with error ${error.code}, so I cannot show it.`;
  return undefined;
}

export function isBlockedByAutoMod(error: unknown): boolean {
  const { MessageWasBlockedByAutomaticModeration, MessageBlockedByHarmfulLinksFilter } = RESTJSONErrorCodes;
  return hasCode(error, MessageWasBlockedByAutomaticModeration, MessageBlockedByHarmfulLinksFilter);
}

/** Awaits a request on a message. Gives false if somebody has deleted the message, which is no error. */
export async function unlessGone(request: Promise<unknown>): Promise<boolean> {
  try {
    await request;
    return true;
  } catch (error) {
    if (hasCode(error, RESTJSONErrorCodes.UnknownMessage)) return false;
    throw error;
  }
}
