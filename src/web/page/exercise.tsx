import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { answerKey } from '../../puzzles/judge.js';
import { isAccepted } from '../../puzzles/scoring.js';
import { examplesKey, howToAnswer, limitsText, showAnswers, showInput } from '../../puzzles/statement.js';
import { exampleLines, summary, testMarks } from '../../puzzles/verdict.js';
import type { Verdict } from '../../records/verdict.js';
import { errorLine } from '../../render/run-text.js';
import { errands, messageFor } from './ask.js';
import { type Exercise, exampleInput, exercisesIn } from './content.js';
import { type Draft, draftForExercise, markSolved } from './drafts.js';

interface Props {
  readonly exercise: Exercise;
  readonly draft: Draft;
  change(changes: Partial<Draft>): void;
  open(draft: Draft): void;
  /** The editor, which stands between the task and its check. */
  readonly children: ComponentChildren;
}

/** Lessons use no Markdown but code and bold. */
function Marked({ text }: { text: string }): JSX.Element {
  const parts = text.split(/`([^`]+)`|\*\*([^*]+)\*\*/);
  return (
    <>
      {parts.map((part, index) =>
        index % 3 === 0 ? part : part && (index % 3 === 1 ? <code key={part}>{part}</code> : <b key={part}>{part}</b>),
      )}
    </>
  );
}

function VerdictView({ verdict, exercise: { puzzle, lesson } }: { verdict: Verdict; exercise: Exercise }): JSX.Element {
  const { rejection, failedExample } = verdict;
  const error = rejection ?? failedExample?.error;
  const isRight = isAccepted(verdict);
  return (
    <div class={isRight ? 'message good' : 'message bad'}>
      <p>{lesson ? (isRight ? 'That works!' : 'Not yet.') : summary(verdict, puzzle, 'practice')}</p>
      {failedExample && <pre>{exampleLines(failedExample)}</pre>}
      {!isRight && !rejection && !failedExample && <pre>{testMarks(verdict, puzzle, 'practice')}</pre>}
      {error && (
        <p>
          {errorLine(error)} {error.hint}
        </p>
      )}
    </div>
  );
}

export function ExerciseCard({ exercise, draft, change, open, children }: Props): JSX.Element {
  const { puzzle, lesson } = exercise;
  const { language, source } = draft;
  const hints = lesson?.hints ?? puzzle.hints ?? [];
  const [hintsShown, setHintsShown] = useState(0);
  const [checked, setChecked] = useState<{ source: string; verdict: Verdict | string }>();
  const verdict = checked?.source === source ? checked.verdict : undefined;
  const answers = useMemo(() => puzzle.examples.map(answerKey(puzzle)), [puzzle]);
  const all = exercisesIn(language);
  const next = all[all.indexOf(puzzle) + 1];
  const isRight = typeof verdict === 'object' && isAccepted(verdict);

  const card = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (checked || hintsShown > 0) card.current?.scrollIntoView({ block: 'nearest' });
  }, [checked, hintsShown]);

  const check = async (): Promise<void> => {
    setChecked({ source, verdict: 'Checking…' });
    const judged = await errands.ask('judge', draft, puzzle).catch(messageFor);
    setChecked({ source, verdict: judged });
    if (typeof judged === 'string') return;
    if (isAccepted(judged)) markSolved(puzzle.id);
    // The timeline then shows the run that went wrong.
    if (judged.failedExample) change({ input: exampleInput(puzzle, language, judged.failedExample.number - 1) });
  };

  return (
    <>
      <section class="card" aria-label="Task">
        <div class="bar">
          <h2>
            {lesson ? `Lesson ${lesson.number}: ${lesson.title}` : `${puzzle.title} ${'★'.repeat(puzzle.difficulty)}`}
          </h2>
          <span class="badge" title="Judged in this browser. It counts nowhere.">
            Practice
          </span>
        </div>
        {lesson && (
          <>
            <p>
              <Marked text={lesson.idea} />
            </p>
            <pre>{lesson.demo.source}</pre>
          </>
        )}
        <p class="task">{lesson ? <Marked text={lesson.task} /> : puzzle.statement}</p>
        <div class="values">
          {puzzle.examples.map(({ input }, index) => (
            <button
              key={input}
              type="button"
              class="value"
              title="Run on this example"
              onClick={() => change({ input: exampleInput(puzzle, language, index) })}
            >
              {input ? `${showInput(puzzle, input, 200)} → ` : 'prints '}
              {showAnswers(puzzle, answers[index], 60)}
            </button>
          ))}
        </div>
        {!lesson && (
          <p class="muted">
            It {howToAnswer(puzzle, language, answers[0][0])}. {examplesKey(puzzle, answers)} {limitsText(puzzle)}
          </p>
        )}
      </section>
      {children}
      <section class="card" aria-label="Check" ref={card}>
        {hints.slice(0, hintsShown).map((hint) => (
          <p key={hint} class="message">
            {lesson ? <Marked text={hint} /> : hint}
          </p>
        ))}
        {lesson && hintsShown > lesson.hints.length && <pre>{lesson.solution}</pre>}
        <div class="verdict" aria-live="polite">
          {typeof verdict === 'object' ? (
            <VerdictView verdict={verdict} exercise={exercise} />
          ) : (
            verdict && <p class="message">{verdict}</p>
          )}
        </div>
        <div class="buttons">
          <button type="button" class={isRight ? '' : 'main'} onClick={check}>
            Check
          </button>
          {hintsShown < hints.length + Number(lesson !== undefined) && (
            <button type="button" onClick={() => setHintsShown(hintsShown + 1)}>
              {hintsShown < hints.length ? 'Hint' : 'Solution'}
            </button>
          )}
          {next && (
            <button type="button" class={isRight ? 'main' : ''} onClick={() => open(draftForExercise(next, language))}>
              Next
            </button>
          )}
        </div>
      </section>
    </>
  );
}
