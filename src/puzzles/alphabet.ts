const MAX_CHARACTERS = 1000;

/**
 * The characters that a text such as `a-z0-9_` stands for. A hyphen that is first or last is itself. Undefined if a
 * range runs backwards, or they are too many.
 */
export function alphabetOf(letters: string): string[] | undefined {
  const characters: string[] = [];
  for (const [, first, last = first] of letters.matchAll(/(.)(?:-(.))?/gsu)) {
    const [from = 0, to = 0] = [first.codePointAt(0), last.codePointAt(0)];
    if (to < from || characters.length + to - from >= MAX_CHARACTERS) return undefined;
    for (let code = from; code <= to; code++) characters.push(String.fromCodePoint(code));
  }
  return characters;
}
