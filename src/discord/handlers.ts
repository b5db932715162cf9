import type { Click, Command, Form } from './command.js';
import { run, runForm } from './commands/run.js';

export const COMMANDS: readonly Command[] = [run];
export const CLICKS: readonly Click[] = [];
export const FORMS: readonly Form[] = [runForm];
