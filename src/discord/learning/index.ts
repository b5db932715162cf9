import type { Feature } from '../interactions/handlers.js';
import { courseHandlers, learnCommand } from './course.js';
import { exampleButton, exampleCommand } from './example.js';
import { helpCommand, instructionButton, sheetButton, topicButton } from './help.js';

/** @param features all of the bot's, for `/help`; a function, because the list holds this one too */
export function learning(features: () => readonly Feature[]): Feature {
  return {
    commands: [learnCommand, exampleCommand, helpCommand(() => features().flatMap(({ commands = [] }) => commands))],
    clicks: [exampleButton, sheetButton, instructionButton, topicButton, ...courseHandlers.clicks],
    forms: courseHandlers.forms,
  };
}
