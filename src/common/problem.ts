/** A stretch of text, in UTF-16 offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Edit extends Span {
  readonly text: string;
}

/** A change that is likely to mend a program. It is only ever offered, and made when a person asks for it. */
export interface Fix {
  /** What the fix does, worded to follow "Fix:", such as `change “lop” to “loop”`. */
  readonly label: string;
  /** The changes to the source. They do not overlap. */
  readonly edits: readonly Edit[];
  /** A new input, if the fix replaces the run's input too. */
  readonly input?: string;
}

/** Something wrong with a user's program or input, as opposed to a bug of ours. */
export interface Problem {
  readonly code: string;
  readonly message: string;
  readonly hint?: string;
  readonly span?: Span;
  readonly fix?: Fix;
}

export type Advice = Pick<Problem, 'hint' | 'fix'>;

export class ProblemError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

export type Attempt<T> = { readonly ok: true; readonly value: T } | { readonly ok: false; readonly problem: Problem };

export function reject(code: string, message: string, { span, hint, fix }: Advice & Pick<Problem, 'span'> = {}): never {
  throw new ProblemError({ code, message, span, hint, fix });
}

/** Turns a user's mistake into a value. Any other exception is a bug and keeps flying. */
export function attempt<T>(action: () => T): Attempt<T> {
  try {
    return { ok: true, value: action() };
  } catch (error) {
    if (error instanceof ProblemError) return { ok: false, problem: error.problem };
    throw error;
  }
}

/** A request that could mean several things. Where a person can be asked, it is made again with their choice. */
export class ChoiceError extends ProblemError {
  constructor(
    problem: Problem,
    readonly choices: readonly { readonly label: string; readonly value: string }[],
  ) {
    super(problem);
  }
}
