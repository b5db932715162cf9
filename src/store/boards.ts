import type { Database } from './schema.js';
import type { StoredSubmission } from './submissions.js';
import type { Team } from './teams.js';

export interface ScoreChange {
  readonly team_id: string;
  readonly puzzle_id: string;
  readonly share: number;
  readonly at: number;
}

/** When each team first reached each score on each puzzle, as things stand or as they stood at a freeze. */
export function scoreChanges(db: Database, contestId: string, frozenAt: number | null): Promise<ScoreChange[]> {
  const share = frozenAt === null ? 'share' : 'frozen_share';
  return db
    .selectFrom('submissions')
    .select(({ fn, ref }) => ['team_id', 'puzzle_id', ref(share).as('share'), fn.min('arrived_at').as('at')])
    .where('contest_id', '=', contestId)
    .where(share, '>', 0)
    .$if(frozenAt !== null, (query) => query.where('arrived_at', '<', frozenAt))
    .groupBy(['team_id', 'puzzle_id', share])
    .$castTo<ScoreChange>()
    .execute();
}

export type BoardKey = Pick<StoredSubmission, 'scope' | 'contest_id' | 'puzzle_id'>;

/** A person's best in practice, or a team's in a contest. */
export interface Best {
  readonly who: string;
  readonly language: string;
  readonly size: number;
  readonly steps: number;
}

export function bestSolutions(db: Database, { scope, contest_id, puzzle_id }: BoardKey): Promise<Best[]> {
  const who = contest_id === null ? 'user_id' : 'team_id';
  return db
    .selectFrom('submissions')
    .select(({ fn, ref }) => [ref(who).as('who'), 'language', fn.min('size').as('size'), fn.min('steps').as('steps')])
    .where('scope', '=', scope)
    .where('contest_id', contest_id === null ? 'is' : '=', contest_id)
    .where('puzzle_id', '=', puzzle_id)
    .where('size', 'is not', null)
    .$if(contest_id !== null, (query) =>
      query.where(
        'team_id',
        'in',
        db.selectFrom('teams').select('id').where('contest_id', '=', contest_id).where('is_removed', '=', 0),
      ),
    )
    .groupBy([who, 'language'])
    .orderBy(({ fn }) => fn.min('arrived_at'))
    .$castTo<Best>()
    .execute();
}

/** The ids of the puzzles that a person has solved in practice, anywhere, or a team in its contest. */
export async function solvedBy(
  db: Database,
  who: { userId: string } | Pick<Team, 'id' | 'contest_id'>,
): Promise<Set<string>> {
  const accepted = db.selectFrom('submissions').select('puzzle_id').distinct().where('size', 'is not', null);
  const rows = await ('userId' in who
    ? accepted.where('user_id', '=', who.userId).where('contest_id', 'is', null)
    : accepted.where('contest_id', '=', who.contest_id).where('team_id', '=', who.id)
  ).execute();
  return new Set(rows.map(({ puzzle_id }) => puzzle_id));
}
