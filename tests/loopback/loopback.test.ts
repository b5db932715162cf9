import { once } from 'node:events';
import {
  type APIModalInteractionResponseCallbackData,
  type AutocompleteInteraction,
  type ButtonInteraction,
  type Client,
  type Message as ClientMessage,
  type MessageContextMenuCommandInteraction,
  MessageFlags,
  type ModalMessageModalSubmitInteraction,
  type ChatInputCommandInteraction as Slash,
  type StringSelectMenuInteraction,
} from 'discord.js';
import { describe, expect, it } from 'vitest';
import { button, connect, input, label, modal, row, select, setUp } from './test-client.js';

const file = (name: string) => ({ name, attachment: Buffer.from(name), description: `about ${name}` });
const heard = async (client: Client): Promise<ClientMessage<true>> => (await once(client, 'messageCreate'))[0];
const controls = { content: 'hi', components: [row(button('Go'), button('No', { disabled: true })), row(select())] };

describe('interactions', () => {
  it('carries options and files both ways', async () => {
    const { discord, ana, answer } = await setUp();
    const started = ana.slash('run', { code: 'x', private: true, file: discord.file('a.txt', 'text') });
    const exchange = await answer<Slash>(started, async (interaction) => {
      const text = await (await fetch(interaction.options.getAttachment('file', true).url)).text();
      const content = `${interaction.options.getString('code')} ${text}`;
      await interaction.reply({ content, files: [file('kůň.txt')], flags: MessageFlags.Ephemeral, withResponse: true });
    });
    expect(exchange).toMatchObject({ deferred: false, message: { content: 'x text', ephemeral: true } });
    expect(exchange.message.files).toMatchObject([
      { name: 'kůň.txt', data: Buffer.from('kůň.txt'), description: 'about kůň.txt' },
    ]);
    expect(discord.refusals).toEqual([]);
  });

  it.each(['editReply', 'followUp'] as const)('fills in a deferred reply through %s', async (method) => {
    const { discord, ana, answer } = await setUp();
    const exchange = await answer<Slash>(ana.slash('puzzle submit', { number: 7 }), async (interaction) => {
      await interaction.deferReply({ flags: MessageFlags.Ephemeral });
      expect(discord.messages()).toMatchObject([{ thinking: true }]);
      await interaction[method](`${interaction.options.getSubcommand()} ${interaction.options.getInteger('number')}`);
    });
    expect(discord.messages()).toMatchObject([{ content: 'submit 7', ephemeral: true, thinking: false }]);
    expect(exchange.deferred).toBe(true);
    expect(exchange.answeredAfterMs).toBeGreaterThan(exchange.acknowledgedAfterMs);
  });

  it('keeps, appends and drops attachments on edits', async () => {
    const { discord, client, ana, receive } = await setUp();
    const interaction = await receive<Slash>(ana.slash('run'));
    const names = () => discord.messages()[0]?.files.map(({ name }) => name);
    await interaction.reply({ content: 'x', files: [file('a')] });
    const sent = await interaction.editReply('y');
    expect(names()).toEqual(['a']);
    await interaction.editReply({ attachments: [...sent.attachments.values()], files: [file('b')] });
    expect(names()).toEqual(['a', 'b']);
    await interaction.editReply({ files: [file('c')] });
    await client.rest.patch(`/channels/${sent.channelId}/messages/${sent.id}`, { files: [{ name: 'd', data: 'd' }] });
    expect(names()).toEqual(['c', 'd']);
    await interaction.editReply({ attachments: [] });
    expect(names()).toEqual([]);
  });

  it('goes from a button through a modal to an update, then selects and deletes', async () => {
    const { discord, ana, answer } = await setUp();
    const { message } = await answer<Slash>(ana.slash('run'), (interaction) => interaction.reply(controls));
    const form = modal([
      label(input({ value: 'old' })),
      label(select({ options: [{ label: 'A', value: 'a', default: true }] })),
      label({ type: 19, custom_id: 'upload', required: false }),
    ]);
    const opened = await answer<ButtonInteraction>(ana.click(message, 'Go'), (click) =>
      click.showModal(form as APIModalInteractionResponseCallbackData),
    );
    const submitted = ana.submit(opened, { upload: discord.file('up.txt', 'x') });
    const { updated } = await answer<ModalMessageModalSubmitInteraction>(submitted, (submit) => {
      const { fields } = submit;
      const upload = fields.getUploadedFiles('upload', true).first()?.name;
      return submit.update(`${fields.getTextInputValue('code')} ${fields.getStringSelectValues('pick')} ${upload}`);
    });
    expect(updated).toBe(true);
    expect(message).toMatchObject({ content: 'old a up.txt', edits: 1, buttons: ['Go', 'No'] });
    await answer<StringSelectMenuInteraction>(ana.select(message, 'A'), async (pick) => {
      expect(pick.values).toEqual(['a']);
      await pick.deferUpdate();
      await pick.deleteReply();
    });
    expect(message.deleted).toBe(true);
    expect(discord.refusals).toEqual([]);
  });

  it('completes options, and shows a message command its target', async () => {
    const { discord, ana, answer } = await setUp();
    const { choices } = await answer<AutocompleteInteraction>(ana.autocomplete('run', { code: 'ru' }, 'code'), (it) =>
      it.respond([{ name: 'Runes', value: it.options.getFocused() }]),
    );
    expect(choices).toMatchObject([{ name: 'Runes', value: 'ru' }]);
    const started = ana.messageCommand('Run code', discord.user().say('code'));
    const { message } = await answer<MessageContextMenuCommandInteraction>(started, (command) =>
      command.reply(command.targetMessage.content),
    );
    expect(message.content).toBe('code');
  });

  it('lets people do only what the client would', async () => {
    const { discord, ana, answer } = await setUp();
    const { message } = await answer<Slash>(ana.slash('run'), (it) => it.reply({ ...controls, flags: 64 }));
    await expect(ana.slash('walk')).rejects.toThrow('No command');
    await expect(ana.slash('run', { cod: 'x' })).rejects.toThrow('no option');
    await expect(ana.slash('run', { private: 'yes' })).rejects.toThrow('does not take');
    await expect(ana.slash('puzzle submit')).rejects.toThrow('required');
    await expect(ana.with({ userInstalled: true }).slash('puzzle submit')).rejects.toThrow('not offered');
    await expect(ana.click(message, 'No')).rejects.toThrow('disabled');
    await expect(discord.user().click(message, 'Go')).rejects.toThrow('ephemeral');
  });

  it.each([
    [{ permissions: ['ManageGuild' as const] }, '0 true', false],
    [{ dm: true }, '1 undefined', false],
    [{ dm: true, userInstalled: true }, '2 undefined', false],
    [{ userInstalled: true, denied: ['UseExternalApps' as const] }, '0 false', true],
  ])('describes the place %j', async (place, content, ephemeral) => {
    const { ana, answer } = await setUp();
    const { message } = await answer<Slash>(ana.with(place).slash('run'), (interaction) =>
      interaction.reply(`${interaction.context} ${interaction.memberPermissions?.has('ManageGuild')}`),
    );
    expect(message).toMatchObject({ content, ephemeral });
  });

  it('lists the refusals when no answer comes', async () => {
    const { ana, receive } = await setUp({ timeoutMs: 1000 });
    const started = ana.slash('run');
    const failed = expect(started).rejects.toThrow(/\/run, which was never acknowledged.*50006/s);
    await (await receive<Slash>(started)).reply(' ').catch(() => {});
    await failed;
  });

  it('does not blame the bot for answering a redelivery', async () => {
    const { discord, client, ana, answer } = await setUp();
    (await answer<Slash>(ana.slash('run'), (interaction) => interaction.reply('x'))).redeliver();
    const [again] = await once(client, 'interactionCreate');
    await expect(again.reply('y')).rejects.toMatchObject({ code: 40060 });
    expect(discord.refusals).toEqual([]);
  });
});

