import { ApplicationIntegrationType, PermissionFlagsBits } from 'discord.js';

const { ViewChannel, SendMessages, SendMessagesInThreads, AttachFiles, ReadMessageHistory } = PermissionFlagsBits;
const PERMISSIONS = ViewChannel | SendMessages | SendMessagesInThreads | AttachFiles | ReadMessageHistory;

/** A person opens these links, so they lead to Discord itself, whatever proxy the bot talks through. */
export function inviteLinks(applicationId: string): { invite: string; userInstall: string } {
  const page = `https://discord.com/oauth2/authorize?client_id=${applicationId}`;
  return {
    invite: `${page}&scope=bot+applications.commands&permissions=${PERMISSIONS}`,
    userInstall: `${page}&scope=applications.commands&integration_type=${ApplicationIntegrationType.UserInstall}`,
  };
}
