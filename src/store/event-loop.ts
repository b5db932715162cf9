// SQLite answers on the main thread, and awaiting its answer gives the event loop no chance to handle anything else.
// So work that grows with a contest is cut into pieces, and lets others run before each piece.

const waiting: (() => void)[] = [];

function releaseOne(): void {
  waiting.shift()?.();
  if (waiting.length > 0) setImmediate(releaseOne);
}

/**
 * Resolves in a later pass of the event loop. Each pass goes to one caller, so that the pieces of 40 callers do not add
 * up to one long stall. Do not call it in a transaction, which would keep SQLite's one connection from everybody else.
 */
export function letOthersRun(): Promise<void> {
  return new Promise((resolve) => {
    if (waiting.push(resolve) === 1) setImmediate(releaseOne);
  });
}

const LONG_PASS_MS = 15;
let firstCallOfPassAt: number | undefined;

/** Waits for the event loop's next pass if the current one has gone on for long. Otherwise it resolves at once. */
export async function letOthersRunIfLate(): Promise<void> {
  if (firstCallOfPassAt !== undefined && performance.now() - firstCallOfPassAt > LONG_PASS_MS)
    await new Promise((resolve) => setImmediate(resolve));
  if (firstCallOfPassAt !== undefined) return;
  firstCallOfPassAt = performance.now();
  setImmediate(() => {
    firstCallOfPassAt = undefined;
  });
}
