import { shortened } from '../common/words.js';

export interface Flaw {
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

/** For example `tests[2].input`, counting from 1 as people do. */
export function fieldName(path: readonly PropertyKey[]): string {
  return path
    .map((part) => (typeof part === 'number' ? `[${part + 1}]` : `.${shortened(String(part), 24)}`))
    .join('')
    .slice(1);
}
