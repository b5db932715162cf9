import type { MessageComponentInteraction } from 'discord.js';
import {
  InteractionResponseType,
  MessageFlags,
  PermissionFlagsBits,
  RESTJSONErrorCodes,
  type RepliableInteraction,
  Routes,
} from 'discord.js';
import { within } from '../../common/within.js';
import { hasCode, unlessGone } from '../messages/api-errors.js';
import { splitContent } from '../messages/markdown.js';
import { DEFAULT_UPLOAD_LIMITS, type Payload, sendWithFallback, type UploadLimits } from '../messages/payload.js';
import { type Answer, privately, type Reply } from '../messages/reply.js';
import type { Context } from './context.js';

/** Larger files are sent after deferring, because uploading counts against the 3 s that Discord allows for an answer. */
const MAX_QUICK_BYTES = 300_000;

function bytesIn(answer: Answer): number {
  const reply = 'update' in answer ? answer.update : answer;
  return ('files' in reply ? (reply.files ?? []) : []).reduce((sum, { data }) => sum + data.length, 0);
}

export function uploadLimitsOf(interaction: RepliableInteraction): UploadLimits {
  return {
    canAttach: !interaction.inGuild() || interaction.appPermissions.has(PermissionFlagsBits.AttachFiles),
    maxFileBytes: interaction.attachmentSizeLimit ?? DEFAULT_UPLOAD_LIMITS.maxFileBytes,
  };
}

export function isOnPrivateMessage(interaction: MessageComponentInteraction | RepliableInteraction): boolean {
  return 'message' in interaction && Boolean(interaction.message?.flags.has(MessageFlags.Ephemeral));
}

/**
 * Delivers an answer: in one request if it comes quickly, and otherwise after deferring. A deferral has to know
 * whether the answer is private before there is one, so the context says.
 */
export async function sendAnswer(
  interaction: RepliableInteraction,
  { isPrivate, arrivedAt, timing, progress }: Context,
  pending: Promise<Answer>,
): Promise<void> {
  const quick = await within(Math.max(0, arrivedAt + timing.deferAfterMs - Date.now()), pending);
  const sender = new Sender(interaction, isPrivate);
  const isQuick = quick !== undefined && bytesIn(quick) <= MAX_QUICK_BYTES;
  if (!isQuick) await sender.defer();
  for (let shown: string | undefined; !quick && !(await within(timing.progressEveryMs, pending)); ) {
    if (progress.text === shown) continue;
    shown = progress.text;
    await sender.showProgress(shown ?? '');
  }
  const [first, ...rest] = inMessages(await pending);
  await (isQuick ? sender.answerNow(first) : sender.answerLater(first));
  for (const reply of rest) await sender.followUp(reply);
}

/** The answer itself, and the messages that follow it. */
function inMessages(answer: Answer): [Answer, ...Reply[]] {
  if ('modal' in answer || 'remove' in answer) return [answer];
  const reply = 'update' in answer ? answer.update : answer;
  const followUps = (reply.followUps ?? []).flatMap((next) => inParts({ ...next, private: reply.private }));
  if ('update' in answer) return [answer, ...followUps];
  const [first, ...rest] = inParts(answer);
  return [first, ...rest, ...followUps];
}

function inParts(reply: Reply): Reply[] {
  if (!reply.isLong) return [reply];
  const parts = splitContent(reply.content);
  return parts.map((content, index) =>
    index < parts.length - 1 ? { content, private: reply.private } : { ...reply, content },
  );
}

class Sender {
  /** Whether there is a clicked message, which is then the interaction's "original". */
  private readonly isOnMessage: boolean;

  constructor(
    private readonly interaction: RepliableInteraction,
    private readonly isPrivate: boolean,
  ) {
    this.isOnMessage = 'message' in interaction && Boolean(interaction.message);
  }

  async answerNow(answer: Answer): Promise<void> {
    if ('modal' in answer) return this.acknowledge(InteractionResponseType.Modal, answer.modal);
    if ('remove' in answer) return this.defer().then(() => this.deleteOriginal());
    const isUpdate = 'update' in answer && this.isOnMessage;
    const type = isUpdate ? InteractionResponseType.UpdateMessage : InteractionResponseType.ChannelMessageWithSource;
    await this.send('update' in answer ? answer.update : answer, isUpdate ? 'edit' : 'send', ({ body, files }) =>
      this.acknowledge(type, body, files),
    );
  }

  defer(): Promise<void> {
    if (this.isOnMessage) return this.acknowledge(InteractionResponseType.DeferredMessageUpdate);
    const data = this.isPrivate ? { flags: MessageFlags.Ephemeral } : undefined;
    return this.acknowledge(InteractionResponseType.DeferredChannelMessageWithSource, data);
  }

  /** Only the answer matters, so a failure here is ignored. A message that was clicked is left as it is. */
  async showProgress(content: string): Promise<void> {
    if (!this.isOnMessage) await this.editOriginal({ content }).catch(() => undefined);
  }

  async answerLater(answer: Answer): Promise<void> {
    if ('modal' in answer) return this.answerLater(privately('That took too long to open. Please try again.'));
    if ('remove' in answer) return this.deleteOriginal();
    if ('update' in answer) return this.editOriginal(answer.update);
    if (this.isOnMessage) return this.followUp(answer);
    if (this.isPrivate || !answer.private) return this.editOriginal(answer);
    // The deferral was public and cannot become private. Until it is filled in, a follow-up would only replace it.
    await this.editOriginal({ content: '…' });
    await this.followUp(answer);
    await this.deleteOriginal();
  }

  private send(reply: Reply, mode: 'send' | 'edit', request: (payload: Payload) => Promise<unknown>): Promise<unknown> {
    return sendWithFallback(
      { ...reply, private: reply.private || this.isPrivate },
      uploadLimitsOf(this.interaction),
      mode,
      request,
    );
  }

  private async acknowledge(type: InteractionResponseType, data?: object, files?: Payload['files']): Promise<void> {
    const { client, id, token } = this.interaction;
    try {
      await client.rest.post(Routes.interactionCallback(id, token), { body: { type, data }, files, auth: false });
    } catch (error) {
      // discord.js retries after a 5xx or a broken connection, though the first try may have got through.
      if (!hasCode(error, RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged)) throw error;
    }
  }

  async followUp(reply: Reply): Promise<void> {
    const { client, applicationId, token } = this.interaction;
    await this.send(reply, 'send', (payload) =>
      client.rest.post(Routes.webhook(applicationId, token), { ...payload, auth: false }),
    );
  }

  private async editOriginal(reply: Reply): Promise<void> {
    const { client, applicationId, token } = this.interaction;
    await unlessGone(
      this.send(reply, 'edit', (payload) =>
        client.rest.patch(Routes.webhookMessage(applicationId, token), { ...payload, auth: false }),
      ),
    );
  }

  private async deleteOriginal(): Promise<void> {
    const { client, applicationId, token } = this.interaction;
    await unlessGone(client.rest.delete(Routes.webhookMessage(applicationId, token), { auth: false }));
  }
}

/** Takes the place of a private message that was clicked. Anywhere else it is a new private message. */
export function inPlace(interaction: MessageComponentInteraction | RepliableInteraction, reply: Reply): Answer {
  return isOnPrivateMessage(interaction) ? { update: reply } : { ...reply, private: true };
}
