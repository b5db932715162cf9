// What Discord's client does with a filled-in modal. It throws where the client would not let a person submit.
import { TextInputStyle, ComponentType as Type } from 'discord.js';
import type { Attachment } from '../cdn.js';
import { flatten } from '../message.js';
import { attachmentPayload } from '../payloads.js';
import { length } from '../rules/check.js';
import type { Component, Modal } from '../wire.js';

type FieldValue = string | boolean | Attachment | (string | Attachment)[];
export type FieldValues = Record<string, FieldValue | undefined>;

export function pickOptions(select: Component, wanted: unknown[]): string[] {
  const options = select.options ?? [];
  return wanted.map((one) => {
    const option = options.find(({ value }) => value === one) ?? options.find(({ label }) => label === one);
    if (!option) throw new Error(`No option "${one}" among: ${options.map(({ label }) => label).join(', ')}`);
    return option.value;
  });
}

export function checkAmount(field: Component, amount: number, min = 1, max = 1) {
  if (amount === 0 && field.required === false) return;
  if (amount === 0 && min > 0) throw new Error(`Field "${field.custom_id}" is required`);
  if (amount < min || amount > max) throw new Error(`Field "${field.custom_id}" takes ${min} to ${max}, not ${amount}`);
}

function fillField(field: Component, given: FieldValue | undefined, attachments: Record<string, unknown>) {
  if (field.type === Type.Checkbox) return { value: Boolean(given ?? field.default) };
  if (field.type === Type.TextInput) {
    const value = given ?? field.value ?? '';
    if (typeof value !== 'string') throw new Error(`Field "${field.custom_id}" takes text`);
    if (field.style === TextInputStyle.Short && value.includes('\n')) {
      throw new Error(`Field "${field.custom_id}" takes one line`);
    }
    checkAmount(field, length(value), field.min_length || 1, field.max_length ?? 4000);
    return { value };
  }
  const defaults = (field.options ?? []).filter((option) => option.default).map((option) => option.value);
  const items = given === undefined ? defaults : [given].flat();
  const most = field.type === Type.CheckboxGroup ? field.options?.length : 1;
  checkAmount(field, items.length, field.min_values, field.max_values ?? most);
  if (field.type === Type.RadioGroup) return { value: pickOptions(field, items)[0] ?? null };
  if (field.type !== Type.FileUpload) return { values: pickOptions(field, items) };
  const values = items.map((file) => {
    if (typeof file !== 'object') throw new Error(`Field "${field.custom_id}" takes files`);
    attachments[file.id] = attachmentPayload(file);
    return file.id;
  });
  return { values };
}

export function modalInput(modal: Modal, values: FieldValues) {
  const known = flatten(modal.components).flatMap((one) => one.custom_id ?? []);
  const unknown = Object.keys(values).find((id) => !known.includes(id));
  if (unknown) throw new Error(`No field "${unknown}" among: ${known.join(', ')}`);
  const attachments = {};

  function fill(one: Component): object {
    const { type, id, custom_id } = one;
    if (one.component) return { type, id, component: fill(one.component) };
    if (one.components) return { type, id, components: one.components.map(fill) };
    return custom_id ? { type, id, custom_id, ...fillField(one, values[custom_id], attachments) } : { type, id };
  }

  return { custom_id: modal.custom_id, components: modal.components.map(fill), resolved: { attachments } };
}
