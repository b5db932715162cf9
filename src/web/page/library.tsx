import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { LanguageId } from '../../machines/contract.js';
import { LANGUAGES } from '../../machines/registry.js';
import type { Puzzle } from '../../records/puzzle.js';
import { EXAMPLES, LESSONS, PUZZLES } from './content.js';
import { Dialog } from './dialog.js';
import { type Draft, deleteDraft, draftForExercise, draftOf, solvedIds, storedDrafts } from './drafts.js';
import { IconButton } from './icon-button.js';

interface Props {
  readonly current: Draft;
  open(draft: Draft): void;
  close(): void;
}

interface Item {
  readonly title: string;
  readonly detail: string;
  draft(): Draft;
  /** Set for a program that the user wrote. */
  readonly stored?: Draft;
}

const SHELVES = { course: 'Course', examples: 'Examples', puzzles: 'Puzzles', yours: 'Yours' };
type Shelf = keyof typeof SHELVES;

function itemsOn(shelf: Shelf, language: LanguageId): Item[] {
  const solved = solvedIds();
  const exercise = (puzzle: Puzzle, detail: string): Item => ({
    title: puzzle.title,
    detail: solved.includes(puzzle.id) ? `✓ ${detail}` : detail,
    draft: () => draftForExercise(puzzle, language),
  });
  switch (shelf) {
    case 'course':
      return LESSONS.filter((one) => one.language === language).map(({ puzzle, number }) =>
        exercise(puzzle, `Lesson ${number}`),
      );
    case 'puzzles':
      return PUZZLES.filter(({ languages }) => languages.includes(language)).map((one) =>
        exercise(one, '★'.repeat(one.difficulty)),
      );
    case 'examples':
      return EXAMPLES.filter((one) => one.language === language).map((one) => ({
        title: one.title,
        detail: one.name,
        draft: () => draftOf(one, one.title),
      }));
    default:
      return storedDrafts()
        .filter((one) => !one.exercise)
        .map((stored) => ({
          title: stored.title,
          detail: `${LANGUAGES[stored.language].name}, ${new Date(stored.savedAt).toLocaleString([], { dateStyle: 'short', timeStyle: 'short' })}`,
          draft: () => stored,
          stored,
        }));
  }
}

export function Library({ current, open, close }: Props): JSX.Element {
  const { id: language, name, overview } = LANGUAGES[current.language];
  const [shelf, setShelf] = useState<Shelf>('course');
  const [, setDeleted] = useState('');
  const pick = (draft: Draft): void => {
    open(draft);
    close();
  };
  const remove = (stored: Draft): void => {
    if (!confirm(`Delete “${stored.title}”?`)) return;
    deleteDraft(stored);
    setDeleted(stored.id);
  };
  return (
    <Dialog title={`${name} library`} close={close}>
      <p class="muted">{overview}</p>
      <div class="bar">
        <div class="segments">
          {(Object.keys(SHELVES) as Shelf[]).map((one) => (
            <button key={one} type="button" aria-pressed={one === shelf} onClick={() => setShelf(one)}>
              {SHELVES[one]}
            </button>
          ))}
        </div>
        <button type="button" onClick={() => pick(draftOf({ language, source: '', input: '' }, 'Untitled'))}>
          New program
        </button>
      </div>
      <ul class="shelf">
        {itemsOn(shelf, language).map(({ title, detail, draft, stored }) => (
          <li key={stored?.id ?? title}>
            <button type="button" onClick={() => pick(draft())}>
              <span>{title}</span>
              <span class="muted">{detail}</span>
            </button>
            {stored && (
              <IconButton
                icon="close"
                label={`Delete ${title}`}
                onClick={stored.id !== current.id && (() => remove(stored))}
              />
            )}
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
