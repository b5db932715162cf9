import { counted, grouped, quoted, shortened } from '../common/words.js';
import type { Language } from '../machines/contract.js';
import { LANGUAGES } from '../machines/registry.js';
import type { Report, ShownError } from '../machines/report.js';
import { firstBytes, showOutput, textOf, toBytes } from '../machines/text.js';

/** The option that raises the step cap where the report is shown, and how high it goes. */
export interface StepOption {
  readonly name: string;
  readonly highest: number;
  /** Says how to do without caps, where one can. */
  readonly beyond?: string;
}

/** How many printed values a message needs. A character takes at most four bytes, so these fill its 2,000. */
const SHORT_OUTPUT = 8000;

function languageOf(report: Report): Language | undefined {
  return report.language ? LANGUAGES[report.language] : undefined;
}

function valuesOf(report: Report): Language['values'] {
  return report.asNumbers ? 'numbers' : (languageOf(report)?.values ?? 'numbers');
}

export function outputLine(report: Report, values = report.output): string {
  return showOutput({ values: valuesOf(report) }, values);
}

export function printsText(report: Report): boolean {
  return valuesOf(report) === 'text';
}

/** The output as a file: a number a line, the letters as one word, or the very bytes of a text. */
export function outputFile(report: Report): string | Uint8Array {
  const { output } = report;
  if (printsText(report)) return toBytes(output);
  return output.length === 0 ? '' : `${output.join(valuesOf(report) === 'letters' ? '' : '\n')}\n`;
}

/**
 * The report with only the start of its output, which is still more than a message holds. Escaping all of a long text
 * would stall the bot.
 */
export function withShortOutput(report: Report): Report {
  return { ...report, output: firstBytes(report.output, SHORT_OUTPUT) };
}

/** The first bytes as numbers, for output whose start needed escapes and so may not have been meant as text. */
export function bytesLine(report: Report): string | undefined {
  const { output } = withShortOutput(report);
  if (!printsText(report) || outputLine(report, output) === textOf(output)) return undefined;
  return `Bytes that text cannot show are written as escapes. As numbers: ${output.slice(0, 24).join(' ')}${output.length > 24 ? ' …' : ''}`;
}

function unitOf(report: Report): string {
  return printsText(report) ? 'byte' : 'value';
}

export function resultLines({ results }: Report): string[] {
  return results.map(({ name, value }) => `${name} = ${value}`);
}

export function languageLabel(report: Report): string | undefined {
  const name = languageOf(report)?.name;
  return name && `${name}${report.detected ? ' (detected)' : ''}${report.asNumbers ? ', on numbers' : ''}`;
}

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
    shortened(outputLine(report, printed).replaceAll('\n', '\\n'), 80) +
    (printedCount > printed.length ? ` … (${counted(printedCount, unitOf(report))})` : '');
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
export function capAdvice(report: Report, { name, highest, beyond }: StepOption): string | undefined {
  const { status, steps, output, loop } = report;
  if (status !== 'output-limit' && status !== 'step-limit') return undefined;
  const isSteps = status === 'step-limit';
  const cap = isSteps ? `step cap of ${grouped(steps)}` : `output cap of ${counted(output.length, unitOf(report))}`;
  const raise = steps < highest ? `Raise it with ${name}, up to ${grouped(highest)}.` : 'That is the highest there is.';
  return [`Stopped at the ${cap}.`, ...(loop ? [] : [isSteps && raise, beyond])].filter(Boolean).join(' ');
}

/** Whether a run failed, or gives reason to think that it did not do what was meant. */
export function wentWrong({ status, output, results, fix }: Report): boolean {
  return status !== 'halted' || fix !== undefined || output.length + results.length === 0;
}
