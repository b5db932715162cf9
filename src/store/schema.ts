import type { ColumnType, Generated, Kysely, KyselyPlugin } from 'kysely';
import type { Challenge, Schedule, Setup } from '../formats/challenge.js';
import type { Notice } from '../formats/notice.js';
import type { BoardPuzzle, Puzzle } from '../formats/puzzle.js';
import type { Code, Draft, Request } from '../formats/request.js';
import type { Rules, Solution, Verdict } from '../formats/verdict.js';

/** A column that is written as JSON text, and read as its value. List its name in {@link JSON_COLUMNS}. */
type Json<Value> = ColumnType<Value, string | Extract<Value, null>, string | Extract<Value, null>>;

const JSON_COLUMNS = [
  'request',
  'resolved',
  'solution',
  'verdict',
  'definition',
  'notice',
  'frozen_puzzles',
  'dropped_tests',
  'challenge',
  'setup',
  'schedule',
];

export const PARSE_JSON: KyselyPlugin = {
  transformQuery: ({ node }) => node,
  async transformResult({ result }) {
    for (const row of result.rows)
      for (const column of JSON_COLUMNS) if (typeof row[column] === 'string') row[column] = JSON.parse(row[column]);
    return result;
  },
};

/** The columns of a row that owes its channel posts: a contest, a round or a repeating challenge. See `posting.ts`. */
export interface PosterColumns {
  id: string;
  guild_id: string;
  channel_id: string;
  /** Goes up with every change. Updating it is also how a transaction locks the row. */
  version: Generated<number>;
  /** When something may next be due to be posted: 0 after a change, and null when nothing is expected. */
  due_at: number | null;
  /** Until then no other process posts for it: one is doing so, or has just done so. */
  claimed_until: Generated<number>;
  /** Why the last post in its channel failed, in words; null once one has worked. */
  post_failure: string | null;
  post_failed_at: number | null;
  /** How many tries in a row have failed. */
  failure_count: Generated<number>;
  is_channel_deleted: Generated<number>;
}

