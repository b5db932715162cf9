import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Lesson } from '../../../package/course.js';
import { answerKey } from '../../../puzzles/judge.js';
import { maxSizeIn } from '../../../puzzles/sizes.js';
import { examplesKey, howToAnswer, limitsText, showAnswers, showInput } from '../../../puzzles/statement.js';
import { demoLine } from '../../../render/demo.js';
import { type Exercise, testInput } from '../content.js';
import { Icon } from '../controls/icon-button.js';
import { SCROLLS } from '../controls/keys.js';
import { tell } from '../controls/notice.js';
import { isChanged, newExerciseDraft } from '../work/draft.js';
import { keepBeforeReplacing } from '../work/store.js';
import type { Edits } from '../work/use-edits.js';

interface Props {
  readonly exercise: Exercise;
  readonly edits: Edits;
  readonly isFolded: boolean;
  fold(isFolded: boolean): void;
}

/** Shows a lesson's text. The only Markdown that lessons use is `code`. */
function Marked({ text }: { text: string }): JSX.Element {
  return <>{text.split('`').map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part))}</>;
}

function Idea({ lesson: { idea, demo } }: { lesson: Lesson }): JSX.Element {
  const result = useMemo(() => demoLine(demo), [demo]);
  return (
    <>
      <p>
        <Marked text={idea} />
      </p>
      <div class="demo">
        <pre>{demo.source}</pre>
        <p class="muted">{result}</p>
      </div>
    </>
  );
}

function Examples({
  exercise: { puzzle, lesson },
  edits: { draft, change },
}: Pick<Props, 'exercise' | 'edits'>): JSX.Element {
  const answers = useMemo(() => puzzle.examples.map(answerKey(puzzle)), [puzzle]);
  return (
    <>
      <div class="examples">
        {puzzle.examples.map(({ input }, index) => {
          const typed = testInput(puzzle, draft.language, input);
          return (
            <button
              key={input}
              type="button"
              class={typed === draft.input ? 'value marked' : 'value'}
              title="Run on this example"
              onClick={() => change({ input: typed })}
            >
              {input ? `${showInput(puzzle, input, 200)} → ` : 'prints '}
              {showAnswers(puzzle, answers[index], 60)}
            </button>
          );
        })}
      </div>
      {!lesson && (
        <p class="muted">
          It {howToAnswer(puzzle, draft.language, answers[0][0])}. {examplesKey(puzzle, answers)}
          <br />
          {limitsText({ ...puzzle, scoring: undefined, max_size: maxSizeIn(puzzle, draft.language) })}
        </p>
      )}
    </>
  );
}

/** A lesson or a puzzle. Folded, it keeps only its task and the hints that were asked for. */
export function Task({ exercise, edits, isFolded, fold }: Props): JSX.Element {
  const { puzzle, lesson } = exercise;
  const { draft, change } = edits;
  const { hintsShown = 0 } = draft;
  const hints = lesson?.hints ?? puzzle.hints ?? [];
  const canStartOver = isChanged(draft) || hintsShown > 0;

  const text = useRef<HTMLDivElement>(null);
  const hintsBefore = useRef(hintsShown);
  useLayoutEffect(() => {
    const newest = text.current?.lastElementChild as HTMLElement | undefined;
    if (hintsShown > hintsBefore.current && newest) text.current?.scrollTo(0, newest.offsetTop);
    hintsBefore.current = hintsShown;
  }, [hintsShown]);

  // Starting over hides the hints too, as they speak of the starting code.
  const startOver = (): void => {
    const { source, input, breakpoints } = newExerciseDraft(puzzle, draft.language);
    keepBeforeReplacing(draft);
    change({ source, input, breakpoints, hintsShown: 0, failedTest: undefined });
    if (isChanged(draft)) tell('Started over. Undo brings your program back, and it is also under Yours.');
  };

  return (
    <section class="card exercise" aria-label="Task">
      <div class="bar">
        <h2>
          <button type="button" class="fold" aria-expanded={!isFolded} onClick={() => fold(!isFolded)}>
            <Icon name="step" />
            <span>
              {lesson ? `${lesson.number}. ${lesson.title}` : `${puzzle.title} ${'★'.repeat(puzzle.difficulty)}`}
            </span>
          </button>
        </h2>
        {hintsShown < hints.length + Number(lesson !== undefined) && (
          <button type="button" onClick={() => change({ hintsShown: hintsShown + 1 })}>
            {hintsShown < hints.length ? 'Hint' : 'Solution'}
          </button>
        )}
        <button type="button" aria-disabled={!canStartOver} onClick={canStartOver ? startOver : undefined}>
          Start over
        </button>
      </div>
      <div class="exercise-text" ref={text} {...SCROLLS}>
        {!isFolded && lesson && <Idea lesson={lesson} />}
        <p class="task">{lesson ? <Marked text={lesson.task} /> : puzzle.statement}</p>
        {!isFolded && <Examples exercise={exercise} edits={edits} />}
        {hints.slice(0, hintsShown).map((hint) => (
          <p key={hint} class="hint">
            {lesson ? <Marked text={hint} /> : hint}
          </p>
        ))}
        {lesson && hintsShown > hints.length && <pre class="hint">{lesson.solution}</pre>}
      </div>
    </section>
  );
}
