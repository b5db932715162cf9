import { reject } from '../../common/problem.js';
import { shortened } from '../../common/words.js';
import { isSameSource, type Request } from '../../formats/request.js';
import { LANGUAGE_IDS, type LanguageId } from '../../machines/contract.js';
import { LANGUAGES, languageNamed } from '../../machines/registry.js';
import { courseFor, findLesson, type Lesson } from '../../package/course.js';
import { builtInPuzzles } from '../../package/library.js';
import { isAccepted } from '../../puzzles/scoring.js';
import { solvedBy } from '../../store/boards.js';
import { deleteDraft } from '../../store/drafts.js';
import { unlessForgotten } from '../../store/erasures.js';
import { noteProgress, type Progress, progressOf } from '../../store/progress.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import type { Click, Command } from '../interactions/handlers.js';
import { inPlace } from '../interactions/send-answer.js';
import { type Button, button, menu, row } from '../messages/components.js';
import { codeBlock, lines } from '../messages/markdown.js';
import type { Reply, Row } from '../messages/reply.js';
import { CHANGE_BOARD } from '../programs/board-form.js';
import { asTypedIn, languageOption } from '../programs/code-input.js';
import { debugView } from '../programs/debug.js';
import { cheatSheetButton, START } from '../programs/learning-buttons.js';
import { numberArg, present } from '../programs/view.js';
import { debugButton, explainAttempt, fixButton, tryExamples } from '../puzzles/attempt.js';
import { showButton } from '../puzzles/buttons.js';
import { listPuzzlesButton } from '../puzzles/list.js';
import { puzzleLine } from '../puzzles/statement.js';
import { boardId, editId, handInId, loopHandlers, waysToEdit } from '../puzzles/task.js';
import { currentWork, type Task, type Work } from '../puzzles/work.js';
import { hintsText, lessonHeading, lessonText, taskText } from './lesson-text.js';
import { hintsShownIn, isPassed, placeInCourse } from './progress.js';

const SOLVE = 'solve';

export function lessonButton(label: string, { id }: Lesson): Button {
  return button(label, customId(lessonClick.name, id), { style: 'main' });
}

/** Tries a stored run's code as the answer to a lesson. */
export function handInButton({ id }: Lesson, runId: string): Button {
  return button('Hand it in', handInId(SOLVE, { key: id }, runId), { style: 'main' });
}

interface LessonTask extends Task {
  readonly lesson: Lesson;
}

function taskFor(id: string): LessonTask {
  const lesson = findLesson(id) ?? reject('unknown-lesson', 'That lesson is gone. /learn opens the course.');
  return {
    lesson,
    key: lesson.id,
    puzzle: lesson.puzzle,
    brief: taskText(lesson),
    isLesson: true,
    hasOneLanguage: true,
  };
}

/** @param under the handler that shows the hint: under the lesson, or under a failed attempt */
function hintButton({ id, hints }: Lesson, shown: number, under: Click): Button | false {
  return (
    shown <= hints.length && button(shown < hints.length ? 'Hint' : 'Solution', customId(under.name, id, shown + 1))
  );
}

function startOverButton({ id }: Lesson): Button {
  return button('Start over', customId(startOverClick.name, id));
}

function courseMenu(language: LanguageId, progress: readonly Progress[]): Row {
  const others = LANGUAGE_IDS.filter((other) => other !== language);
  return menu(courseMenuClick.name, 'Another lesson or language', [
    ...others.map((id) => ({ value: id, label: `Learn ${LANGUAGES[id].name}`, description: LANGUAGES[id].brief })),
    ...courseFor(language).map((lesson) => ({
      value: lesson.id,
      label: `${isPassed(lesson, progress) ? '✓' : `${lesson.number}.`} ${lesson.title}`,
    })),
  ]);
}

async function noteSeen(
  { id }: Lesson,
  context: Context,
  changes: Partial<Pick<Progress, 'hints_shown' | 'is_passed'>>,
): Promise<void> {
  await unlessForgotten(context, (trx) => noteProgress(trx, context.userId, id, { seen_at: Date.now(), ...changes }));
}

async function lessonReply(task: LessonTask, context: Context, hints?: number): Promise<Reply> {
  const { db, userId } = context;
  const { lesson } = task;
  await noteSeen(lesson, context, hints === undefined ? {} : { hints_shown: hints });
  const progress = await progressOf(db, userId);
  const shown = hintsShownIn(progress, lesson);
  const isGrid = LANGUAGES[lesson.language].squaresIn !== undefined;
  const needsBoard = lesson.edit === 'board';
  const { source } = asTypedIn((await currentWork(task, context)).code);
  return {
    content: lines(lessonText(lesson, shown), 'Your code:', codeBlock(shortened(source, 400), lesson.language)),
    rows: [
      row(
        button('Edit', editId(SOLVE, task), { style: needsBoard ? 'plain' : 'main' }),
        isGrid && button(CHANGE_BOARD, boardId(SOLVE, task), { style: needsBoard ? 'main' : 'plain' }),
        hintButton(lesson, shown, lessonClick),
        button('Step through the example', customId(demoClick.name, lesson.id)),
      ),
      row(
        cheatSheetButton(lesson.language),
        (shown > 0 || !isSameSource(source, lesson.start)) && startOverButton(lesson),
      ),
      courseMenu(lesson.language, progress),
    ],
  };
}

