import { TextInputStyle, ComponentType as Type } from 'discord.js';
import type { Component, Modal } from '../wire.js';
import { check, length, list, text, within } from './check.js';
import { checkIds, checkOptions, checkSelect, SELECTS } from './components.js';

function checkTextInput(input: Component) {
  const { min_length: min = 0, max_length: max = 4000, value } = input;
  within(input.style ?? 0, 'text input style', 1, 2);
  within(max, 'max_length', 1, 4000);
  within(min, 'min_length', 0, max);
  text(input.placeholder, 'text input placeholder', 0, 100);
  if (!value) return;
  within(length(value), 'length of text input value', min, max);
  check(input.style === TextInputStyle.Paragraph || !value.includes('\n'), 'only a paragraph input takes newlines');
}

function checkField(field: Component) {
  text(field.custom_id, 'custom_id', 1, 100);
  check(!field.disabled, 'a modal cannot have a disabled component');
  check(field.min_values !== 0 || field.required === false, 'a required field cannot have min_values 0');
  if (field.type === Type.TextInput) {
    checkTextInput(field);
  } else if (SELECTS.includes(field.type)) {
    checkSelect(field);
  } else if (field.type === Type.FileUpload) {
    within(field.max_values ?? 1, 'max_values', 1, 10);
    within(field.min_values ?? 1, 'min_values', 0, field.max_values ?? 1);
    list(field.file_types, 'file_types', 0, 10);
  } else if (field.type === Type.RadioGroup || field.type === Type.CheckboxGroup) {
    checkOptions(field, field.type === Type.RadioGroup ? 2 : 1, 10);
  } else {
    check(field.type === Type.Checkbox, `a label cannot wrap component type ${field.type}`);
  }
}

export function checkModal(modal: Partial<Modal>): asserts modal is Modal {
  text(modal.custom_id, 'modal custom_id', 1, 100);
  text(modal.title, 'modal title', 1, 45);
  const components = list(modal.components, 'modal components', 1, 5);
  for (const component of components) {
    if (component.type === Type.TextDisplay) {
      text(component.content, 'text display', 1, 4000);
    } else if (component.type === Type.ActionRow) {
      // Deprecated, but still accepted around one text input.
      for (const input of list(component.components, 'components in a modal row', 1, 1)) {
        check(input.type === Type.TextInput, 'a modal row holds only a text input');
        text(input.label, 'label', 1, 45);
        checkField(input);
      }
    } else {
      check(component.type === Type.Label && component.component, 'a modal field must be wrapped in a label');
      text(component.label, 'label', 1, 45);
      text(component.description, 'label description', 0, 100);
      check(!component.component.label, 'a field inside a label cannot have its own label');
      checkField(component.component);
    }
  }
  checkIds(components);
}
