import { setTimeout as sleep } from 'node:timers/promises';
import type { APIMessage } from 'discord.js';
import type { RunJob } from '../../sandbox/guarded.js';
import type { Settings } from '../../settings.js';
import type { Finding } from '../gateway/application.js';
import { bytesIn, type Reply } from '../messages/reply.js';
import { Channel, Failure } from './channel.js';
import { isWaiting, WAITING_MESSAGE } from './forms.js';
import { REPORT_IT } from './refusals.js';
import { samples, TEXT } from './samples.js';

const LOOK_EVERY_MS = 500;

type Result = Omit<Finding, 'topic'>;

const ok = (text: string): Result => ({ result: 'ok', text });
const note = (text: string): Result => ({ result: 'note', text });

/** Discord can accept a message and still keep something else than was sent. */
function compare(kept: APIMessage, { content, rows = [], files = [] }: Reply): void {
  const differences = [
    kept.content !== content && 'text',
    (kept.components ?? []).length !== rows.length && 'buttons or menus',
    (kept.attachments ?? []).length !== files.length && 'files',
  ].filter(Boolean);
  if (differences.length > 0)
    throw new Failure(`Discord changed the message's ${differences.join(' and ')}. ${REPORT_IT}`);
}

async function postEditDelete(channel: Channel, sample: Reply): Promise<Result> {
  const message = await channel.post(sample);
  const postMs = channel.lastMs;
  compare(message, sample);
  // This uploads any file again, which must replace the old one, as each step of the debugger does.
  const edited = { ...sample, content: `Edited.\n${sample.content}` };
  compare(await channel.edit(message.id, edited), edited);
  const editMs = channel.lastMs;
  await channel.delete(message.id);
  const posted = sample.files ? `Uploaded ${Math.ceil(bytesIn(sample.files) / 1024)} KiB` : 'Posted';
  return ok(`${posted} in ${postMs} ms, edited in ${editMs} ms, deleted in ${channel.lastMs} ms.`);
}

async function repeatNonce(channel: Channel): Promise<Result> {
  const nonce = `doctor${Date.now()}`;
  const first = await channel.post(TEXT, nonce);
  const second = await channel.post(TEXT, nonce);
  if (second.id !== first.id)
    throw new Failure(`A post that was sent twice appeared twice, so a contest's posts may too. ${REPORT_IT}`);
  return ok('A post that was sent twice appeared once.');
}

async function readHistory(channel: Channel): Promise<Result> {
  const { id } = await channel.post(TEXT);
  // Without the permission, Discord refuses nothing and gives an empty list.
  if (!(await channel.find(id))) throw new Failure('A new post is not in it. Give the bot Read Message History there.');
  return ok(`Found a new post in ${channel.lastMs} ms.`);
}

async function leaveForms(channel: Channel, waitMs: number): Promise<Result> {
  const { id } = await channel.post(WAITING_MESSAGE);
  for (const until = Date.now() + waitMs; Date.now() < until; ) {
    await sleep(LOOK_EVERY_MS);
    const message = await channel.find(id);
    if (!message || isWaiting(message)) continue;
    channel.posted.delete(id);
    return ok('The bot is running, and has left a message in the channel. Tap its buttons on a phone, then Remove.');
  }
  return note(`No bot answered within ${waitMs / 1000} s. Start it and run this again, to get forms to tap.`);
}

/** Runs one check, and deletes what it has posted however it ends. */
async function attempt(channel: Channel, check: () => Promise<Result>): Promise<Result> {
  let found: Result;
  try {
    found = await check();
  } catch (error) {
    // An error that is no `Failure` probably means that Discord answered in a way that it does not document.
    found = { result: 'failed', text: error instanceof Failure ? error.message : `${error}. ${REPORT_IT}` };
  }
  for (const id of channel.posted) {
    await channel.delete(id).catch(({ message }: Failure) => {
      const why = found.text === message ? message : `${found.text} ${message}`;
      found = { result: 'failed', text: `${why} Delete the message ${id} yourself.` };
    });
  }
  channel.posted.clear();
  return found;
}

/**
 * Tries each kind of message in a real channel, and yields a finding for each. It does not connect to the gateway.
 *
 * @param botWaitMs how long a running bot has to show itself
 */
export async function* checkLive(
  channelId: string,
  settings: Settings,
  job: RunJob,
  botWaitMs = 5000,
): AsyncGenerator<Finding> {
  const channel = new Channel(channelId, settings);
  const run = async (topic: string, check: () => Promise<Result>): Promise<Finding> => ({
    topic,
    ...(await attempt(channel, check)),
  });

  const text = await run('Text', () => postEditDelete(channel, TEXT));
  yield text;
  // The rest would only fail in the same way, and might leave more behind.
  if (text.result === 'failed') return;
  for (const [topic, sample] of Object.entries(await samples(settings, job)))
    yield typeof sample === 'string' ? { topic, ...note(sample) } : run(topic, () => postEditDelete(channel, sample));
  yield run('Nonce', () => repeatNonce(channel));
  const history = await run('History', () => readHistory(channel));
  yield history;
  if (history.result === 'ok') yield run('Forms', () => leaveForms(channel, botWaitMs));
  else yield { topic: 'Forms', ...note('Not tried, as that needs the history.') };
}
