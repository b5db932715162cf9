import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { counted, grouped } from '../../../common/words.js';
import type { Puzzle } from '../../../formats/puzzle.js';
import type { LanguageId } from '../../../machines/contract.js';
import { isAccepted, passed } from '../../../puzzles/scoring.js';
import { errorLine } from '../../../render/run-text.js';
import type { Checked, FailedTest } from '../../protocol.js';
import { judge, messageFor } from '../ask.js';
import { type Exercise, exerciseFor, exercisesIn, testInput } from '../content.js';
import { useShortcuts } from '../controls/keys.js';
import { draftForExercise } from '../work/choose.js';
import type { Draft } from '../work/draft.js';
import { markSolved, solvedIds } from '../work/solved.js';
import type { Edits } from '../work/use-edits.js';

interface Props {
  readonly exercise: Exercise;
  readonly edits: Edits;
  open(draft: Draft): void;
  /** Called once the test that `source` fails is the input. */
  onFail(source: string): void;
}

/** After this long, the Check button becomes Stop. Any sooner, a double tap would stop the check. */
const STOPPABLE_MS = 700;

function failureText({ name, verdict, detail = '' }: FailedTest, { steps, match }: Puzzle): string {
  if (verdict === 'runtime-error') return `${name} ends in an error. ${detail}`;
  if (verdict !== 'step-limit') return `${name} gets the wrong answer. ${detail}`;
  return `${name} does not ${match === 'prefix' ? 'print it all' : 'halt'} within ${counted(steps, 'step')}.`;
}

function verdictText({ verdict, failed }: Checked, { puzzle, lesson }: Exercise, language: LanguageId): string {
  const { rejection, packFault, total, size, steps } = verdict;
  if (rejection) return `Not run. ${errorLine(rejection)}`;
  // The judge skips the rest of a slow solution's tests once its score is settled, and a count would then mislead.
  const hasCount = !lesson && !verdict.tests.includes('skipped');
  if (failed)
    return `${hasCount ? `Passed ${passed(verdict)} of ${total}.` : 'Not yet.'} ${failureText(failed, puzzle)}`;
  if (packFault || lesson) return packFault ?? 'That works!';
  const par = puzzle.par?.[language] ?? size;
  const against = size === par ? 'on par' : `${grouped(Math.abs(size - par))} ${size < par ? 'under' : 'over'} par`;
  return `Accepted: ${counted(total, 'test')} passed. Size ${grouped(size)}, ${against}. ${counted(steps, 'step')}.`;
}

export function Check({ exercise, edits: { draft, change }, open, onFail }: Props): JSX.Element {
  const { puzzle } = exercise;
  const { language, source } = draft;
  const [said, say] = useState<{ source: string; text: string; isRight?: boolean }>();
  const [isChecking, setChecking] = useState(false);
  const [isStoppable, setStoppable] = useState(false);
  const shown = said?.source === source ? said : undefined;
  const all = exercisesIn(language);
  const next = all.at(all.indexOf(puzzle) + 1);

  const latest = useRef(source);
  latest.current = source;
  useLayoutEffect(() => () => judge.stop(), []);

  const check = async (): Promise<void> => {
    if (isChecking) return;
    setChecking(true);
    const timer = setTimeout(setStoppable, STOPPABLE_MS, true);
    try {
      const checked = await judge.ask('check', { language, source, input: '' }, puzzle);
      const { verdict, failed } = checked;
      say({ source, text: verdictText(checked, exercise, language), isRight: isAccepted(verdict) });
      if (isAccepted(verdict)) markSolved(puzzle.id);
      if (latest.current !== source || verdict.rejection) return;
      change({ failedTest: failed, ...(failed && { input: testInput(puzzle, language, failed.input) }) });
      if (failed) onFail(source);
    } catch (error) {
      say({ source, text: messageFor(error) });
    } finally {
      clearTimeout(timer);
      setChecking(false);
      setStoppable(false);
    }
  };
  useShortcuts({ 'Ctrl-Enter': check });

  const idle = solvedIds().has(puzzle.id)
    ? 'Solved earlier. Check judges the program as it is now.'
    : 'Practice: it is judged in this browser, and counts nowhere.';
  const tone = isChecking || shown?.isRight === undefined ? 'muted' : shown.isRight ? 'good' : 'bad';
  return (
    <section class="card check" aria-label="Check">
      <p class={`verdict ${tone}`} aria-live="polite">
        {isChecking ? 'Checking…' : (shown?.text ?? idle)}
      </p>
      <button
        type="button"
        class={shown?.isRight ? undefined : 'main'}
        title="Ctrl-Enter"
        onClick={isStoppable ? () => judge.stop() : check}
      >
        {isStoppable ? 'Stop' : 'Check'}
      </button>
      {next && (
        <button
          type="button"
          class={shown?.isRight ? 'main' : undefined}
          onClick={() => open(draftForExercise(next, language))}
        >
          Next {exerciseFor(next.id)?.lesson ? 'lesson' : 'puzzle'}
        </button>
      )}
    </section>
  );
}
