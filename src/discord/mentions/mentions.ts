import {
  type APIMessage,
  type Client,
  DiscordAPIError,
  type GatewayMessageCreateDispatchData,
  MessageType,
} from 'discord.js';
import { ProblemError } from '../../common/problem.js';
import { QueuesByKey } from '../../queues.js';
import { Allowance } from '../../sandbox/allowance.js';
import { unlessForgotten } from '../../store/erasures.js';
import { digest } from '../../store/ids.js';
import { findReplyLink, findRun, forgetMessage, saveReplyLink } from '../../store/runs.js';
import { type Context, createContext, type Services } from '../interactions/context.js';
import { failureReply } from '../interactions/failures.js';
import { fetchWithParent } from '../interactions/threads.js';
import type { Place } from '../learning/activity.js';
import { refusalSentence } from '../messages/api-errors.js';
import { footnote, lines } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { deleteMessage, editPatiently, mayPost, postMessage, whileTyping } from '../messages/send-to-channel.js';
import { wouldShowRivals } from '../programs/privacy.js';
import { runShownIn } from '../programs/stored-runs.js';
import { type ChatAnswer, type ChatMessage, isEmptyMessage, type Quoted, runMessage } from './chat-message.js';
import { withHandIn } from './hand-in.js';
import { welcome } from './welcome.js';

/** Raw gateway data: discord.js drops edits and deletions in a DM that it has not seen since it started. */
type Incoming = GatewayMessageCreateDispatchData;

const WITHHELD =
  'Discord does not let me read that message. Long-press or right-click it and choose **Apps → Run code**.';
const ROLE_WITHHELD =
  'That mentions my role, so Discord does not let me read it. Pick the one with my picture from the @ list, or long-press your message and choose **Apps → Run code**.';
const RIVALS = '👀 Other teams can read this. Delete your message to hide both; `/run` is private.';
/** An update whose last edit is older than this is about something else, such as a pin. */
const FRESH_EDIT_MS = 60_000;

function toChatMessage(message: APIMessage): ChatMessage {
  const messages = [message, ...(message.message_snapshots ?? []).map((snapshot) => snapshot.message)];
  return {
    id: message.id,
    authorId: message.author.id,
    texts: messages.map(({ content }) => content ?? ''),
    uploads: messages
      .flatMap(({ attachments }) => attachments ?? [])
      .map(({ filename, url, size, content_type }) => ({
        name: filename,
        url,
        size,
        contentType: content_type ?? null,
      })),
  };
}

function placeOf({ guild_id, channel_id }: Incoming): Place {
  return { guildId: guild_id ?? null, channelId: channel_id };
}

function digestOf({ content, attachments }: Incoming): string {
  return digest(content, ...attachments.map(({ id }) => id));
}

/** Answers messages that mention the bot or are sent to it, and keeps each answer in step with its message. */
export class Mentions {
  /** By message, so that an edit cannot overtake the first run. */
  private readonly queues = new QueuesByKey();
  /** A refusal in a channel cannot be private, so somebody who floods the bot gets one every ten seconds. */
  private readonly refusals = new Allowance(1, 0.1);

  constructor(
    private readonly client: Client,
    private readonly services: Services,
  ) {}

  async created(message: Incoming): Promise<void> {
    const arrivedAt = Date.now();
    if (this.isForUs(message)) await this.queues.add(message.id, () => this.answer(message, arrivedAt));
  }

  async updated(message: Incoming): Promise<void> {
    if (!this.isForUs(message)) return;
    const arrivedAt = Date.now();
    await this.queues.add(message.id, async () => {
      const link = await findReplyLink(this.services.db, message.id);
      const isFreshEdit = Date.now() - Date.parse(message.edited_timestamp ?? '') < FRESH_EDIT_MS;
      if (link ? link.digest !== digestOf(message) : isFreshEdit) await this.answer(message, arrivedAt, link?.reply_id);
    });
  }

  deleted(channelId: string, messageId: string): Promise<void> {
    return this.queues.add(messageId, async () => {
      const link = await findReplyLink(this.services.db, messageId);
      if (!link) return;
      await deleteMessage(this.client, channelId, link.reply_id);
      await forgetMessage(this.services.db, messageId);
    });
  }

