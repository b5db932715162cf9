import type { Feature } from '../interactions/handlers.js';
import { courseHandlers, learnCommand } from './course.js';
import { exampleButton, exampleCommand, galleryClick } from './example.js';
import { commandsButton, helpCommand, instructionButton, sheetButton, topicButton } from './help.js';

/** @param features all of the bot's, for `/help`; a function, because the list holds this one too */
export function learning(features: () => readonly Feature[]): Feature {
  return {
    commands: [learnCommand, exampleCommand, helpCommand],
    clicks: [
      commandsButton(() => features().flatMap(({ commands = [] }) => commands)),
      galleryClick,
      exampleButton,
      sheetButton,
      instructionButton,
      topicButton,
      ...courseHandlers.clicks,
    ],
    forms: courseHandlers.forms,
  };
}
