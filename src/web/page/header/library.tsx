import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Puzzle } from '../../../formats/puzzle.js';
import type { LanguageId } from '../../../machines/contract.js';
import { LANGUAGES } from '../../../machines/registry.js';
import { EXAMPLES, exerciseFor, lessonsIn, PUZZLES } from '../content.js';
import { Dialog } from '../controls/dialog.js';
import { draftForExercise, draftOf } from '../work/choose.js';
import type { Draft } from '../work/draft.js';
import { solvedIds } from '../work/solved.js';
import { Yours } from './yours.js';

interface Props {
  readonly current: Draft;
  open(draft: Draft): void;
  close(): void;
}

interface Item {
  readonly title: string;
  readonly detail: string;
  draft(): Draft;
}

const SHELVES = { course: 'Course', examples: 'Examples', puzzles: 'Puzzles', yours: 'Yours' };
type Shelf = keyof typeof SHELVES;

function itemsOn(shelf: Exclude<Shelf, 'yours'>, language: LanguageId): Item[] {
  const solved = solvedIds();
  const exercise = (puzzle: Puzzle, detail: string): Item => ({
    title: puzzle.title,
    detail: solved.has(puzzle.id) ? `✓ ${detail}` : detail,
    draft: () => draftForExercise(puzzle, language),
  });
  switch (shelf) {
    case 'course':
      return lessonsIn(language).map(({ puzzle, number }) => exercise(puzzle, `Lesson ${number}`));
    case 'puzzles':
      return PUZZLES.filter(({ languages }) => languages.includes(language)).map((one) =>
        exercise(one, '★'.repeat(one.difficulty)),
      );
    default:
      return EXAMPLES.filter((one) => one.language === language).map((one) => ({
        title: one.title,
        detail: one.name,
        draft: () => draftOf(one, one.title),
      }));
  }
}

export function Library({ current, open, close }: Props): JSX.Element {
  const { id: language, name, overview } = LANGUAGES[current.language];
  const exercise = exerciseFor(current.exercise);
  const [shelf, setShelf] = useState<Shelf>(exercise && !exercise.lesson ? 'puzzles' : 'course');
  const pick = (draft: Draft): void => {
    open(draft);
    close();
  };
  return (
    <Dialog title={`${name} library`} close={close}>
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
      {shelf === 'yours' ? (
        <Yours current={current} pick={pick} />
      ) : (
        <>
          <p class="muted">{overview}</p>
          <ul class="shelf">
            {itemsOn(shelf, language).map(({ title, detail, draft }) => (
              <li key={title}>
                <button type="button" onClick={() => pick(draft())}>
                  <span>{title}</span>
                  <span class="muted">{detail}</span>
                </button>
              </li>
            ))}
          </ul>
        </>
      )}
    </Dialog>
  );
}
