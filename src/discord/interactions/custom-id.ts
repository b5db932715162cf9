const MAX_LENGTH = 100;

/** A custom id is a handler's name and its arguments. Nothing else is kept, so it works after a restart. */
export function customId(name: string, ...args: readonly (string | number)[]): string {
  return [name, ...args].join(':');
}

/** A suffix tells apart ids that mean the same to their handler, as in `edit:abc~1f3a`. It is cut to fit. */
export function withSuffix(id: string, suffix: string): string {
  return `${id}~${suffix}`.slice(0, MAX_LENGTH);
}

export function parseCustomId(id: string): { name: string; args: string[] } {
  const [name, ...args] = id.replace(/~[\w-]*$/, '').split(':');
  return { name, args };
}
