import type { Click, Command, Form } from './command.js';
import { convert } from './commands/convert.js';
import { example, exampleButton } from './commands/example.js';
import { forget } from './commands/forget.js';
import { helpCommand, lessonButton, sheetButton } from './commands/help.js';
import { run } from './commands/run.js';
import { codeForm } from './program-command.js';
import { deleteButton, editButton, editForm, pickMenu, sourceButton } from './run-buttons.js';

export const COMMANDS: readonly Command[] = [run, convert, example, helpCommand(() => COMMANDS), forget];

export const CLICKS: readonly Click[] = [
  editButton,
  sourceButton,
  deleteButton,
  pickMenu,
  exampleButton,
  sheetButton,
  lessonButton,
];

export const FORMS: readonly Form[] = [codeForm, editForm];
