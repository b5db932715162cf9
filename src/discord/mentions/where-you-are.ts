import type { LanguageId } from '../../machines/contract.js';
import { LANGUAGES } from '../../machines/registry.js';
import { contestOf, type OpenPuzzle } from '../../rules/modes.js';
import { isRound } from '../../store/challenges.js';
import type { Situation } from '../learning/activity.js';
import { lessonHeading } from '../learning/lesson-text.js';
import { placeInCourse } from '../learning/progress.js';
import { row } from '../messages/components.js';
import { plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { cheatSheetButton, galleryButton, lessonHintButton, startButton } from '../programs/learning-buttons.js';
import { asTask } from '../puzzles/buttons.js';
import { helpButtons } from '../puzzles/hints.js';
import { listPuzzlesButton } from '../puzzles/list.js';
import { tryButton } from '../puzzles/round-task.js';

// These replies are public, so a hint is only ever behind a button.

function atPuzzle(open: OpenPuzzle, language: LanguageId): Reply {
  const task = asTask(open, null);
  const contest = contestOf(open);
  // The channel may have readers who are not to know a contest's puzzles.
  const what = contest
    ? `${isRound(contest) ? '' : 'a puzzle of '}**${plain(contest.name)}**`
    : `**${plain(open.puzzle.title)}**`;
  const [hint, sheet] = helpButtons(task, language);
  const help = hint ? '**Hint** gives you one, in private' : 'It has no hints';
  return {
    content: `You are at ${what}. ${help}. After a try that fails, **Debug** shows what your program does, step by step.`,
    rows: [row(hint, tryButton(task), sheet)],
  };
}

/** @param named a language that the person has named, to go by in place of the one that they last studied */
export function inCourse({ progress }: Situation, named?: LanguageId): Reply {
  const { language, lesson, hasBegun } = placeInCourse(progress, named);
  const { name, brief } = LANGUAGES[language];
  if (hasBegun && lesson) {
    return {
      content: `You are at ${lessonHeading(lesson)}. **Continue** opens it with your code, and **Hint** adds a hint.`,
      rows: [row(startButton('Continue', language), lessonHintButton(language), cheatSheetButton(language))],
    };
  }
  if (hasBegun) {
    return {
      content: `You have finished the ${name} course. **Continue** suggests puzzles, and each of them has hints. \`/help\` has the rest.`,
      rows: [
        row(startButton('Continue', language), listPuzzlesButton('Puzzles', language), cheatSheetButton(language)),
      ],
    };
  }
  const about = named ? `**${name}.** ${brief}.` : 'I run programs in small puzzle languages.';
  return {
    content: `${about} New here? Tap **Start** for a one-minute lesson. Or send me a program in a code block. \`/help\` has the rest.`,
    rows: [
      row(
        startButton('Start', named),
        named && cheatSheetButton(named),
        listPuzzlesButton('Puzzles', named),
        galleryButton(),
      ),
    ],
  };
}

/** Leads back to what the person last did, or for a stranger to a start. */
export function whereYouAre(situation: Situation, named?: LanguageId): Reply {
  const { open, language } = situation.activity ?? {};
  const isMeant = open && language && (!named || open.puzzle.languages.includes(named));
  return isMeant ? atPuzzle(open, named ?? language) : inCourse(situation, named);
}
