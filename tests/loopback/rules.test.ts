// Bodies go through the client's REST manager, because its higher layers catch some of these mistakes themselves.
import { once } from 'node:events';
import type { RawFile, ChatInputCommandInteraction as Slash } from 'discord.js';
import { describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import type { Exchange, PersonOptions } from './index.js';
import { button, input, label, modal, newClient, openDiscord, option, row, select, setUp } from './test-client.js';

const x = (count: number) => 'x'.repeat(count);
const many = <T>(count: number, make: (name: string) => T) => Array.from({ length: count }, (_, n) => make(`n${n}`));
const inRow = (...components: object[]) => ({ components: [row(...components)] });
const embed = (fields: object) => ({ embeds: [fields] });
const v2 = (...components: object[]) => ({ flags: 32768, components });
const words = (content: string) => ({ type: 10, content });
const upload = (name: string, bytes = 1) => ({ name, data: Buffer.alloc(bytes) });
const command = (more: object) => [option(1, 'run', more)];
const choice = (name: string) => ({ name, value: name });
const safe = { allowed_mentions: { parse: [] } };
const hello = { ...safe, content: 'x' };

async function setUpRaw(place: PersonOptions = {}) {
  const bench = await setUp();
  const { discord, client } = bench;
  const ana = bench.ana.with(place);

  async function begin(started: Promise<Exchange> = ana.slash('run')) {
    const { id, token } = await bench.receive<Slash>(started);
    const hook = `/webhooks/${discord.botId}/${token}` as const;
    return {
      started,
      callback: (type: number, data?: object, files?: RawFile[]) =>
        client.rest.post(`/interactions/${id}/${token}/callback`, { body: { type, data }, files, auth: false }),
      followUp: (body: object = hello) => client.rest.post(hook, { body, auth: false }),
      edit: (body: object = hello) => client.rest.patch(`${hook}/messages/@original`, { body, auth: false }),
    };
  }

  async function refused(request: Promise<unknown>, status: number, code: number, reason = '') {
    await expect(request).rejects.toMatchObject({ status, code });
    expect(discord.refusals.splice(0)).toMatchObject([{ status, code, reason: expect.stringContaining(reason) }]);
  }

  return { discord, client, ana, begin, refused };
}

describe('malformed bodies', () => {
  it.each<[string, object, RawFile[]?]>([
    ['length of content', { content: x(2001) }],
    ['number of embeds', { embeds: many(11, (title) => ({ title })) }],
    ['total length of embeds', { embeds: many(2, () => ({ description: x(3001) })) }],
    ['embed title', embed({ title: x(257) })],
    ['embed description', embed({ description: x(4097) })],
    ['embed author', embed({ author: { name: x(257) } })],
    ['embed footer', embed({ footer: { text: x(2049) } })],
    ['embed fields', embed({ fields: many(26, choice) })],
    ['field name', embed({ fields: [{ name: x(257), value: 'x' }] })],
    ['field value', embed({ fields: [{ name: 'x', value: x(1025) }] })],
    ['not among the files', embed({ image: { url: 'attachment://a.png' } })],
    ['cannot show', embed({ image: { url: 'attachment://a.svg' } }), [upload('a.svg')]],
    ['number of rows', { components: many(6, (name) => row(button(name))) }],
    ['components in a row', inRow(...many(6, button))],
    ['alone in its row', inRow(button('a'), select())],
    ['custom_id a is repeated', { components: [row(button('a')), row(button('a'))] }],
    ['length of custom_id', inRow(button('a', { custom_id: x(101) }))],
    ['button label', inRow(button(x(81)))],
    ['button emoji', inRow(button('a', { emoji: { name: '→' } }))],
    ['button url', inRow({ type: 2, style: 5, label: 'a', url: `https://${x(505)}` })],
    ['select options', inRow(select({ options: many(26, (value) => ({ label: value, value })) }))],
    ['option label', inRow(select({ options: [{ label: x(101), value: 'a' }] }))],
    ['option value', inRow(select({ options: [{ label: 'a', value: x(101) }] }))],
    ['select placeholder', inRow(select({ placeholder: x(151) }))],
    ['not allowed here', { components: [words('x')] }],
    ['excludes content', { ...v2(words('x')), content: 'x' }],
    ['number of components', v2(...many(41, words))],
    ['text displays', v2(words(x(2001)), words(x(2000)))],
    ['texts in a section', v2({ type: 9, components: many(4, words), accessory: button('a') })],
    ['gallery items', v2({ type: 12, items: [] })],
    ['excludes parsing users', { content: 'x', allowed_mentions: { parse: ['users'], users: ['1'] } }],
    ['number of files', {}, many(11, upload)],
    ['alt text', { attachments: [{ id: 0, description: x(1025) }] }, [upload('a')]],
    ['neither on the message nor uploaded', { content: 'x', attachments: [{ id: '5' }] }],
  ])('message: %s', async (reason, body, files) => {
    const { begin, refused } = await setUpRaw();
    await refused((await begin()).callback(4, { ...safe, ...body }, files), 400, 50035, reason);
  });

  it('accepts a message that is at the limits', async () => {
    const { discord, begin } = await setUpRaw();
    const components = many(5, (outer) => row(...many(5, (inner) => button(outer + inner, { emoji: { name: '▶' } }))));
    await (await begin()).callback(4, { ...safe, content: '🙂'.repeat(2000), components }, many(10, upload));
    expect(discord.refusals).toEqual([]);
  });

  it.each<[string, object]>([
    ['modal title', modal([label(input())], { title: x(46) })],
    ['modal components', modal(many(6, (custom_id) => label(input({ custom_id }))))],
    ['wrapped in a label', modal([input()])],
    ['length of label', modal([label(input(), { label: x(46) })])],
    ['label description', modal([label(input(), { description: x(101) })])],
    ['cannot wrap', modal([label(button('a', { label: undefined }))])],
    ['disabled', modal([label(select({ disabled: true }))])],
    ['text input value', modal([label(input({ value: x(4001) }))])],
    ['text input placeholder', modal([label(input({ placeholder: x(101) }))])],
    ['is repeated', modal([label(input()), label(input())])],
    ['max_values', modal([label({ type: 19, custom_id: 'a', max_values: 11 })])],
    ['file_types', modal([label({ type: 19, custom_id: 'a', file_types: many(11, String) })])],
  ])('modal: %s', async (reason, body) => {
    const { begin, refused } = await setUpRaw();
    await refused((await begin()).callback(9, body), 400, 50035, reason);
  });

  it.each<[string, object[]]>([
    ['number of choices', many(26, choice)],
    ['choice name', [{ name: x(101), value: 'x' }]],
    ['choice value', [{ name: 'x', value: x(101) }]],
  ])('autocomplete: %s', async (reason, choices) => {
    const { ana, begin, refused } = await setUpRaw();
    await refused((await begin(ana.autocomplete('run', {}, 'code'))).callback(8, { choices }), 400, 50035, reason);
  });

  it.each<[string, object[]]>([
    ['not a valid name', command({ name: 'Run' })],
    ['length of name', command({ name: x(33) })],
    ['length of description', command({ description: x(101) })],
    ['sk is not a locale', command({ name_localizations: { sk: 'spusti' } })],
    ['number of options', command({ options: many(26, (name) => option(3, name)) })],
    ['must come first', command({ options: [option(3, 'a'), option(3, 'b', { required: true })] })],
    ['option name', command({ options: [option(3, 'a'), option(3, 'b', { name_localizations: { cs: 'a' } })] })],
    ['cannot be mixed', command({ options: [option(1, 'a'), option(3, 'b')] })],
    ['number of choices', command({ options: [option(3, 'a', { choices: many(26, choice) })] })],
    ['excludes choices', command({ options: [option(3, 'a', { choices: [choice('a')], autocomplete: true })] })],
    ['max_length', command({ options: [option(3, 'a', { max_length: 6001 })] })],
    ['size of /run', command({ options: many(2, (n) => option(3, n, { choices: many(25, () => choice(x(99))) })) })],
    ['context must be', command({ contexts: [3] })],
    ['no description', [option(3, 'Run code')]],
    ['command name', [...command({}), ...command({})]],
    ['ChatInput commands', many(101, (name) => option(1, name))],
    ['Message commands', many(16, (name) => ({ type: 3, name }))],
  ])('commands: %s', async (reason, body) => {
    const { discord, client, refused } = await setUpRaw();
    await refused(client.rest.put(`/applications/${discord.botId}/commands`, { body }), 400, 50035, reason);
  });
});

describe("an interaction's life", () => {
  it('takes one acknowledgement, of a fitting type, and then its token for 15 minutes', async () => {
    const { discord, begin, refused } = await setUpRaw();
    const { callback, edit } = await begin();
    await refused(edit(), 404, 10015);
    for (const type of [1, 6, 7, 8]) await refused(callback(type, hello), 400, 50035, 'callback type');
    await refused(callback(5, { flags: 32768 }), 400, 50035, 'defer');
    await refused(callback(4, safe), 400, 50006);
    await callback(4, hello);
    await refused(callback(4, hello), 400, 40060);
    await refused(edit({ ...safe, content: '' }), 400, 50006);
    discord.skipTime(15 * 60_000);
    await refused(edit(), 401, 50027);
  });

  it('ends after 3 s without an acknowledgement', async () => {
    const { discord, begin, refused } = await setUpRaw();
    const { callback } = await begin();
    discord.skipTime(3000);
    await refused(callback(5), 404, 10062);
  });

  it('allows no modal after a modal, and no deferred autocomplete', async () => {
    const { ana, begin, refused } = await setUpRaw();
    const form = modal([label(input())]);
    const { callback, started } = await begin();
    await callback(9, form);
    await refused((await begin(ana.submit(await started, { code: 'x' }))).callback(9, form), 400, 50035);
    await refused((await begin(ana.autocomplete('run', {}, 'code'))).callback(5), 400, 50035);
  });

  it('allows a user install five follow-ups and no channel routes', async () => {
    const { client, ana, begin, refused } = await setUpRaw({ userInstalled: true });
    const { callback, followUp } = await begin();
    await callback(4, hello);
    await Promise.all(many(5, () => followUp()));
    await refused(followUp(), 400, 40094);
    await refused(client.rest.post(`/channels/${ana.channelId}/messages`, { body: hello }), 403, 50001);
  });

  it('knows no deleted message, and no ephemeral one by its channel', async () => {
    const { client, ana, begin, refused } = await setUpRaw();
    const { callback, edit, started } = await begin();
    await callback(4, { ...hello, flags: 64 });
    const { message } = (await started) as Required<Exchange>;
    await refused(client.rest.delete(`/channels/${ana.channelId}/messages/${message.id}`), 404, 10008);
    ana.delete(message);
    await refused(edit(), 404, 10008);
  });

  it.each<[PersonOptions, number, number]>([
    [{ attachmentSizeLimit: 9 }, 413, 40005],
    [{ appPermissions: ['ViewChannel', 'SendMessages'] }, 403, 50013],
  ])('refuses a file under %j', async (place, status, code) => {
    const { begin, refused } = await setUpRaw(place);
    await refused((await begin()).callback(4, safe, [upload('a', 10)]), status, code);
  });

  it.each([
    ['allowed_mentions', { content: 'x' }],
    ['stays public', { ...hello, flags: 64 }],
  ])('records, but lets through as Discord does: %s', async (reason, body) => {
    const { discord, begin } = await setUpRaw();
    const { callback, followUp } = await begin();
    await callback(5);
    await followUp(body);
    expect(discord.messages()).toMatchObject([{ content: 'x', ephemeral: false }]);
    expect(discord.refusals).toMatchObject([{ code: 'house rule', reason: expect.stringContaining(reason) }]);
  });
});

describe('channels', () => {
  it("guards other people's messages and the size of a request", async () => {
    const { client, ana, refused } = await setUpRaw();
    const messages = `/channels/${ana.channelId}/messages` as const;
    const { id } = ana.say('mine');
    await refused(client.rest.patch(`${messages}/${id}`, { body: hello }), 403, 50005);
    await refused(client.rest.delete(`${messages}/${id}`), 403, 50013);
    await refused(
      client.rest.post(messages, { body: { ...hello, message_reference: { message_id: '1' } } }),
      400,
      50035,
    );
    const files = many(3, (name) => upload(name, 9 * 2 ** 20));
    await refused(client.rest.post(messages, { body: hello, files }), 413, 40005, '25 MiB');
  });
});

describe('logging in', () => {
  it('refuses a bad token over REST', async () => {
    const discord = await openDiscord();
    await expect(newClient(discord).login('wrong')).rejects.toMatchObject({ code: 'TokenInvalid' });
    expect(discord.refusals).toMatchObject([{ status: 401 }]);
  });

  it('refuses a bad token at the gateway', async () => {
    const discord = await openDiscord();
    // A bare socket, because discord.js stops at the 401 before it gets this far.
    const socket = new WebSocket(`${discord.apiUrl.replace('http', 'ws')}?v=10`);
    await once(socket, 'message');
    socket.send(JSON.stringify({ op: 2, d: { token: 'wrong', intents: 0 } }));
    expect((await once(socket, 'close'))[0]).toBe(4004);
    expect(discord.refusals).toMatchObject([{ code: 4004 }]);
  });

  it.each([
    [4014, { intents: ['MessageContent' as const] }],
    [4010, { shards: [2], shardCount: 2 }],
  ])('closes with %i', async (code, options) => {
    const discord = await openDiscord();
    await expect(newClient(discord, options).login(discord.token)).rejects.toThrow();
    expect(discord.refusals).toMatchObject([{ code }]);
  });
});
