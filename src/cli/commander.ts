import { createRequire } from 'node:module';
import type * as commander from 'commander';

/** Commander is required, not imported: importing CommonJS starts a lexer, which takes a tenth of a short run. */
export const { Command, CommanderError, InvalidArgumentError, Option } = createRequire(import.meta.url)(
  'commander',
) as typeof commander;
export type Command = commander.Command;
