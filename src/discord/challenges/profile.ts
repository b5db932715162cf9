import { recordsOf, type Score, type ServerScores, scoresIn } from '../../challenges/scores.js';
import { counted, fitting, grouped } from '../../common/words.js';
import { oneLine } from '../../contests/names.js';
import { LANGUAGE_IDS } from '../../machines/contract.js';
import { LANGUAGES } from '../../machines/registry.js';
import { courseFor } from '../../package/course.js';
import { builtInPuzzles } from '../../package/library.js';
import { solvedBy } from '../../store/boards.js';
import { type Progress, progressOf } from '../../store/progress.js';
import type { HeldRecord } from '../../store/solutions.js';
import type { Context } from '../interactions/context.js';
import type { Command } from '../interactions/handlers.js';
import { PRIVATE_OPTION } from '../interactions/options.js';
import { personIn } from '../interactions/person.js';
import { isPassed, placeInCourse } from '../learning/progress.js';
import { type Button, row } from '../messages/components.js';
import { lines, plain } from '../messages/markdown.js';
import { startButton } from '../programs/learning-buttons.js';
import { showButton } from '../puzzles/buttons.js';
import { scopeOf } from '../puzzles/submit.js';
import { usualLanguage } from '../puzzles/work.js';
import { serverBoardButton } from './server-board.js';
import { newChallengeButton } from './start.js';

function pointsLine({ allTime, month }: ServerScores, userId: string, isInServer: boolean): string {
  const [own, lately] = [allTime, month].map((scores) => scores.find((score) => score.userId === userId));
  const points = `⭐ **${counted(own?.points ?? 0, 'point')}**`;
  if (!isInServer) return `${points} outside servers. Each server counts its own.`;
  const place = (score: Score | undefined, all: readonly Score[]): string =>
    score ? `, #${score.rank} of ${all.length}` : '';
  return `${points} in this server${place(own, allTime)}. This month: ${grouped(lately?.points ?? 0)}${place(lately, month)}.`;
}

function recordsLine(held: readonly HeldRecord[]): string {
  const own = held.map(({ name, language, size }) => `${plain(name)} (${LANGUAGES[language].name}, ${size})`);
  return `🏅 **${counted(own.length, 'record')}**${own.length > 0 ? `: ${fitting(own, ', ', 300)}` : ''}`;
}

function courseLine(progress: readonly Progress[]): string {
  const begun = LANGUAGE_IDS.flatMap((id) => {
    const course = courseFor(id);
    const passed = course.filter((lesson) => isPassed(lesson, progress)).length;
    return passed > 0
      ? `${LANGUAGES[id].name} ${passed} of ${course.length}${passed === course.length ? ' ✓' : ''}`
      : [];
  });
  return `🎓 **Lessons:** ${begun.join(', ') || 'none passed yet'}`;
}

/** The course that is under way or, for a stranger, the first; and the easiest puzzle that is left. */
async function waysOn(
  progress: readonly Progress[],
  solved: ReadonlySet<string>,
  context: Context,
): Promise<(Button | undefined)[]> {
  const { language, lesson, hasBegun } = placeInCourse(progress);
  const usual = await usualLanguage({ languages: LANGUAGE_IDS }, context);
  const unsolved = builtInPuzzles().filter(({ id }) => !solved.has(id));
  const puzzle = unsolved.find(({ languages }) => languages.includes(usual)) ?? unsolved.at(0);
  const isLearning = lesson !== undefined && (hasBegun || solved.size === 0);
  return [
    isLearning ? startButton(hasBegun ? `Go on with ${LANGUAGES[language].name}` : 'Start the course') : undefined,
    puzzle && showButton('Next puzzle', { puzzle }, { style: isLearning ? 'plain' : 'main' }),
  ];
}

export const profileCommand: Command = {
  name: 'profile',
  define: () => ({ description: 'Your points, puzzles, records, challenges and lessons', options: [PRIVATE_OPTION] }),
  async execute(interaction, context) {
    const { db, userId } = context;
    context.admit();
    const isInServer = interaction.inGuild();
    const scores = await scoresIn(db, scopeOf(interaction));
    const [progress, solved] = await Promise.all([progressOf(db, userId), solvedBy(db, { userId })]);
    const { wins = 0, challenges = 0, puzzles = 0 } = scores.allTime.find((score) => score.userId === userId) ?? {};
    const library = builtInPuzzles();
    const count = library.filter(({ id }) => solved.has(id)).length;
    return {
      content: lines(
        `**${plain(oneLine(personIn(interaction).name))}**`,
        pointsLine(scores, userId, isInServer),
        `🧩 **${count} of ${library.length} practice puzzles** solved${count > puzzles ? `, ${puzzles} of them here` : ''}`,
        isInServer && recordsLine(await recordsOf(db, scopeOf(interaction), scores, userId)),
        isInServer &&
          `🏆 **${counted(wins, 'challenge')} won**${challenges > 0 ? `, of ${grouped(challenges)} solved` : ''}`,
        courseLine(progress),
      ),
      rows: [
        row(...(await waysOn(progress, solved, context))),
        row(isInServer && newChallengeButton('Start a challenge'), isInServer && serverBoardButton()),
      ],
    };
  },
};