describe('ordinary messages', () => {
  it('withholds content except under the exemptions', async () => {
    const { discord, client, ana } = await setUp();
    const plain = ana.say('secret', { files: [discord.file('a.txt', 'x')] });
    expect(await heard(client)).toMatchObject({ content: '', attachments: { size: 0 } });
    const asking = ana.say(`${discord.mention} run`, { replyTo: plain });
    const mention = await heard(client);
    expect(mention.content).toBe(asking.content);
    expect((await mention.fetchReference()).content).toBe('');
    await Promise.all([mention.reply('done'), heard(client)]);
    const replyTo = await discord.replyTo(asking);
    ana.say('pinging', { replyTo });
    expect((await heard(client)).content).toBe('pinging');
    ana.say('quiet', { replyTo, mention: false });
    expect((await heard(client)).content).toBe('');
    ana.with({ dm: true }).say('direct');
    expect((await heard(client)).content).toBe('direct');
  });

  it('honours intents', async () => {
    const { client, ana } = await setUp({ privilegedIntents: true }, { intents: ['Guilds', 'GuildMessages', 32768] });
    ana.with({ dm: true }).say('unheard');
    ana.say('readable');
    expect((await heard(client)).content).toBe('readable');
  });

  it('sends edits and deletions, and creates once per nonce', async () => {
    const { discord, client, ana } = await setUp();
    const said = ana.say('one', { mention: true });
    const { channel } = await heard(client);
    ana.edit(said, `${discord.mention} two`);
    expect((await once(client, 'messageUpdate'))[1].content).toContain('two');
    ana.delete(said);
    expect((await once(client, 'messageDelete'))[0].id).toBe(said.id);
    for (const content of ['first', 'again']) await channel.send({ content, nonce: 'n', enforceNonce: true });
    expect(discord.messages(ana.channelId)).toMatchObject([{ content: 'first' }]);
  });

  it('lets discord.js work out channel permissions', async () => {
    const { client, ana } = await setUp();
    ana.with({ appPermissions: ['ViewChannel', 'SendMessages'] }).say('x');
    const { channel } = await heard(client);
    expect(channel.permissionsFor(client.user?.id ?? '')?.toArray()).toEqual(['ViewChannel', 'SendMessages']);
  });
});

