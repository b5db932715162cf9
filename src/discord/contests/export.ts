import { reject } from '../../common/problem.js';
import { listed } from '../../common/words.js';
import { exportContest } from '../../contests/export.js';
import type { Contest } from '../../store/contests.js';
import type { Context } from '../interactions/context.js';
import { footnote, lines, plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { type Attachment, inMessages, toAttachments } from './export-files.js';

/** An upload of this size may well be refused or broken off. */
const LARGE_BYTES = 1024 * 1024;

/** The exports under way. Organisers who ask for the same at once share one, because it is held in memory. */
const underWay = new Map<string, Promise<Reply>>();

export function exportReply(contest: Contest, context: Context): Promise<Reply> {
  const { canAttach, maxFileBytes } = context.uploads;
  if (!canAttach) {
    reject('cannot-attach', 'I need the Attach Files permission here to send the export.', {
      hint: `Give me that, use a channel where I have it, or ask the bot's host to run: runebox export ${contest.id}`,
    });
  }
  const key = `${contest.id}:${contest.version}:${maxFileBytes}`;
  const reply = underWay.get(key) ?? prepare(contest, context).finally(() => underWay.delete(key));
  underWay.set(key, reply);
  return reply;
}

async function prepare(contest: Contest, context: Context): Promise<Reply> {
  const { db, uploads } = context;
  const attachments: Attachment[] = [];
  const tooLarge: string[] = [];
  for (const file of await exportContest(db, contest, (input) => context.job('packFiles', input))) {
    const parts = await toAttachments(file, uploads.maxFileBytes);
    if (parts?.every(({ data }) => data.length <= uploads.maxFileBytes)) attachments.push(...parts);
    else tooLarge.push(`\`${file.name}\``);
  }

  const name = `**${plain(contest.name)}**`;
  const askTheHost = `ask the bot's host to run \`runebox export ${contest.id}\``;
  const heading =
    tooLarge.length === 0
      ? `The true standings, every submission and the puzzles of ${name}.`
      : `⚠️ This is only part of the export of ${name}. Too large to send here: ${listed(tooLarge)}. For all of it, ${askTheHost}.`;
  const messages = inMessages(attachments);
  const isLarge = messages.length > 1 || attachments.some(({ data }) => data.length > LARGE_BYTES);
  // Any one upload may fail, so each message of a large export says what it should hold, and what to do if it does not.
  const [first, ...followUps] = messages.map((files, index): Reply => {
    const names = listed(files.map((file) => `\`${file.name}\``));
    const content = lines(
      index === 0 && heading,
      messages.length > 1 && `Message ${index + 1} of ${messages.length}: ${names}.`,
      isLarge && footnote(`If a file is missing, export again, or ${askTheHost}.`),
    );
    return { content, files };
  });
  return { ...first, followUps, namesContest: true };
}
