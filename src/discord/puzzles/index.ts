import type { Feature } from '../interactions/handlers.js';
import { puzzleButton, puzzleCommand } from './command.js';
import { listButton } from './list.js';
import { sendButton, submitButton, submitForm } from './submit.js';
import { tryHandlers } from './try.js';

export const puzzles: Feature = {
  commands: [puzzleCommand],
  clicks: [listButton, puzzleButton, submitButton, sendButton, ...tryHandlers.clicks],
  forms: [submitForm, ...tryHandlers.forms],
};
