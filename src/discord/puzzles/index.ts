import type { Feature } from '../interactions/handlers.js';
import { puzzleCommand } from './command.js';
import { listButton } from './list.js';
import { submitButton, submitForm } from './submit.js';

export const puzzles: Feature = {
  commands: [puzzleCommand],
  clicks: [listButton, submitButton],
  forms: [submitForm],
};
