/** A custom id is a handler's name and its arguments. Nothing else is kept, so it works after a restart. */
export function customId(name: string, ...args: readonly (string | number)[]): string {
  return [name, ...args].join(':');
}

export function parseCustomId(id: string): { name: string; args: string[] } {
  const [name, ...args] = id.split(':');
  return { name, args };
}