async function endReply(language: LanguageId, { db, userId }: Context): Promise<Reply> {
  const solved = await solvedBy(db, { userId });
  const easiest = builtInPuzzles()
    .filter(({ id, languages }) => languages.includes(language) && !solved.has(id))
    .slice(0, 3);
  return {
    content: lines(
      `🎓 **You have finished the ${LANGUAGES[language].name} course.** These puzzles are a good start:`,
      ...easiest.map(puzzleLine),
    ),
    rows: [
      row(
        ...easiest.map((puzzle, index) =>
          showButton(puzzle.title, { puzzle }, { style: index === 0 ? 'main' : 'plain' }),
        ),
        listPuzzlesButton('All puzzles', language),
      ),
      courseMenu(language, await progressOf(db, userId)),
    ],
  };
}

/** @param withHint whether to show one more hint than the person has seen, short of the solution */
async function nextReply(
  language: LanguageId | undefined,
  context: Context,
  { from, withHint }: { from?: Lesson; withHint?: boolean } = {},
): Promise<Reply> {
  const progress = await progressOf(context.db, context.userId);
  const place = placeInCourse(progress, language, from);
  if (!place.lesson) return endReply(place.language, context);
  const shown = hintsShownIn(progress, place.lesson);
  const hints = withHint && shown < place.lesson.hints.length ? shown + 1 : undefined;
  return lessonReply(taskFor(place.lesson.id), context, hints);
}

function waysBack(task: LessonTask): Request['backTo'] {
  return [
    ...waysToEdit(SOLVE, task, task.lesson.language),
    { label: 'Back to the lesson', id: customId(lessonClick.name, task.key) },
  ];
}

async function attemptReply(task: LessonTask, work: Work, context: Context): Promise<Reply> {
  const { db, userId } = context;
  const { lesson } = task;
  const judged = await tryExamples(task, work, context);
  if (isAccepted(judged.verdict)) {
    await noteSeen(lesson, context, { is_passed: 1 });
    const next = await nextReply(lesson.language, context, { from: lesson });
    return { ...next, content: `✅ **That works!** You have passed “${lesson.title}”.\n\n${next.content}` };
  }
  const explanation = await explainAttempt(task, judged, { backTo: waysBack(task) }, context);
  const shown = hintsShownIn(await progressOf(db, userId), lesson);
  return {
    content: lines(
      lessonHeading(lesson),
      `🎯 ${lesson.task}`,
      '❌ Not yet.',
      explanation.text,
      hintsText(lesson, shown),
    ),
    files: explanation.files,
    rows: [
      row(fixButton(SOLVE, task, explanation)),
      row(
        button('Edit', editId(SOLVE, task), { style: 'main' }),
        explanation.isGrid && button(CHANGE_BOARD, boardId(SOLVE, task)),
        hintButton(lesson, shown, attemptHintClick),
        debugButton(explanation, 'update'),
        button('Lesson', customId(lessonClick.name, lesson.id)),
      ),
      row(startOverButton(lesson), explanation.workbench),
    ],
  };
}

export const learnCommand: Command = {
  name: 'learn',
  define: () => ({
    description: 'Learn a language in a few short lessons',
    options: [languageOption('Where you left off, if you leave it out')],
  }),
  isPrivate: () => true,
  execute: ({ options }, context) => nextReply(languageNamed(options.getString('language')), context),
};

const startClick: Click = {
  name: START,
  execute: async (_, [language, hint], context) => ({
    ...(await nextReply(languageNamed(language), context, { withHint: hint !== undefined })),
    private: true,
  }),
};

const lessonClick: Click = {
  name: 'course',
  execute: async (interaction, [id, hints], context) =>
    inPlace(interaction, await lessonReply(taskFor(id), context, numberArg(hints))),
};

/** Starting over drops the draft and hides the hints, which speak of the starting code. A pass is kept. */
const startOverClick: Click = {
  name: 'reset',
  async execute(interaction, [id], context) {
    const task = taskFor(id);
    await deleteDraft(context.db, context.userId, task);
    return inPlace(interaction, await lessonReply(task, context, 0));
  },
};

const attemptHintClick: Click = {
  name: 'hint',
  async execute(interaction, [id, hints], context) {
    const task = taskFor(id);
    await noteSeen(task.lesson, context, { hints_shown: Number(hints) });
    return inPlace(interaction, await attemptReply(task, await currentWork(task, context), context));
  },
};

const courseMenuClick: Click = {
  name: 'courses',
  async execute(interaction, _, context) {
    const chosen = interaction.isStringSelectMenu() ? interaction.values[0] : '';
    const language = languageNamed(chosen);
    return inPlace(
      interaction,
      await (language ? nextReply(language, context) : lessonReply(taskFor(chosen), context)),
    );
  },
};

const demoClick: Click = {
  name: 'demo',
  async execute(interaction, [id], context) {
    const task = taskFor(id);
    const request = { ...task.lesson.demo, backTo: waysBack(task)?.slice(-1), isDemo: true };
    return inPlace(interaction, await present({ view: debugView, args: [] }, request, context));
  },
};

const loop = loopHandlers({ name: SOLVE, verb: 'Solve', find: async (_, id) => taskFor(id), attempt: attemptReply });

export const courseHandlers = {
  clicks: [startClick, lessonClick, startOverClick, attemptHintClick, courseMenuClick, demoClick, ...loop.clicks],
  forms: loop.forms,
};
