import { createRequire } from 'node:module';
import type * as commander from 'commander';

/** Importing a CommonJS package makes Node start a lexer for its exports, which takes a tenth of a short run. */
export const { Command, CommanderError, InvalidArgumentError, Option } = createRequire(import.meta.url)(
  'commander',
) as typeof commander;
export type Command = commander.Command;
