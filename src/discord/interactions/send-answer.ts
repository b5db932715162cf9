import type {
  APIMessage,
  RESTPostAPIInteractionCallbackWithResponseResult as CallbackResult,
  MessageComponentInteraction,
  RequestData,
  RouteLike,
} from 'discord.js';
import {
  InteractionResponseType,
  MessageFlags,
  PermissionFlagsBits,
  RESTJSONErrorCodes,
  type RepliableInteraction,
  Routes,
} from 'discord.js';
import { within } from '../../common/within.js';
import { hasCode, isBlockedByAutoMod, refusalSentence, unlessGone } from '../messages/api-errors.js';
import { courierOf, MAX_SMALL_BYTES } from '../messages/courier.js';
import { type Destination, deliver, type MessageRequest } from '../messages/deliver.js';
import { splitContent } from '../messages/markdown.js';
import { DEFAULT_UPLOAD_LIMITS, toPayload, type UploadLimits } from '../messages/payload.js';
import { type Answer, bytesIn, privately, type Reply } from '../messages/reply.js';
import type { Context } from './context.js';

/** Whether an answer must be deferred for its files, as uploading counts against Discord's 3 s to answer. */
function hasLargeFiles(answer: Answer): boolean {
  const reply = 'update' in answer ? answer.update : answer;
  return 'files' in reply && bytesIn(reply.files) > MAX_SMALL_BYTES;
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
  { isPrivate, arrivedAt, timing, progress, log }: Context,
  pending: Promise<Answer>,
): Promise<void> {
  const quick = await within(Math.max(0, arrivedAt + timing.deferAfterMs - Date.now()), pending);
  const sender = new Sender(interaction, isPrivate, arrivedAt);
  const isQuick = quick !== undefined && !hasLargeFiles(quick);
  if (!isQuick) await sender.defer();
  for (let shown: string | undefined; !quick && !(await within(timing.progressEveryMs, pending)); ) {
    if (progress.text === shown) continue;
    shown = progress.text;
    await sender.showProgress(shown ?? '');
  }
  const [first, ...rest] = inMessages(await pending);
  let isAnswered = false;
  try {
    await (isQuick ? sender.answerNow(first) : sender.answerLater(first));
    isAnswered = true;
    for (const reply of rest) await sender.followUp(reply);
  } catch (error) {
    const sentence = refusalSentence(error, 'modal' in first ? 'form' : 'answer');
    if (!sentence) throw error;
    log[isBlockedByAutoMod(error) ? 'warn' : 'error']({ err: error }, 'Discord refused an answer');
    await (isAnswered ? sender.followUp(privately(sentence)) : sender.answerAgain(privately(sentence)));
  }
  await Promise.all(sender.uploads);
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
  /** The uploads of files whose text was sent ahead of them. */
  readonly uploads: Promise<unknown>[] = [];
  /** The id of the clicked message, if any. Discord's `@original` then means that message, and not a new answer. */
  private readonly clickedId: string | undefined;
  /** Whether Discord has had the one callback that an interaction gets. */
  private isAcknowledged = false;

  constructor(
    private readonly interaction: RepliableInteraction,
    private readonly isPrivate: boolean,
    private readonly arrivedAt: number,
  ) {
    this.clickedId = 'message' in interaction ? interaction.message?.id : undefined;
  }

  async answerNow(answer: Answer): Promise<void> {
    if ('modal' in answer) return this.acknowledge(InteractionResponseType.Modal, answer.modal);
    if ('remove' in answer) return this.defer().then(() => this.deleteOriginal());
    const isUpdate = 'update' in answer && this.clickedId !== undefined;
    const type = isUpdate ? InteractionResponseType.UpdateMessage : InteractionResponseType.ChannelMessageWithSource;
    await this.deliver('update' in answer ? answer.update : answer, {
      mode: isUpdate ? 'edit' : 'send',
      messageId: isUpdate ? this.clickedId : undefined,
      textBy: this.arrivedAt + courierOf(this.interaction.client).timing.textByMs,
      send: (request, needsMessage) => this.respond(type, request, needsMessage),
      amend: (rest, request) => rest.patch(this.messageRoute(), { ...request, auth: false }),
      skip: () => this.defer(),
    });
  }

  /** Sends a short text in place of an answer that Discord refused. */
  async answerAgain(reply: Reply): Promise<void> {
    if (this.isAcknowledged) return this.answerLater(reply);
    const { body } = toPayload(reply, DEFAULT_UPLOAD_LIMITS, 'send');
    const type = InteractionResponseType.ChannelMessageWithSource;
    // Discord may have counted the refused callback as the acknowledgement.
    if (!(await this.callBack({ body: { type, data: body } }))) await this.followUp(reply);
  }

  defer(): Promise<void> {
    if (this.clickedId) return this.acknowledge(InteractionResponseType.DeferredMessageUpdate);
    const data = this.isPrivate ? { flags: MessageFlags.Ephemeral } : undefined;
    return this.acknowledge(InteractionResponseType.DeferredChannelMessageWithSource, data);
  }

  /** Only the answer matters, so a failure here is ignored. A message that was clicked is left as it is. */
  async showProgress(content: string): Promise<void> {
    if (!this.clickedId) await this.editOriginal({ content }).catch(() => undefined);
  }

  async answerLater(answer: Answer): Promise<void> {
    if ('modal' in answer) return this.answerLater(privately('That took too long to open. Please try again.'));
    if ('remove' in answer) return this.deleteOriginal();
    if ('update' in answer) return this.editOriginal(answer.update);
    if (this.clickedId) return this.followUp(answer);
    if (this.isPrivate || !answer.private) return this.editOriginal(answer);
    // The deferral was public and cannot become private. Until it is filled in, a follow-up would only replace it.
    await this.editOriginal({ content: '…' });
    await this.followUp(answer);
    await this.deleteOriginal();
  }

  async followUp(reply: Reply): Promise<void> {
    const { client, applicationId, token } = this.interaction;
    await this.deliver(reply, {
      mode: 'send',
      canDouble: true,
      send: (request) =>
        client.rest.post(Routes.webhook(applicationId, token), { ...request, auth: false }) as Promise<APIMessage>,
      amend: (rest, request, messageId) => rest.patch(this.messageRoute(messageId), { ...request, auth: false }),
    });
  }

  private async editOriginal(reply: Reply): Promise<void> {
    const edit: Destination['amend'] = (rest, request) => rest.patch(this.messageRoute(), { ...request, auth: false });
    await unlessGone(
      this.deliver(reply, {
        mode: 'edit',
        messageId: this.clickedId,
        send: (request) => edit(this.interaction.client.rest, request, undefined) as Promise<APIMessage>,
        amend: edit,
      }),
    );
  }

  private async deleteOriginal(): Promise<void> {
    const { client } = this.interaction;
    if (this.clickedId) courierOf(client).writes.outdate(this.clickedId);
    await unlessGone(client.rest.delete(this.messageRoute(), { auth: false }));
  }

  private async deliver(reply: Reply, to: Omit<Destination, 'uploads'>): Promise<void> {
    const { complete } = await deliver(
      courierOf(this.interaction.client),
      { ...reply, private: reply.private || (this.isPrivate && !reply.isPublic) },
      { ...to, uploads: uploadLimitsOf(this.interaction), askedAt: this.arrivedAt },
    );
    this.uploads.push(complete);
  }

  /** Acknowledges with a message. */
  private async respond(
    type: InteractionResponseType,
    { body, ...request }: MessageRequest,
    needsMessage: boolean,
  ): Promise<APIMessage | undefined> {
    const query = needsMessage ? new URLSearchParams({ with_response: 'true' }) : undefined;
    const result = await this.callBack({ ...request, body: { type, data: body }, query });
    if (result || !needsMessage) return result?.resource?.message;
    return (await this.interaction.client.rest.get(this.messageRoute(), { auth: false })) as APIMessage;
  }

  private async acknowledge(type: InteractionResponseType, data?: object): Promise<void> {
    await this.callBack({ body: { type, data } });
  }

  /** Sends the one callback. Gives undefined if an earlier try got through, though it had seemed to fail. */
  private async callBack(request: RequestData): Promise<CallbackResult | undefined> {
    const { client, id, token } = this.interaction;
    try {
      const result = await client.rest.post(Routes.interactionCallback(id, token), { ...request, auth: false });
      this.isAcknowledged = true;
      return result as CallbackResult;
    } catch (error) {
      if (!hasCode(error, RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged)) throw error;
      this.isAcknowledged = true;
      return undefined;
    }
  }

  /** The original, unless another of the interaction's messages is named. */
  private messageRoute(messageId?: string): RouteLike {
    return Routes.webhookMessage(this.interaction.applicationId, this.interaction.token, messageId);
  }
}

/** An answer that replaces the clicked message if that is private, and otherwise is a new private message. */
export function inPlace(interaction: MessageComponentInteraction | RepliableInteraction, reply: Reply): Answer {
  return isOnPrivateMessage(interaction) ? { update: reply } : { ...reply, private: true };
}
