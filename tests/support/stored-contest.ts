import { postWhatIsDue } from '../../src/contests/announcements.js';
import { PostFailure } from '../../src/contests/channel-updates.js';
import { findPuzzle } from '../../src/contests/find-puzzle.js';
import { judgeSubmission } from '../../src/contests/judge-submission.js';
import * as organise from '../../src/contests/organise.js';
import { frozenSince } from '../../src/contests/phase.js';
import { putPuzzles } from '../../src/contests/set-puzzles.js';
import { loadStandings } from '../../src/contests/standings.js';
import { commitSubmission } from '../../src/contests/submit.js';
import { createTeam } from '../../src/contests/teams.js';
import { findContest } from '../../src/store/contests.js';
import { claimPending } from '../../src/store/submissions.js';
import { openTestDatabase } from '../support/database.js';
import { doublePack, puzzleFrom } from '../support/packs.js';
import { jobHere } from './jobs.js';

export const judgeHere = jobHere;

export const person = (id) => ({ id, name: id });
export const asker = (userId = 'ana') => ({ guildId: 'g', channelIds: ['c'], userId, isOrganiser: false });
const LATER = Date.now() + 3_600_000;

/** A contest that runs from time 1000 to 2000, with Ana in Red and Ben in Blue. */
export async function openContest() {
  const db = await openTestDatabase();
  const { id } = await organise.createContest(db, { guildId: 'g', channelId: 'c', name: 'Cup', teamSize: 2 }, 0);
  const at = (now) => ({ db, contestId: id, now });
  await putPuzzles(at(0), [puzzleFrom(doublePack())]);
  await organise.schedule(at(0), 1000, 1000);
  const red = await createTeam(at(0), person('ana'), 'Red');
  await createTeam(at(0), person('ben'), 'Blue');

  let sent = 0;
  const commit = async (userId, text, arrivedAt, interaction = `i${sent++}`, puzzle = 'secret-double') => {
    const posed = await findPuzzle(db, asker(userId), puzzle, arrivedAt);
    return (
      await commitSubmission(db, {
        ...posed,
        id: interaction,
        scope: 'g',
        person: person(userId),
        code: { parts: [{ text }] },
        arrivedAt,
      })
    ).submission;
  };
  const news = [];
  const announcer = {
    boardText: ({ standings }) => standings.teams.map(({ team, score }) => `${team.name} ${score / 100}`).join(', '),
    explain: (error) => new PostFailure('passing', String(error)),
    showBoard: async (_, text) => String(news.push(`board ${text}`)),
    announce: async (_, { kind, solve, isCorrection }) =>
      news.push([kind, solve?.team.name, isCorrection && 'corrected'].filter(Boolean).join(' ')),
  };
  return {
    db,
    id,
    at,
    red,
    announcer,
    commit,
    send: async (...args) => (await judgeSubmission(db, judgeHere, await commit(...args))).verdict,
    async judgePending() {
      for (const submission of await claimPending(db, LATER, LATER, 99))
        await judgeSubmission(db, judgeHere, submission);
    },
    async board(now) {
      const contest = await findContest(db, id);
      return announcer.boardText({ standings: await loadStandings(db, contest, frozenSince(contest, now)) });
    },
    /** What a look at the channel posts. */
    async look(now) {
      await postWhatIsDue(db, announcer, await findContest(db, id), now);
      return news.splice(0);
    },
  };
}
