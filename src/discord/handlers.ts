import { animate } from './commands/animate.js';
import { contest } from './commands/contest.js';
import { convert } from './commands/convert.js';
import { debug } from './commands/debug.js';
import { dump } from './commands/dump.js';
import { example, exampleButton } from './commands/example.js';
import { forget } from './commands/forget.js';
import { helpCommand, lessonButton, sheetButton } from './commands/help.js';
import { listButton, puzzle } from './commands/puzzle.js';
import { run } from './commands/run.js';
import { standings } from './commands/standings.js';
import { codeMenu, pageButton, team } from './commands/team.js';
import { trace } from './commands/trace.js';
import { confirmButton } from './contests/organiser-actions.js';
import { submitButton, submitForm } from './contests/submitting.js';
import { gotoButton, gotoForm, stopsButton, stopsForm } from './debug-forms.js';
import type { Click, Command, Form } from './interactions/handlers.js';
import { codeForm } from './program-command.js';
import { deleteButton, editButton, editForm, pickMenu, sourceButton, VIEW_BUTTONS } from './run-buttons.js';

export const COMMANDS: readonly Command[] = [
  run,
  trace,
  dump,
  debug,
  animate,
  convert,
  example,
  puzzle,
  team,
  standings,
  contest,
  helpCommand(() => COMMANDS),
  forget,
];

export const CLICKS: readonly Click[] = [
  ...VIEW_BUTTONS,
  gotoButton,
  stopsButton,
  editButton,
  sourceButton,
  deleteButton,
  pickMenu,
  exampleButton,
  sheetButton,
  lessonButton,
  listButton,
  submitButton,
  pageButton,
  codeMenu,
  confirmButton,
];

export const FORMS: readonly Form[] = [codeForm, editForm, gotoForm, stopsForm, submitForm];