  private isForUs(message: Incoming): boolean {
    const { author, webhook_id, guild_id, mentions, mention_roles, type, content } = message;
    // An update that only adds a link preview may come without an author or text.
    if (!author || content === undefined || author.bot || webhook_id) return false;
    if (type !== MessageType.Default && type !== MessageType.Reply) return false;
    const isByRole = mention_roles.some((id) => id === this.ownRoleId(message));
    return !guild_id || isByRole || mentions.some(({ id }) => id === this.client.user?.id);
  }

  private async answer(message: Incoming, arrivedAt: number, earlierReplyId?: string): Promise<void> {
    const { client, services } = this;
    const { id, channel_id: channelId, author } = message;
    if (!mayPost(client, channelId)) return;

    const context = createContext(services, author.id, false, undefined, arrivedAt);
    const answer = await this.compose(message, context).catch((error: unknown) => {
      const isFlood = error instanceof ProblemError && error.problem.code === 'too-fast';
      if (isFlood && !earlierReplyId && this.refusals.take(author.id) > 0) return undefined;
      return { reply: failureReply(error, services.log), runId: undefined };
    });
    const warning = answer?.runId && (await this.isBeforeRivals(message)) && footnote(RIVALS);
    const reply = answer && { ...answer.reply, content: lines(answer.reply.content, warning) };
    if (!reply && !earlierReplyId) return;
    const show = async (shown: Reply): Promise<string> => {
      if (earlierReplyId) await editPatiently(client, channelId, earlierReplyId, shown);
      return earlierReplyId ?? (await postMessage(client, channelId, shown, id, id)).id;
    };
    const replyId = await show(reply ?? (await welcome(message.content, placeOf(message), context))).catch(
      (error: unknown) => {
        const sentence = refusalSentence(error);
        // A 403 is about the channel, where the sentence would be refused too.
        if (!sentence || (error instanceof DiscordAPIError && error.status === 403)) throw error;
        services.log.warn({ err: error }, 'Discord refused an answer');
        return show({ content: sentence });
      },
    );
    const link = { message_id: id, reply_id: replyId, user_id: author.id, digest: digestOf(message) };
    await unlessForgotten(context, (trx) => saveReplyLink(trx, link)).catch((error: unknown) =>
      services.log.warn({ err: error }, 'A reply will not follow edits'),
    );
  }

  private async isBeforeRivals({ guild_id: guildId, channel_id, author }: Incoming): Promise<boolean | undefined> {
    if (!guildId) return false;
    const channelIds = await fetchWithParent(this.client, channel_id);
    return wouldShowRivals(this.services, { guildId, channelIds, userId: author.id, isOrganiser: false });
  }

  private async compose(message: Incoming, context: Context): Promise<ChatAnswer | undefined> {
    const own = toChatMessage(message);
    const isByRole = message.mention_roles.includes(this.ownRoleId(message) ?? '');
    if (isByRole && isEmptyMessage(own)) return { reply: { content: ROLE_WITHHELD } };
    // A reply to the bot pings it too, and neither "thanks" nor a screenshot deserves an answer.
    const isAsked = !message.guild_id || isByRole || new RegExp(`<@!?${this.client.user?.id}>`).test(message.content);
    if (!isAsked) {
      return runMessage(own, context, { isAsked }).catch((error: unknown) => {
        if (!(error instanceof ProblemError)) throw error;
        return undefined;
      });
    }
    const quoted = await this.quotedIn(message, context);
    const answer = await whileTyping(this.client, message.channel_id, runMessage(own, context, { quoted }));
    const isWithheld = quoted && 'texts' in quoted && isEmptyMessage(quoted);
    if (answer) return message.guild_id ? answer : withHandIn(answer, context);
    return { reply: isWithheld ? { content: WITHHELD } : await welcome(message.content, placeOf(message), context) };
  }

  private async quotedIn({ referenced_message: target }: Incoming, { db }: Context): Promise<Quoted | undefined> {
    if (!target) return undefined;
    if (target.author.id !== this.client.user?.id) return toChatMessage(target);
    const runId = runShownIn(target);
    const run = runId === undefined ? undefined : await findRun(db, runId);
    return run?.isPrivate ? undefined : run;
  }

  /** An invite with permissions makes a role with the bot's name, which the `@` picker offers beside the bot. */
  private ownRoleId({ guild_id }: Incoming): string | undefined {
    const { guilds, user } = this.client;
    return guilds.cache.get(guild_id ?? '')?.roles.botRoleFor(user?.id ?? '')?.id;
  }
}
