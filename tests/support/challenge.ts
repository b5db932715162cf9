import { judgeSubmission } from '../../src/contests/judge-submission.js';
import { commitSubmission } from '../../src/contests/submit.js';
import { puzzlesOf } from '../../src/store/contest-puzzles.js';
import { findContest, lockContest, updateContest } from '../../src/store/contests.js';
import { openScene } from './bot.js';
import { jobHere } from './jobs.js';

/** A Runes program with instructions at the end that change nothing but its size and its steps. */
export const padded = (source, count) => source.trimEnd() + '\nget 0'.repeat(count);

/** Taps a way into a round, and returns its form. A newcomer gets there through the introduction. */
export async function formVia(person, message, label = 'Solve') {
  const tapped = await person.click(message, label);
  return tapped.modal ? tapped : person.click(tapped.message, 'Solve');
}

/** Stores a judged submission that fails, as one that passes only the examples would leave. */
export async function submitWrong(db, { id: userId, name }, roundId) {
  const [contest, [puzzle]] = [await findContest(db, roundId), await puzzlesOf(db, roundId)];
  const code = { language: 'runes', source: 'write 255', input: '' };
  const entry = { id: `${roundId}:${userId}`, scope: contest.guild_id, person: { id: userId, name: name ?? 'rival' } };
  const { submission } = await commitSubmission(db, { ...entry, puzzle, contest, code, arrivedAt: Date.now() });
  await judgeSubmission(db, jobHere, submission);
}

/** What a test needs of the round that a message is about. Its puzzle is new, so the solution is looked up. */
export async function roundOf(db, board) {
  const id = board.components[0].components[0].custom_id.split(':')[1];
  const [puzzle] = await puzzlesOf(db, id);
  return {
    id,
    board,
    puzzle,
    row: await findContest(db, id),
    /** Lets its time run out, so that no test waits for a last call. */
    runOut: () => lockContest(db, id, (trx) => updateContest(trx, id, { ends_at: Date.now() })),
    async solve(person, extra = 0, label = 'Solve') {
      const code = padded(puzzle.reference.source, extra);
      return (await person.submit(await formVia(person, board, label), { code })).message;
    },
  };
}

/** A scene with two more people, and ways to start and find rounds. */
export async function openGame(options?) {
  const scene = await openScene(options);
  const { discord, posted } = scene;
  const roundNumbered = async (number) => roundOf(scene.db, await posted(new RegExp(`^🎲 \\*\\*Challenge ${number}:`)));
  return Object.assign(scene, {
    cy: discord.user({ name: 'cy' }),
    dee: discord.user({ name: 'dee' }),
    roundNumbered,
    /** The round is a `write` unless told otherwise, so that a padded solution counts. */
    async start(person, values = {}) {
      const { content } = (await person.slash('challenge', { kind: 'write', ...values })).message;
      return roundNumbered(/Challenge (\d+)\*\* is on/.exec(content)[1]);
    },
    /** The results that the database has down as posted. */
    notedResults: () => scene.db.selectFrom('announcements').select('key').where('key', 'like', 'result:%').execute(),
    /** Waits until the bot has edited a message to match. */
    shows: (message, pattern) => discord.until(() => pattern.test(message.content)),
  });
}
