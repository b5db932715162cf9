import { DiscordAPIError, RESTJSONErrorCodes } from 'discord.js';

export function hasCode(error: unknown, ...codes: RESTJSONErrorCodes[]): boolean {
  return error instanceof DiscordAPIError && codes.includes(Number(error.code));
}

/** Whether Discord turned down what a message holds. Other refusals are about the token or the place. */
export function isRefusedContent(error: unknown): error is DiscordAPIError {
  return (
    error instanceof DiscordAPIError &&
    ![401, 404].includes(error.status) &&
    !hasCode(error, RESTJSONErrorCodes.MissingAccess)
  );
}

/** False when somebody has deleted the message, which is their right and no error. */
export async function unlessGone(request: Promise<unknown>): Promise<boolean> {
  try {
    await request;
    return true;
  } catch (error) {
    if (hasCode(error, RESTJSONErrorCodes.UnknownMessage)) return false;
    throw error;
  }
}
