import { shortened } from '../common/words.js';
import type { Limits } from '../jobs/limits.js';
import type { Outcome } from '../jobs/outcome.js';
import { LANGUAGES } from '../machines/registry.js';
import type { Report, ShownError } from '../machines/report.js';
import { printedText } from '../machines/run.js';
import { capAdvice, errorLine, loopLine, resultLines, statusLine, wentWrong } from '../render/run-text.js';
import { EXIT_FAILED, tell } from './io.js';

export function errorLines(error: ShownError | undefined, isInput = false): string[] {
  if (!error) return [];
  const excerpt = error.excerpt?.split('\n').map((line) => `    ${line}`) ?? [];
  return [errorLine(error, isInput), ...excerpt, ...(error.hint ? [`Hint: ${error.hint}`] : [])];
}

export function noteLines({ notes }: Pick<Report, 'notes'>): string[] {
  return notes.map((note) => `Note: ${note}`);
}

function fixLines({ fix }: Report): string[] {
  return fix ? [`Fix: ${fix.label}`, ...fix.newLines.map((line) => `    ${line}`)] : [];
}

/** Everything about a run but its output. */
function commentary({ report, choices = [] }: Outcome, limits: Limits): string {
  const several = new Set(choices.map(({ pick }) => pick)).size > 1;
  // If the run went wrong, the note on what was left out of the program goes first, as that may be why.
  const notes = noteLines(report);
  const leftOut = report.hasLeftOut && wentWrong(report) && notes.shift();
  return [
    leftOut,
    report.results.length > 0 && `Registers: ${resultLines(report).join(', ')}`,
    ...errorLines(report.error, report.status === 'input-error'),
    ...choices.map(
      ({ pick, language, preview }) =>
        `  ${several ? `--pick ${pick + 1} ` : ''}--lang ${language}  ${LANGUAGES[language].name}: ${shortened(preview, 40)}`,
    ),
    loopLine(report),
    capAdvice(report, { name: '--max-steps', highest: limits.maxSteps, beyond: 'run --unlimited has no caps.' }),
    statusLine(report),
    ...notes,
    ...fixLines(report),
  ]
    .filter(Boolean)
    .join('\n');
}

/** The library's result, plus `neverHalts`, `notes`, `fix` and `choices` when there are any. */
export function toJson({ report, choices = [] }: Outcome): object {
  const { language, status, steps, output, error, loop, notes, fix } = report;
  return {
    language,
    status,
    steps,
    output,
    ...printedText(language, output),
    error: error && {
      code: error.code,
      message: error.message,
      hint: error.hint,
      line: error.line,
      column: error.column,
    },
    neverHalts: loop && { from: loop.from, period: loop.period },
    notes: notes.length > 0 ? notes : undefined,
    fix: fix && { label: fix.label, source: fix.source, input: fix.input },
    choices: choices.length > 0 ? choices.map(({ pick, language }) => ({ pick: pick + 1, language })) : undefined,
  };
}

/** Says how a run ended, and returns the exit status for it. */
export function conclude(outcome: Outcome, limits: Limits): number {
  tell(commentary(outcome, limits));
  return exitStatus(outcome);
}

export function exitStatus({ report }: Outcome): number {
  return report.status === 'halted' ? 0 : EXIT_FAILED;
}
