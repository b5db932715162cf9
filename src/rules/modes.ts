import type { Puzzle } from '../formats/puzzle.js';
import type { Rules } from '../formats/verdict.js';
import { builtInPuzzles } from '../package/library.js';
import { isRound, type Round } from '../store/challenges.js';
import { type Contest, freezeTime } from '../store/contests.js';
import { digest } from '../store/ids.js';
import { rulesOf } from './rounds.js';

/** A puzzle as somebody meets it: in a running contest or round, as a trial, or else as practice. */
export interface OpenPuzzle {
  readonly puzzle: Puzzle;
  /** The running contest or round in which a solution counts. */
  readonly contest?: Contest;
  /** Set when this is practice because the contest or round that had the puzzle is over. */
  readonly endedContest?: Contest;
  /** Set when an organiser tries a contest's puzzle without playing in it. */
  readonly trialOf?: Contest;
  /** Set when a person has asked for practice, where a running contest would otherwise be meant. */
  readonly isPracticeChosen?: boolean;
}

/** The finished contest or round whose own puzzle this is. A built-in puzzle is nobody's own. */
export function practiceOf({ puzzle, endedContest }: OpenPuzzle): Contest | undefined {
  return builtInPuzzles().includes(puzzle) ? undefined : endedContest;
}

export function contestOf({ contest, endedContest, trialOf }: OpenPuzzle): Contest | undefined {
  return contest ?? endedContest ?? trialOf;
}

/** A *mode* is a way to play a puzzle. It decides all that differs between them, and replies only word that. */
export interface Mode {
  /** Who may submit. With `joiners`, anybody may, and their first submission enrols them in the contest. */
  readonly entry: 'anybody' | 'joiners' | 'team members' | 'organisers';
  /** The running round. A try that passes the examples is submitted to it at once, so that nobody loses by a tap. */
  readonly round?: Round;
  readonly scoring: Rules;
  /** Decides the drawn tests. Without one, the server's seed for practice does. */
  readonly seed?: string;

  /** How a verdict shows hidden tests. A mark for each lets a program spell out the inputs. `all` adds their faults. */
  readonly marks: 'counted' | 'each' | 'all';
  /** `any answer` is the right answer to an input of the player's own, and includes `a failing input`. */
  readonly tells: 'nothing' | 'a failing input' | 'any answer';
  /** Draws the failing input, where that must not be one of the tests that count. */
  readonly spareSeed?: string;
  /** A verdict says how many submissions are left once there are no more than this. */
  readonly tellsLeftFrom: number;
  /** Whether an organiser may publish a player's code although joining has not told them so. */
  readonly mayPublish?: boolean;

  /** Whom an accepted solution is compared with. With `nobody`, it may not be shared either. */
  readonly rivals: 'nobody' | 'solvers' | 'teams' | 'players';
  /** Whose record the smallest solution is, in a server. See `records.ts`. */
  readonly record?: 'server' | 'round';
  /** Where a solution earns points: on the server's board, or in the contest's standings. */
  readonly earns?: 'server' | 'contest';
}

const PRACTICE: Mode = {
  entry: 'anybody',
  scoring: 'practice',
  marks: 'each',
  tells: 'any answer',
  tellsLeftFrom: Number.POSITIVE_INFINITY,
  rivals: 'solvers',
};

function inContest(contest: Contest, now: number): Mode {
  const { team_size, rules, seed } = contest;
  return {
    entry: team_size > 1 ? 'team members' : 'joiners',
    scoring: rules,
    seed,
    marks: rules === 'contest' ? 'counted' : 'each',
    tells: 'nothing',
    tellsLeftFrom: Number.POSITIVE_INFINITY,
    mayPublish: team_size === 1,
    rivals: freezeTime(contest, now) === null ? 'teams' : 'nobody',
    earns: 'contest',
  };
}

function inRound(round: Round): Mode {
  return {
    entry: 'anybody',
    round,
    scoring: round.rules,
    seed: round.seed,
    marks: 'counted',
    tells: rulesOf(round.challenge).hidesRule ? 'a failing input' : 'any answer',
    // Whoever knew the round's own tests could save steps on them.
    spareSeed: digest(round.seed, 'shown'),
    tellsLeftFrom: 10,
    rivals: 'players',
    record: 'round',
    earns: 'server',
  };
}

export function modeOf(open: OpenPuzzle, now = Date.now()): Mode {
  const { contest, trialOf } = open;
  if (contest) return isRound(contest) ? inRound(contest) : inContest(contest, now);
  if (trialOf) return { ...inContest(trialOf, now), entry: 'organisers', marks: 'all', mayPublish: false };
  const ended = practiceOf(open);
  if (!ended) return { ...PRACTICE, record: 'server', earns: 'server' };
  if (isRound(ended)) return { ...PRACTICE, seed: ended.seed, record: 'round' };
  // A contest's own puzzle may be set again, so its tests stay secret.
  return { ...PRACTICE, marks: 'counted', tells: 'nothing' };
}
