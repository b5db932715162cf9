import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Heading } from '../../machines/grid.js';
import { LANGUAGES } from '../../machines/registry.js';
import type { Opening } from './address.js';
import { exerciseFor, programOf } from './content.js';
import { settled } from './editor/breakpoints.js';
import { Editor } from './editor/editor.js';
import { Check } from './exercise/check.js';
import { knownTests } from './exercise/expected.js';
import { Task } from './exercise/task.js';
import { InputOutput } from './run/input-output.js';
import { MachineState } from './run/machine.js';
import { Timeline } from './run/timeline.js';
import { useRun } from './run/use-run.js';
import { useAddress } from './use-navigation.js';
import { type Draft, isChanged, isInputOf } from './work/draft.js';
import { useEdits } from './work/use-edits.js';

/** The style sheets switch layout at these same sizes, so change both together. */
const SMALL_SCREEN = matchMedia('(max-width: 759px), (max-height: 539px)');

/**
 * What a person is doing. A small screen has no room for everything, so the task's whole text is shown only while
 * reading, and the palette only while editing. Watching the run leaves the room of both to the program.
 */
type Activity = 'reading' | 'editing' | 'watching';

/** One program with its run, and any task that it is for, on one screen. */
export function Workbench({ opening, open }: { opening: Opening; open(draft: Draft): void }): JSX.Element {
  const edits = useEdits(opening.draft);
  const { draft } = edits;
  useAddress(draft, opening);
  const exercise = exerciseFor(draft.exercise);
  const puzzle = exercise?.puzzle;
  const [activity, setActivity] = useState<Activity>(() =>
    exercise && !(SMALL_SCREEN.matches && isChanged(draft)) ? 'reading' : 'editing',
  );
  const switchTo = (next: Activity) => (): void => {
    if (SMALL_SCREEN.matches) setActivity(next);
  };

  const { language, source, input, asNumbers } = programOf(draft);
  const runsDown = LANGUAGES[language].startHeading === Heading.Down;
  const readsText = LANGUAGES[language].values === 'text' && !asNumbers;
  const { failedTest } = draft;
  const tests = useMemo(() => puzzle && knownTests(puzzle, language, failedTest), [puzzle, language, failedTest]);
  // Spaces matter only in text, so other input is tidied before it is looked up.
  const expected = tests?.get(readsText ? draft.input : draft.input.trim().replace(/[\s,]+/g, ' '));
  const leastPrinted = expected?.count;
  // A run that is known to be wrong gets more advice, which would be out of place once the program has been edited.
  const [failedSource, setFailedSource] = useState<string>();
  const isFailedTest = source === failedSource && isInputOf(failedTest, draft);
  const program = useMemo(
    () => ({ language, source, input, asNumbers, isFailedTest, leastPrinted }),
    [language, source, input, asNumbers, isFailedTest, leastPrinted],
  );
  const run = useRun(program, opening.step);
  const breakpoints = useMemo(
    () => settled({ language, source }, draft.breakpoints),
    [language, source, draft.breakpoints],
  );
  const showFailure = (failed: string): void => {
    setFailedSource(failed);
    run.goTo(Number.POSITIVE_INFINITY);
  };

  return (
    <main class={`workbench ${exercise ? 'solving' : 'free'} ${activity} ${runsDown ? 'tall' : ''}`}>
      <div class="column">
        {exercise && (
          <Task
            exercise={exercise}
            edits={edits}
            isFolded={activity !== 'reading'}
            fold={(isFolded) => setActivity(isFolded ? 'editing' : 'reading')}
          />
        )}
        <Editor edits={edits} breakpoints={breakpoints} run={run} open={open} onUse={switchTo('editing')} />
      </div>
      <div class="column">
        <div class="state">
          <InputOutput edits={edits} run={run} expected={expected} />
          <MachineState run={run} />
        </div>
        <Timeline run={run} breakpoints={breakpoints} onUse={switchTo('watching')} />
        {exercise && <Check exercise={exercise} edits={edits} open={open} onFail={showFailure} />}
      </div>
    </main>
  );
}