describe('faults', () => {
  it.each([429, 502])('fails with %i, which discord.js retries', async (status) => {
    const { discord, ana, answer } = await setUp();
    discord.failNext({ method: 'POST', path: /callback/, status, times: 2 });
    await answer<Slash>(ana.slash('run'), (interaction) => interaction.reply('x'));
    expect(discord.requests.slice(-3).map((request) => request.status)).toEqual([status, status, 204]);
    expect(discord.refusals).toEqual([]);
  });

  it('stalls, cuts and redirects downloads', async () => {
    const { discord } = await setUp();
    const download = async (fault: 'stall' | 'cut' | 'redirect', signal?: AbortSignal) => {
      const response = await fetch(discord.file('a.txt', 'text', { fault }).url, { signal });
      return [response.redirected, await response.text()];
    };
    await expect(download('stall', AbortSignal.timeout(100))).rejects.toMatchObject({ name: 'TimeoutError' });
    await expect(download('cut')).rejects.toThrow();
    expect(await download('redirect')).toEqual([true, 'text']);
  });

  it.each(['drop', 'requestReconnect'] as const)('replays what was missed after %s', async (fault) => {
    const { discord, client, ana } = await setUp();
    discord.gateway[fault]();
    const missed = ana.say('x');
    expect((await heard(client)).id).toBe(missed.id);
    expect(discord.gateway).toMatchObject({ identifies: 1, resumes: 1 });
  });

  it('is ready again after an invalid session and after a restart', async () => {
    const { discord, client, ana } = await setUp();
    discord.gateway.invalidateSession();
    await discord.ready();
    await client.destroy();
    const [restarted] = await Promise.all([connect(discord), discord.ready()]);
    expect(discord.gateway).toMatchObject({ identifies: 3, resumes: 0 });
    const said = ana.say('x');
    expect((await heard(restarted)).id).toBe(said.id);
  });

  it('routes events to the shard of their guild', async () => {
    const { discord, client, ana } = await setUp({ shards: 2 });
    for (const [shard, guild] of discord.guilds.entries()) {
      ana.with({ guild }).say('x');
      expect((await once(client, 'raw'))[1]).toBe(shard);
    }
  });

  it('forgets history when asked to', async () => {
    const { discord, ana } = await setUp({ keepHistory: false });
    for (let count = 0; count < 1100; count++) ana.say('x');
    expect(discord.messages()).toHaveLength(1000);
    expect(discord.requests).toEqual([]);
  });
});