/** Times are milliseconds since 1970, and flags are 0 or 1. */
export interface Tables {
  runs: {
    id: string;
    user_id: string;
    /** Who wrote the code, which differs from `user_id` when somebody runs another's message. */
    author_id: string;
    is_private: number;
    /** The chat message that held the code. Deleting a message that the bot has answered deletes its runs. */
    message_id: string | null;
    /** The program, or what was sent if none was found. Older releases kept the program in `resolved`. */
    request: Json<Code>;
    resolved: Json<Pick<Request, 'language' | 'source' | 'input'> | null>;
    created_at: number;
  };
  /** Which reply answers which message. */
  replies: {
    message_id: string;
    reply_id: string;
    user_id: string;
    /** No longer written: a run names its message. */
    run_id: string | null;
    /** Of the message's text and files, to tell an edit from an update that changed neither. */
    digest: string;
    created_at: number;
  };
  /** Who has used `/forget` in the last minutes, as a hash. Explained in `erasures.ts`. */
  erasures: { mark: string; erased_at: number };
  /** Decides the drawn tests of practice in one scope: a server, or one person outside servers. */
  seeds: { scope: string; seed: string };
  contests: PosterColumns & {
    /** Unique in a server, so contests count up from 1 and rounds down from -1. Only `challenge` says which a row is. */
    number: number;
    name: string;
    team_size: number;
    seed: string;
    rules: Rules;
    /** For each team and puzzle. Null for no limit. */
    max_submissions: number | null;
    starts_at: number | null;
    ends_at: number | null;
    /** The latest `extra_until` of a team that still plays. The contest runs until then, for such teams alone. */
    extra_until: number | null;
    /** How often it has been made to run again after its end. Each time has a final result of its own. */
    reopenings: Generated<number>;
    /** Only people with this role may play. Null for everybody. */
    role_id: string | null;
    /** By id: a digest of each dropped puzzle's tests, to tell whether it comes back with the same. */
    dropped_tests: Json<Record<string, string> | null>;
    frozen_at: number | null;
    /** Unless it is frozen sooner, the board freezes this long before the end. */
    freeze_ms: number | null;
    /** When the organiser published the solutions. */
    published_at: number | null;
    /** The puzzles as the frozen board shows them, kept from the first change to one during the freeze. */
    frozen_puzzles: Json<BoardPuzzle[] | null>;
    /** The final result waits until then for a submission whose file is still downloading. */
    held_until: number;
    board_message_id: string | null;
    board_digest: string | null;
    /** The message of a round's result, while its picture or the last edit of the round's board is still to come. */
    unfinished_result_id: string | null;
    /** A deleted contest's row stays, out of sight, until its submissions are gone. See `deletion.ts`. */
    is_deleted: Generated<number>;
    /** What marks a round. Null for a contest that an organiser holds. */
    challenge: Json<Challenge | null>;
    /** Who started a challenge, and so may end it. Null for a repeating one, and once they have been forgotten. */
    started_by: string | null;
  };
  contest_puzzles: {
    contest_id: string;
    puzzle_id: string;
    position: number;
    definition: Json<Puzzle>;
    /** In base 64. */
    picture: string | null;
    /** Its submissions with a greater id are still to be made pending. See `rejudging.ts`. */
    rejudge_after: string | null;
    tests_changed_at: number | null;
    /** Whether its erased submissions are still to be made void, after that change. */
    is_lapsing: Generated<number>;
  };
  teams: {
    id: string;
    contest_id: string;
    name: string;
    name_key: string;
    code: string;
    is_removed: number;
    /** Whether it was made for one person by their first submission, and bears their name. */
    is_personal: number;
    /** The id of the person whose name a personal team bears, in it or not. Null once they have been forgotten. */
    named_after: string | null;
    /** In a round, a row stands for one player. Where the round has sides, this is theirs, from 0. */
    side: number | null;
    /** Null where an older release made it. */
    created_at: number | null;
    /** Its own deadline, where an organiser has given it more time. The contest's end counts if that is later. */
    extra_until: number | null;
  };
  members: {
    contest_id: string;
    user_id: string;
    team_id: string;
    has_submitted: number;
    name: string | null;
    /** Whether they were told, in joining, that the organisers see how far they are in the course. */
    shares_progress: Generated<number>;
  };
  /** Who may not join a team, and which team they were in. */
  bars: { contest_id: string; anonymous_id: string; team_id: string | null };
  /** What has been posted in a contest's channel, so that nothing is posted twice. */
  announcements: { contest_id: string; key: string };
  notices: { contest_id: string; number: number; notice: Json<Notice>; made_at: number };
  questions: {
    id: string;
    contest_id: string;
    /** Null for somebody who is in no team yet. */
    team_id: string | null;
    /** Null once the person has asked to be forgotten, which only a public question outlasts. */
    user_id: string | null;
    /** Null then too, and where an older release stored the question. */
    user_name: string | null;
    text: string;
    asked_at: number;
    answer: string | null;
    is_public: number;
  };
  /** A person's latest code for a puzzle or a lesson. */
  drafts: { user_id: string; task: string; contest_id: string | null; request: Json<Draft> };
  /** The puzzle that a person last opened or tried. `contest_id` is null for a built-in one in practice. */
  last_puzzles: {
    user_id: string;
    puzzle_id: string;
    contest_id: string | null;
    language: Request['language'];
    seen_at: number;
  };
  progress: { user_id: string; lesson_id: string; hints_shown: number; is_passed: number; seen_at: number };
  submissions: {
    /** The id of the interaction that brought it. */
    id: string;
    /** The same for the same code from the same person, so that it counts once. */
    fingerprint: string;
    scope: string;
    /** Null, with `team_id`, for practice. */
    contest_id: string | null;
    team_id: string | null;
    /** For practice on a finished contest's own puzzle: that contest. */
    practice_of: string | null;
    /** Null, with the next four, once the person has asked to be forgotten. */
    user_id: string | null;
    user_name: string | null;
    /** As it was sent. */
    request: Json<Code | null>;
    /** What the intake made of it, which is what every rejudging goes by. Null until it has been read. */
    solution: Json<Solution | null>;
    verdict: Json<Verdict | null>;
    puzzle_id: string;
    arrived_at: number;
    /** `fault` means that we failed to judge it. */
    status: 'pending' | 'judged' | 'fault';
    /** Claims and revisions are explained in `submissions.ts`. */
    revision: number;
    claimed_until: number;
    /** Whether it was turned down without being run, or has a `packFault`. That costs the team no submission. */
    is_rejected: Generated<number>;
    language: string | null;
    passed: number | null;
    total: number | null;
    /** The share of the points earned, in millionths. */
    share: number | null;
    /** The share as a frozen board shows it. */
    frozen_share: number | null;
    /** The contest's version when either share was last written, which tells whose standing to work out again. */
    scored_version: number | null;
    /** Set for an accepted solution only. */
    size: number | null;
    steps: number | null;
    /** Why it does not count, or null. This and the rest are explained in `voiding.ts`. */
    void_reason: 'organiser' | 'erased' | null;
    void_program: string | null;
    kept_share: number | null;
    kept_frozen_share: number | null;
    kept_size: number | null;
    kept_steps: number | null;
  };
  /** The families of fresh puzzles that a server has had. `turn` counts its deals, so the latest has the highest. */
  used_families: { guild_id: string; family: string; turn: number; times: Generated<number> };
  /** What a finished challenge has brought each person who solved it. */
  challenge_results: {
    contest_id: string;
    user_id: string;
    guild_id: string;
    points: number;
    is_winner: number;
    /** Whether it counts towards the daily limit on rounds that are played alone. */
    is_solo: Generated<number>;
    ended_at: number;
  };
  /** A channel's repeating challenge. Each of its rounds is a row of `contests`. */
  repeats: PosterColumns & {
    setup: Json<Setup>;
    schedule: Json<Schedule>;
    made_at: number;
    /** When the next round is due. Null while it is paused. */
    next_at: number | null;
    last_round_id: string | null;
    /** How many rounds in a row nobody has tried, not counting the last. */
    untried: number;
  };
  /** A broken record, as it is posted in a repeating challenge's channel. */
  record_posts: {
    id: string;
    repeat_id: string;
    /** A built-in puzzle's id, or a round's. */
    board: string;
    title: string;
    language: Request['language'];
    user_id: string;
    size: number;
    /** Null once they have been forgotten. */
    old_user_id: string | null;
    old_size: number;
    message_id: string | null;
    /** Whether the message has still to be posted or edited. */
    is_due: number;
    /** No longer read: the repeating challenge is claimed. */
    claimed_until: number;
  };
  /** The servers that the bot is in, or was in. One that has only ever had its commands is not here. */
  servers: {
    guild_id: string;
    /** When the bot was removed, or found that it had been. Null while it is there. */
    removed_at: number | null;
    /** Whether the server has used the commands since then, having added them without the bot. */
    has_commands: Generated<number>;
  };
  /** What a scope's boards and records call a person: their name there, at their last practice or round submission. */
  names: { scope: string; user_id: string; name: string };
}

export type Database = Kysely<Tables>;
