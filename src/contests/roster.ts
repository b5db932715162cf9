import { LANGUAGE_IDS, type LanguageId } from '../machines/contract.js';
import { courseFor } from '../package/course.js';
import { passedLessons } from '../store/progress.js';
import type { Database } from '../store/schema.js';
import type { Member, Team } from '../store/teams.js';

/** As many as a menu holds, and few enough people that reading their progress is one piece of work. */
const [MAX_TEAMS, MAX_PEOPLE] = [25, 50];

export interface CourseProgress {
  readonly language: LanguageId;
  readonly passed: number;
  readonly of: number;
}

export interface Player {
  readonly userId: string;
  readonly name: string | null;
  /** The courses in which they have passed a lesson. Undefined if they were never told that organisers see this. */
  readonly courses: readonly CourseProgress[] | undefined;
}

export interface RosterEntry {
  readonly team: Team;
  readonly players: readonly Player[];
}

function coursesOf(lessonIds: ReadonlySet<string>): CourseProgress[] {
  return LANGUAGE_IDS.flatMap((language) => {
    const lessons = courseFor(language);
    const passed = lessons.filter(({ id }) => lessonIds.has(id)).length;
    return passed > 0 ? { language, passed, of: lessons.length } : [];
  });
}

/** The first of the teams, as many as make a page, with their players. */
export async function rosterPage(
  db: Database,
  teams: readonly Team[],
  members: readonly Member[],
): Promise<RosterEntry[]> {
  const page: { team: Team; own: Member[] }[] = [];
  let people = 0;
  for (const team of teams.slice(0, MAX_TEAMS)) {
    const own = members.filter(({ team_id }) => team_id === team.id);
    people += own.length;
    if (people > MAX_PEOPLE) break;
    page.push({ team, own });
  }
  const told = page.flatMap(({ own }) =>
    own.filter(({ shares_progress }) => shares_progress).map(({ user_id }) => user_id),
  );
  const passed = await passedLessons(db, told);
  const lessonsOf = (userId: string): Set<string> =>
    new Set(passed.filter(({ user_id }) => user_id === userId).map(({ lesson_id }) => lesson_id));
  return page.map(({ team, own }) => ({
    team,
    players: own.map(({ user_id, name, shares_progress }) => ({
      userId: user_id,
      name,
      courses: shares_progress ? coursesOf(lessonsOf(user_id)) : undefined,
    })),
  }));
}
