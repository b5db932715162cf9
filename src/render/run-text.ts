import { counted, grouped, quoted, shortened } from '../common/words.js';
import type { Language } from '../machines/contract.js';
import { LANGUAGES } from '../machines/registry.js';
import type { Report, ShownError } from '../machines/report.js';

/** How the step cap is raised in the place where the report is shown. */
export interface StepOption {
  readonly name: string;
  readonly highest: number;
}

function languageOf(report: Report): Language | undefined {
  return report.language ? LANGUAGES[report.language] : undefined;
}

export function outputLine(report: Report, values = report.output): string {
  return values.join(languageOf(report)?.outputSeparator ?? ' ');
}

/** The output as a text file: a number a line, or the letters as one word. */
export function outputFile(report: Report): string {
  if (report.output.length === 0) return '';
  return `${report.output.join(languageOf(report)?.outputSeparator && '\n')}\n`;
}

export function resultLines({ results }: Report): string[] {
  return results.map(({ name, value }) => `${name} = ${value}`);
}

export function languageLabel(report: Report): string | undefined {
  const name = languageOf(report)?.name;
  return name && report.detected ? `${name} (detected)` : name;
}

/** For example `Runes · halted · 2 steps`. */
export function statusLine(report: Report): string {
  const { status, steps } = report;
  const neverRan = status === 'syntax-error' || status === 'input-error' || status === 'resource-limit';
  const progress = status === 'runtime-error' ? `on step ${grouped(steps + 1)}` : counted(steps, 'step');
  return [languageLabel(report), status.replace('-', ' '), !neverRan && progress].filter(Boolean).join(' · ');
}

export function errorLine({ message, line, column, file }: ShownError, isInput = false): string {
  if (line === undefined) return message;
  const where = [file && quoted(file), isInput && 'input', `line ${line}, column ${column}`].filter(Boolean).join(', ');
  return `${where[0].toUpperCase()}${where.slice(1)}: ${message}`;
}

/** For example `Never halts: from step 1 it repeats every 2 steps, printing 5.` */
export function loopLine(report: Report): string | undefined {
  if (!report.loop) return undefined;
  const { from, period, printed, printedCount } = report.loop;
  const values =
    shortened(outputLine(report, printed), 80) +
    (printedCount > printed.length ? ` … (${counted(printedCount, 'value')})` : '');
  const every = period === 1 ? 'step' : counted(period, 'step');
  return `Never halts: from step ${grouped(from)} it repeats every ${every}, printing ${printedCount > 0 ? values : 'nothing'}.`;
}

/** The output up to the end of the first lap of a proven loop, which is all there is to see. */
export function outputOfOneLap(report: Report): string | undefined {
  const { loop, output } = report;
  const count = loop ? Math.max(3, loop.printedBefore + loop.printedCount) : output.length;
  return count < output.length ? `${outputLine(report, output.slice(0, count))} …` : undefined;
}

/** Which cap ended the run, and what to do about it. */
export function capAdvice({ status, steps, output, loop }: Report, option: StepOption): string | undefined {
  if (status === 'output-limit') return `Stopped at the output cap of ${counted(output.length, 'value')}.`;
  if (status !== 'step-limit') return undefined;
  const stopped = `Stopped at the step cap of ${grouped(steps)}.`;
  if (loop) return stopped;
  return `${stopped} ${steps < option.highest ? `Raise it with ${option.name}, up to ${grouped(option.highest)}.` : 'That is the highest there is.'}`;
}
