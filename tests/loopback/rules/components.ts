import { ButtonStyle, ComponentType as Type } from 'discord.js';
import { Refused } from '../errors.js';
import { flatten } from '../message.js';
import type { Component } from '../wire.js';
import { check, length, list, sum, text, unique, within } from './check.js';

export const SELECTS = [
  Type.StringSelect,
  Type.UserSelect,
  Type.RoleSelect,
  Type.MentionableSelect,
  Type.ChannelSelect,
];
const IN_CONTAINER = [Type.ActionRow, Type.Section, Type.TextDisplay, Type.MediaGallery, Type.File, Type.Separator];

export function checkIds(components: Component[]) {
  const all = flatten(components);
  unique(
    all.map((one) => one.custom_id),
    'custom_id',
  );
  unique(
    all.map((one) => one.id || undefined),
    'component id',
  );
}

export function checkOptions(component: Component, min: number, max: number) {
  const options = list(component.options, 'select options', min, max);
  for (const option of options) {
    text(option.label, 'option label', 1, 100);
    text(option.value, 'option value', 1, 100);
    text(option.description, 'option description', 0, 100);
  }
  unique(
    options.map((option) => option.value),
    'option value',
  );
  return options;
}

export function checkSelect(select: Component) {
  const { min_values: min = 1, max_values: max = 1 } = select;
  text(select.custom_id, 'custom_id', 1, 100);
  text(select.placeholder, 'select placeholder', 0, 150);
  within(max, 'max_values', 1, 25);
  within(min, 'min_values', 0, max);
  if (select.type !== Type.StringSelect) return;
  const options = checkOptions(select, 1, 25);
  within(max, 'max_values', 1, options.length);
  within(options.filter((option) => option.default).length, 'number of default options', 0, max);
}

function checkButton(button: Component) {
  within(button.style ?? 0, 'button style', 1, 5);
  text(button.label, 'button label', button.emoji ? 0 : 1, 80);
  // Discord knows only real emoji: a plain symbol such as an arrow is refused.
  const { emoji } = button;
  check(!emoji || emoji.id || /^\p{RGI_Emoji}$/v.test(asEmoji(emoji.name)), `button emoji ${emoji?.name} is invalid`);
  if (button.style === ButtonStyle.Link) {
    text(button.url, 'button url', 1, 512);
    check(/^(https?|discord):\/\//.test(button.url ?? ''), 'button url has an unsupported scheme');
    checkHost(button.url ?? '');
    check(button.custom_id === undefined, 'a link button cannot have a custom_id');
  } else {
    text(button.custom_id, 'custom_id', 1, 100);
    check(button.url === undefined, 'only a link button can have a url');
  }
}

function checkHost(url: string) {
  if (url.startsWith('discord:') || (URL.canParse(url) && /\../.test(new URL(url).hostname))) return;
  const fault = { url: { _errors: [{ code: 'URL_TYPE_INVALID_URL', message: 'Not a well formed URL.' }] } };
  const errors = { components: { 0: { components: { 0: fault } } } };
  throw Object.assign(new Refused('invalidForm', 'button url is not well formed'), { errors });
}

const asEmoji = (name = '') => (length(name) === 1 && !/\p{Emoji_Presentation}/u.test(name) ? `${name}\uFE0F` : name);

function checkRow(row: Component) {
  const children = list(row.components, 'components in a row', 1, 5);
  for (const child of children) {
    if (child.type === Type.Button) {
      checkButton(child);
    } else {
      check(SELECTS.includes(child.type), `a message row cannot hold component type ${child.type}`);
      check(children.length === 1, 'a select must be alone in its row');
      checkSelect(child);
    }
  }
}

function checkLayout(component: Component, allowed: number[]) {
  const { type, components, accessory } = component;
  check(allowed.includes(type), `component type ${type} is not allowed here`);
  if (type === Type.ActionRow) checkRow(component);
  if (type === Type.Button) checkButton(component);
  if (type === Type.TextDisplay) text(component.content, 'text display', 1, 4000);
  if (type === Type.Thumbnail) text(component.description, 'alt text', 0, 1024);
  if (type === Type.File) check(component.file?.url.startsWith('attachment://'), 'a file must be an attachment://');
  if (type === Type.MediaGallery) {
    for (const item of list(component.items, 'gallery items', 1, 10)) text(item.description, 'alt text', 0, 1024);
  }
  if (type === Type.Container) {
    for (const child of list(components, 'components in a container', 1, 40)) checkLayout(child, IN_CONTAINER);
  }
  if (type === Type.Section) {
    for (const child of list(components, 'texts in a section', 1, 3)) checkLayout(child, [Type.TextDisplay]);
    check(accessory, 'a section needs an accessory');
    checkLayout(accessory, [Type.Button, Type.Thumbnail]);
  }
}

export function checkComponents(components: Component[], isV2: boolean) {
  if (isV2) {
    const all = list(flatten(components), 'components', 0, 40);
    within(sum(all.map((one) => length(one.content))), 'total length of text displays', 0, 4000);
    for (const component of components) checkLayout(component, [...IN_CONTAINER, Type.Container]);
  } else {
    for (const row of list(components, 'rows', 0, 5)) checkLayout(row, [Type.ActionRow]);
  }
  checkIds(components);
}
