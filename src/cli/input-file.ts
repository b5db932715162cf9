import { fstatSync } from 'node:fs';
import { attempt, ProblemError } from '../common/problem.js';
import type { Request } from '../formats/request.js';
import { decodeFile } from '../intake/encoding.js';
import type { Limits } from '../jobs/limits.js';
import { LANGUAGES } from '../machines/registry.js';
import type { Report } from '../machines/report.js';
import { sizeProblem } from '../machines/run.js';
import { textOf } from '../machines/text.js';
import { readBytes } from './io.js';

/** The file of `--input-file`. How it is read depends on the language, which is only known later. */
export interface InputFile {
  /** As text in any usual encoding, for the intake. Undefined if it is binary. */
  readonly text: string | undefined;
  /** Sets a request's input to the file's exact bytes if its language reads text. Others throw on a binary file. */
  into(request: Request): Request;
}

export async function readInputFile(path: string, { maxBytes }: Limits): Promise<InputFile> {
  const bytes = await readBytes(path, maxBytes);
  if (!bytes) throw new ProblemError(sizeProblem('input', maxBytes));
  const decoded = attempt(() => decodeFile(bytes, path === '-' ? 'standard input' : path));
  return {
    text: decoded.ok ? decoded.value : undefined,
    into(request) {
      if (LANGUAGES[request.language].values === 'text')
        return { ...request, input: textOf(bytes), origins: { source: request.origins?.source } };
      if (!decoded.ok) throw new ProblemError(decoded.problem);
      return request;
    },
  };
}

/** A note on how to give input, for a run that ran out of it, or that ignored what was piped in. */
export function inputFileNote({ ranOutOfInput }: Report, mayBePiped: boolean): string | undefined {
  const how = 'Input comes from --input or --input-file, and --input-file - reads standard input.';
  if (ranOutOfInput) return how;
  // Running out is not the only sign: in Azimuth a register that gets no input just holds 0.
  return mayBePiped && isPiped() ? `What was piped in was not used as input. ${how}` : undefined;
}

function isPiped(): boolean {
  try {
    return fstatSync(0).isFIFO();
  } catch {
    return false;
  }
}
