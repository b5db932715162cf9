import type { Feature } from '../interactions/handlers.js';
import { puzzleCommand } from './command.js';
import { hintClick } from './hints.js';
import { listButton } from './list.js';
import { shareClick } from './share.js';
import { puzzleButton } from './show.js';
import { sendButton, submitButton, submitForm } from './submit.js';
import { tryHandlers } from './try.js';

export const puzzles: Feature = {
  commands: [puzzleCommand],
  clicks: [listButton, puzzleButton, hintClick, shareClick, submitButton, sendButton, ...tryHandlers.clicks],
  forms: [submitForm, ...tryHandlers.forms],
};
