// SQLite answers on the main thread, and awaiting its answer does not let the event loop turn. So work that grows with
// a contest is cut into pieces, and waits for a turn before each.

const waiting: (() => void)[] = [];

function releaseOne(): void {
  waiting.shift()?.();
  if (waiting.length > 0) setImmediate(releaseOne);
}

/**
 * Resolves in a later turn of the event loop. Each turn goes to one caller, so that the pieces of 40 callers do not add
 * up to one long stall. Do not call it in a transaction, which would keep SQLite's one connection from everybody else.
 */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (waiting.push(resolve) === 1) setImmediate(releaseOne);
  });
}

const LONG_TURN_MS = 15;
let firstCallOfTurnAt: number | undefined;

/** Lets the event loop turn if it has not done so since a call some time ago. Otherwise it resolves at once. */
export async function pauseIfTurnIsLong(): Promise<void> {
  if (firstCallOfTurnAt !== undefined && performance.now() - firstCallOfTurnAt > LONG_TURN_MS)
    await new Promise((resolve) => setImmediate(resolve));
  if (firstCallOfTurnAt !== undefined) return;
  firstCallOfTurnAt = performance.now();
  setImmediate(() => {
    firstCallOfTurnAt = undefined;
  });
}
