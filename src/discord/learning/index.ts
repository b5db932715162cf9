import type { Feature } from '../interactions/handlers.js';
import { exampleButton, exampleCommand } from './example.js';
import { helpCommand, instructionButton, sheetButton } from './help.js';

/** @param features all of the bot's, for `/help`; a function, because the list holds this one too */
export function learning(features: () => readonly Feature[]): Feature {
  return {
    commands: [exampleCommand, helpCommand(() => features().flatMap(({ commands = [] }) => commands))],
    clicks: [exampleButton, sheetButton, instructionButton],
  };
}
