import { counted, fitting, shortened } from '../../common/words.js';
import type { Limits } from '../../jobs/limits.js';
import type { Report, ShownError } from '../../machines/report.js';
import {
  bytesLine,
  capAdvice,
  errorLine,
  languageLabel,
  loopLine,
  outputFile,
  outputLine,
  outputOfOneLap,
  printsText,
  resultLines,
  statusLine,
  wentWrong,
  withShortOutput,
} from '../../render/run-text.js';
import { codeBlock, footnote, lines, plain, ROOM } from '../messages/markdown.js';
import type { Reply, ReplyFile } from '../messages/reply.js';

const MAX_RESULTS_LENGTH = 500;

export function errorText(error: ShownError | undefined, isInput = false): string | undefined {
  if (!error) return undefined;
  return lines(
    `❌ ${plain(errorLine(error, isInput))}`,
    error.excerpt && codeBlock(error.excerpt),
    error.hint && `💡 ${plain(error.hint)}`,
  );
}

export function noteLines({ notes }: Pick<Report, 'notes'>): string {
  return lines(...notes.map((note) => footnote(`⚠️ ${plain(note)}`)));
}

/** Splits off the note on text that was left out of the program. It may explain a failure, so it is shown first. */
export function leftOutFirst<Own extends Pick<Report, 'notes' | 'hasLeftOut'>>(report: Own): [string | undefined, Own] {
  const [first, ...notes] = report.notes;
  return report.hasLeftOut ? [`⚠️ ${plain(first)}`, { ...report, notes, hasLeftOut: false }] : [undefined, report];
}

export function fixLine({ fix }: Pick<Report, 'fix'>): string | undefined {
  return fix && `🔧 Fix: ${plain(fix.label)}`;
}

/** What went wrong, then language, status and steps, then any notes. */
export function ending(whole: Report, limits: Limits): string {
  const [leftOut, report] = wentWrong(whole) ? leftOutFirst(whole) : [undefined, whole];
  const loop = loopLine(report);
  const advice = capAdvice(report, { name: 'the steps option', highest: limits.maxSteps });
  return lines(
    leftOut,
    errorText(report.error, report.status === 'input-error'),
    loop && `🔁 ${plain(loop)}`,
    advice && `⏱️ ${plain(advice)}`,
    footnote(statusLine(report)),
    noteLines(report),
    fixLine(report),
  );
}

/** Like {@link ending}, for a view that may have stopped in the middle of the run. */
export function endingAt(
  { report, isEnd, headline }: { report: Report; isEnd: boolean; headline: string },
  limits: Limits,
): string {
  return isEnd ? ending(report, limits) : lines(footnote(`${languageLabel(report)} · ${headline}`), noteLines(report));
}

export function reportReply(whole: Report, limits: Limits): Reply {
  const [leftOut, report] = wentWrong(whole) ? leftOutFirst(whole) : [undefined, whole];
  const bytes = bytesLine(report);
  const rest = lines(
    bytes && footnote(bytes),
    report.results.length > 0 && `Registers: ${plain(fitting(resultLines(report), ', ', MAX_RESULTS_LENGTH))}`,
    ending(report, limits),
  );
  const { text, files } = outputText(report, ROOM - lines(leftOut, rest).length);
  return { content: lines(leftOut, text, rest), files };
}

function outputText(report: Report, room: number): { text?: string; files?: ReplyFile[] } {
  const { output, status } = report;
  if (output.length === 0) return { text: status === 'halted' ? '*No output.*' : undefined };
  const short = withShortOutput(report);
  const whole = codeBlock(outputOfOneLap(short) ?? outputLine(short));
  if (whole.length <= room) return { text: whole };

  // A wall of digits helps nobody on a phone, so a cut output is cut well short of the limit.
  let left = Math.min(room - 100, 600);
  const files = [{ name: 'output.txt', data: outputFile(report) }];
  if (printsText(report)) {
    const more = `All ${counted(output.length, 'byte')} are in output.txt.`;
    return { text: lines(codeBlock(shortened(outputLine(short), Math.min(left, (room - 100) / 2))), more), files };
  }
  const firstCut = output.findIndex((value) => {
    left -= value.length + 1;
    return left < 0;
  });
  const shown = output.slice(0, Math.max(0, firstCut));
  const more = `${counted(output.length - shown.length, 'more value')}; all ${counted(output.length, 'value')} are in output.txt.`;
  return {
    text: lines(codeBlock(`${outputLine(report, shown)} …`), more),
    files,
  };
}
