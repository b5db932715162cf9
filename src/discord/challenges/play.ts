import { joinRound, SIDES } from '../../challenges/players.js';
import { teamOf } from '../../contests/teams.js';
import { ROUND_PUZZLE } from '../../formats/challenge.js';
import type { LanguageId } from '../../machines/contract.js';
import { LANGUAGES } from '../../machines/registry.js';
import { courseFor } from '../../package/course.js';
import { takesInput } from '../../puzzles/own-input.js';
import { demoLine } from '../../render/demo.js';
import { cheatSheet } from '../../render/help.js';
import type { Round } from '../../store/challenges.js';
import { progressOf } from '../../store/progress.js';
import { hasSolvedIn } from '../../store/solutions.js';
import { targetOf } from '../contests/access.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import type { Click } from '../interactions/handlers.js';
import { personIn } from '../interactions/person.js';
import { isPassed } from '../learning/progress.js';
import { type Button, button, row } from '../messages/components.js';
import { codeBlock, footnote, lines, plain, timestamp } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { START } from '../programs/learning-buttons.js';
import { type PuzzleTask, TRY } from '../puzzles/buttons.js';
import { helpButtons } from '../puzzles/hints.js';
import { PLAY, solveButton } from '../puzzles/round-task.js';
import { showPuzzle } from '../puzzles/show.js';
import { codeFormFor, editId } from '../puzzles/task.js';
import { findTaskToTry } from '../puzzles/try.js';
import { noteAtPuzzle } from '../puzzles/work.js';
import { roundIn } from './access.js';
import { sideName } from './wording.js';

/** Solve, or where sides play, one for each side. */
export function playButtons(round: Round): Button[] {
  const { sides } = round.challenge;
  if (!sides) return [solveButton(round)];
  return SIDES.slice(0, sides).map((_, side) => button(`Solve for ${sideName(side)}`, customId(PLAY, round.id, side)));
}

/** Whether a person has solved something in the language or has done half of its course. */
async function knowsLanguage(language: LanguageId, { db, userId }: Context): Promise<boolean> {
  if (await hasSolvedIn(db, userId, language)) return true;
  const [progress, course] = [await progressOf(db, userId), courseFor(language)];
  return course.filter((lesson) => isPassed(lesson, progress)).length >= course.length / 2;
}

/** Enough of the language to begin: what it is, its instructions, and a whole program that reads and prints. */
function introduction(round: Round, task: PuzzleTask): Reply {
  const language = LANGUAGES[round.challenge.language];
  const { id, name, overview } = language;
  const demo = courseFor(id).find((lesson) => lesson.demo.input !== '')?.demo;
  const [hint] = helpButtons(task, id);
  return {
    content: lines(
      `**New to ${name}?** ${plain(overview)}`,
      codeBlock(cheatSheet(language)),
      demo && lines('A whole program:', codeBlock(demo.source, id), plain(demoLine(demo))),
      footnote(`${round.name} ends ${timestamp(round.ends_at, 'R')}. A lesson takes about a minute.`),
    ),
    rows: [
      row(
        button('Solve', editId(TRY, task, false), { style: 'main' }),
        button(`Learn ${name}`, customId(START, id)),
        hint,
      ),
    ],
    private: true,
  };
}

export const playClick: Click = {
  name: PLAY,
  async execute(interaction, [id, side], context) {
    const { db, userId } = context;
    const round = await roundIn(interaction, id, context);
    const task = await findTaskToTry(interaction, `${ROUND_PUZZLE}/${id}`, context);
    if (!task.mode.round) return { ...(await showPuzzle(task, context)), private: true };

    const player = await teamOf(db, id, userId);
    const chosen = side === undefined ? (player?.side ?? undefined) : Number(side);
    if (round.challenge.sides && chosen === undefined)
      return { content: `Choose your side in **${round.name}**.`, rows: [row(...playButtons(round))], private: true };
    if (!player || (player.side ?? undefined) !== chosen)
      await joinRound(targetOf(round, context), personIn(interaction), chosen);

    await noteAtPuzzle(task, round.challenge.language, context);
    // Whoever has seen the introduction has joined, and goes straight to the form.
    if (!player && !(await knowsLanguage(round.challenge.language, context))) return introduction(round, task);
    return codeFormFor(
      { id: editId(TRY, task, false), verb: 'Solve', hasOwnInput: takesInput(task.puzzle) },
      task,
      context,
    );
  },
};
