import { MessageFlags } from 'discord.js';
import { Refused } from '../errors.js';
import { flatten } from '../message.js';
import type { Component, Embed, MessageBody, Upload } from '../wire.js';
import { allows } from '../world.js';
import { check, length, list, sum, text, within } from './check.js';
import { checkComponents } from './components.js';

/** A message as it would be if the request went through. */
export interface Draft {
  content: string;
  embeds: Embed[];
  components: Component[];
  files: { name: string; description?: string }[];
  flags: number;
}

/** What the bot may do in the place where it is writing. */
export interface Rights {
  permissions: bigint;
  fileLimit: number;
}

function checkEmbed({ title, description, author, footer, fields, image, thumbnail }: Embed): number {
  text(title, 'embed title', 0, 256);
  text(description, 'embed description', 0, 4096);
  text(author?.name, 'embed author', 0, 256);
  text(footer?.text, 'embed footer', 0, 2048);
  const texts = [title, description, author?.name, footer?.text];
  for (const { name, value } of list(fields, 'embed fields', 0, 25)) {
    text(name, 'field name', 1, 256);
    text(value, 'field value', 1, 1024);
    texts.push(name, value);
  }
  const total = sum(texts.map(length));
  check(total > 0 || image || thumbnail, 'an embed cannot be empty');
  return total;
}

function checkReferences({ embeds, components, files }: Draft) {
  const pictures = embeds.flatMap((embed) => [embed.image, embed.thumbnail]);
  const media = flatten(components).flatMap((one) => [one.media, one.file, ...(one.items ?? []).map((it) => it.media)]);
  for (const item of [...pictures, ...media]) {
    const name = item?.url.match(/^attachment:\/\/(.*)/)?.[1];
    if (name === undefined) continue;
    check(
      files.some((file) => file.name === name),
      `attachment://${name} is not among the files`,
    );
    check(!pictures.includes(item) || /\.(png|gif|jpe?g|webp)$/i.test(name), `an embed cannot show ${name}`);
  }
}

export function checkDraft(draft: Draft) {
  const { content, embeds, components, files } = draft;
  const isV2 = (draft.flags & MessageFlags.IsComponentsV2) !== 0;
  within(sum(list(embeds, 'embeds', 0, 10).map(checkEmbed)), 'total length of embeds', 0, 6000);
  for (const file of list(files, 'files', 0, 10)) text(file.description, 'alt text', 0, 1024);
  check(!isV2 || (!content && embeds.length === 0), 'Components V2 excludes content and embeds');
  checkComponents(components, isV2);
  checkReferences(draft);
  const shownFiles = isV2 ? 0 : files.length;
  if (!content && embeds.length + components.length + shownFiles === 0) throw new Refused('emptyMessage');
}

export function checkRequest(body: MessageBody, uploads: Upload[], { permissions, fileLimit }: Rights) {
  text(body.content, 'content', 0, 2000);
  text(String(body.nonce ?? ''), 'nonce', 0, 25);
  if ((body.flags ?? 0) & MessageFlags.IsComponentsV2) {
    check(!body.poll && !body.sticker_ids?.length, 'Components V2 excludes polls and stickers');
  }
  for (const kind of ['users', 'roles'] as const) {
    const ids = list(body.allowed_mentions?.[kind], `allowed_mentions ${kind}`, 0, 100);
    check(!ids.length || !body.allowed_mentions?.parse?.includes(kind), `a list of ${kind} excludes parsing ${kind}`);
  }
  for (const { name, data } of uploads) {
    if (data.length > fileLimit) throw new Refused('tooLarge', `${name} has ${data.length} bytes, over ${fileLimit}`);
  }
  if (uploads.length && !allows(permissions, 'AttachFiles')) throw new Refused('missingPermissions', 'Attach Files');
  if (body.embeds?.length && !allows(permissions, 'EmbedLinks')) throw new Refused('missingPermissions', 'Embed Links');
}

/** Mistakes that Discord lets through in silence, and that would ping somebody or publish something private. */
export function brokenHouseRules(body: MessageBody, draft: Draft): string[] {
  const broken = [];
  if (body.allowed_mentions?.parse?.length !== 0) broken.push('allowed_mentions must be {parse: []}');
  if ((body.flags ?? 0) & ~draft.flags & MessageFlags.Ephemeral) {
    broken.push('the message stays public: ephemeral is fixed at the first reply or defer of an interaction');
  }
  return broken;
}
