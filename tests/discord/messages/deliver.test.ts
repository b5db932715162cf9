import { Client } from 'discord.js';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { DEFAULT_TIMING } from '../../../src/common/timing.js';
import { courierOf, openCourier } from '../../../src/discord/messages/courier.js';
import { deliver } from '../../../src/discord/messages/deliver.js';
import { DEFAULT_UPLOAD_LIMITS } from '../../../src/discord/messages/payload.js';
import { createLog } from '../../../src/log.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A message whose requests take `msPerByte` for their files, and are carried out even if they are broken off. */
function slowMessage(msPerByte: number, echo = (content) => content) {
  const client = new Client({ intents: [] });
  const services = { log: createLog('silent'), timing: DEFAULT_TIMING, stopping: new AbortController().signal };
  openCourier(client, services, 'token', () => undefined);
  const shown = [];
  const write = async ({ body, files }) => {
    await new Promise((resolve) => setTimeout(resolve, (files[0]?.data.length ?? 0) * msPerByte));
    shown.push(body.content + files.map(({ name }) => ` +${name}`));
    return { id: '1', content: echo(body.content), attachments: files };
  };
  const to = {
    mode: 'edit',
    messageId: '1',
    uploads: DEFAULT_UPLOAD_LIMITS,
    send: write,
    amend: (_, request) => write(request),
  };
  const show = (content, name?, bytes?) =>
    deliver(courierOf(client), { content, files: name && [{ name, data: new Uint8Array(bytes) }] }, to);
  return { shown, show };
}

it('gives a large file the time that it needs', async () => {
  const { shown, show } = slowMessage(0.01);
  show('Export', 'all.csv', 9_000_000);
  await vi.advanceTimersByTimeAsync(2000);
  expect(shown).toEqual(['Export\n-# The file is still uploading…']);
  await vi.advanceTimersByTimeAsync(400_000);
  expect(shown.at(-1)).toBe('Export +all.csv');
});

it('lands quick taps in their order, and leaves out one that is overtaken while it waits', async () => {
  const { shown, show } = slowMessage(1);
  show('1', 'a.png', 900);
  show('2', 'b.png', 500);
  show('3', 'c.png', 10);
  await vi.advanceTimersByTimeAsync(5000);
  expect(shown).toEqual(['1 +a.png', '3 +c.png']);
});

it('writes the newest state again, in case an upload that was broken off has landed', async () => {
  const { shown, show } = slowMessage(0.001);
  show('old', 'a.gif', 2_000_000);
  await vi.advanceTimersByTimeAsync(1000);
  show('new');
  await vi.advanceTimersByTimeAsync(5000);
  expect(shown.slice(1)).toEqual(['new', 'old +a.gif', 'new']);
});

it("sends a reply's files although Discord's echo of its text differs", async () => {
  const { shown, show } = slowMessage(0, (content) => content.replace('…', '...'));
  show('Export', 'all.gif', 2_000_000);
  await vi.advanceTimersByTimeAsync(2000);
  expect(shown.at(-1)).toBe('Export +all.gif');
});
