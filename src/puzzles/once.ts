/**
 * Wraps one slow piece of work, such as a run of a program, whose result is plain data and depends on `key` alone. The
 * caller may remember results, and may pause between pieces. Pieces must not be nested.
 */
export type Once = <T>(key: readonly unknown[], work: () => T) => T;

export const directly: Once = (_, work) => work();
