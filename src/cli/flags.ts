import { RULES } from '../formats/verdict.js';
import { LANGUAGE_IDS, type LanguageId } from '../machines/contract.js';
import { languageTagged } from '../machines/registry.js';
import { type Command, InvalidArgumentError, Option } from './commander.js';

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = /^\d+(?:[_,]\d{3})*$/.test(text) ? Number(text.replace(/[_,]/g, '')) : Number.NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(
      `Give a whole number, ${least} ${most < Number.MAX_SAFE_INTEGER ? `to ${most}` : 'or more'}.`,
    );
  };
}

function language(text: string): LanguageId {
  const id = languageTagged(text);
  if (id) return id;
  throw new InvalidArgumentError(`The languages are ${LANGUAGE_IDS.join(', ')}.`);
}

export function addSourceFlags(command: Command): Command {
  return command
    .option('--lang <language>', `${LANGUAGE_IDS.join(', ')}; worked out if left out`, language)
    .option('--pick <n>', 'which of several programs in a message, from 1', wholeNumber(1));
}

export function addRunFlags(command: Command): Command {
  return addSourceFlags(command)
    .option('--input <text>', 'values for the program, or text, in which \\n is a line break')
    .addOption(new Option('--input-file <file>', 'take the input from a file; - for standard input').conflicts('input'))
    .option('--max-steps <n>', 'the step cap', wholeNumber(0));
}

export function addUnlimitedFlag(command: Command): Command {
  const flag = new Option('--unlimited', 'print as it goes, with no cap on steps, output or time, until Ctrl-C');
  return command.addOption(flag.conflicts(['maxSteps', 'json']));
}

export function addSeedFlag(command: Command): Command {
  return command.option('--seed <text>', 'decides the drawn tests', 'terminal');
}

export function addPackFlags(command: Command): Command {
  return addSeedFlag(command).option('--pack <file>', 'take the puzzles from this pack, not the built-in ones');
}

export function addJudgeFlags(command: Command): Command {
  const rules = new Option('--rules <rules>', "which rules to score by; a contest's export names its own");
  return addSourceFlags(addPackFlags(command)).addOption(rules.choices(RULES).default('practice'));
}
