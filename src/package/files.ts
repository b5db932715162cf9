/**
 * A file of the installed package, by its path from the root. This module stands two folders deep in the source,
 * in the compiled code and in the bundle alike.
 */
export function packageFile(path: string): URL {
  return new URL(`../../${path}`, import.meta.url);
}
