import type { SharedProgram } from '../../intake/link.js';
import type { LanguageId } from '../../machines/contract.js';
import { languageNamed } from '../../machines/registry.js';
import { LINE_BREAK } from '../../machines/source.js';
import type { Puzzle } from '../../records/puzzle.js';
import type { Breakpoints } from '../protocol.js';
import { EXAMPLES, exampleInput } from './content.js';

/** A program that somebody is working on. Each is stored by itself, so that two tabs do not overwrite each other. */
export interface Draft extends SharedProgram {
  readonly id: string;
  readonly title: string;
  /** The id of the lesson or puzzle that it is for. */
  readonly exercise?: string;
  readonly breakpoints: Breakpoints;
  readonly isText: boolean;
  readonly savedAt: number;
}

const PREFIX = 'runebox.1.';

function read<Stored>(key: string, storage: () => Storage = () => localStorage): Stored | undefined {
  try {
    return JSON.parse(storage().getItem(PREFIX + key) ?? '') as Stored;
  } catch {
    return undefined;
  }
}

/** False where storage is full or turned off. */
function write(key: string, value: unknown, storage: () => Storage = () => localStorage): boolean {
  try {
    storage().setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** Newest first. */
export function storedDrafts(): Draft[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(`${PREFIX}draft.`))
      .flatMap((key) => read<Draft>(key.slice(PREFIX.length)) ?? [])
      .filter(({ language }) => languageNamed(language))
      .sort((a, b) => b.savedAt - a.savedAt);
  } catch {
    return [];
  }
}

export function storeDraft(draft: Draft): boolean {
  write('current', draft.id, () => sessionStorage);
  return write(`draft.${draft.id}`, { ...draft, savedAt: Date.now() });
}

export function deleteDraft({ id }: Draft): void {
  localStorage.removeItem(`${PREFIX}draft.${id}`);
}

/** What this tab had open, or else what was worked on last. */
export function lastDraft(): Draft | undefined {
  const [id, all] = [read<string>('current', () => sessionStorage), storedDrafts()];
  return all.find((draft) => draft.id === id) ?? all[0];
}

/** A new draft, so that opening something never replaces any work, unless there is one just like it. */
export function draftOf({ language, source: given, input }: SharedProgram, title: string): Draft {
  const source = given.split(LINE_BREAK).join('\n');
  const isSame = (one: Draft): boolean =>
    !one.exercise && one.language === language && one.source === source && one.input === input;
  const id = crypto.getRandomValues(new Uint32Array(2)).join('-');
  const fresh = {
    id,
    title,
    language,
    source,
    input,
    breakpoints: { lines: [], squares: [] },
    isText: false,
    savedAt: 0,
  };
  return storedDrafts().find(isSame) ?? fresh;
}

export function draftForExercise(puzzle: Puzzle, language: LanguageId): Draft {
  const id = `${puzzle.id}.${language}`;
  const source = puzzle.start?.[language] ?? '';
  const fresh = draftOf({ language, source, input: exampleInput(puzzle, language, 0) }, puzzle.title);
  return read<Draft>(`draft.${id}`) ?? { ...fresh, id, title: puzzle.title, exercise: puzzle.id };
}

/** The latest program of one's own in a language, or else its first example. */
export function draftInLanguage(language: LanguageId): Draft {
  const [example] = EXAMPLES.filter((one) => one.language === language);
  return storedDrafts().find((one) => one.language === language && !one.exercise) ?? draftOf(example, example.title);
}

export function solvedIds(): string[] {
  return read<string[]>('solved') ?? [];
}

export function markSolved(id: string): void {
  write('solved', [...new Set([...solvedIds(), id])]);
}
