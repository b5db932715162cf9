import { setTimeout } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { commitSubmission } from '../../../src/contests/submit.js';
import { builtInPuzzles } from '../../../src/package/library.js';
import { freshPuzzle } from '../../../src/puzzles/fresh/choose.js';
import { FAMILIES } from '../../../src/puzzles/fresh/families/index.js';
import { writePack } from '../../../src/puzzles/pack.js';
import { puzzlesOf } from '../../../src/store/contest-puzzles.js';
import { findContest } from '../../../src/store/contests.js';
import { forget, say } from '../../support/bot.js';
import { formVia, openGame, padded, submitWrong } from '../../support/challenge.js';
import { tap } from '../../support/contest.js';
import { fill } from '../../support/forms.js';

const DAY = 86_400_000;
const familyOf = ({ id, freshId = id }) => freshId.slice(0, -6);
const daily = async (host) =>
  (await host.slash('challenge', { repeat: 'daily', at: '4:00 Europe/Prague', kind: 'write' })).message;
const resultOf = ({ posted }, number) => posted(new RegExp(`^🏆 \\*\\*Challenge ${number}:`));

/** Puts what has happened so far a while back. */
async function goOn(db, ms) {
  const earlier = (column) => (eb) => eb(column, '-', ms);
  await db.updateTable('contests').set('starts_at', earlier('starts_at')).set('ends_at', earlier('ends_at')).execute();
  await db.updateTable('challenge_results').set('ended_at', earlier('ended_at')).execute();
}

describe('a last call', () => {
  it('follows End while somebody else plays, is posted once, and lets them win', async () => {
    const { db, ana, ben, start, posts, posted, shows } = await openGame();
    const { id, board, solve, runOut } = await start(ana, { goal: 'smallest' });
    await ben.click(board, 'Solve');
    await solve(ana, 3);
    const before = Date.now();
    expect((await tap(ana, board, 'End')).content).toMatch(/gets a last call, and ends <t:\d+:R>/);
    const { ends_at } = await findContest(db, id);
    expect(ends_at).toSatisfy((end) => end >= before + 60_000 && end <= Date.now() + 60_000);
    expect(await posted(/Last call for Challenge 1/)).toMatchObject({ ephemeral: false, buttons: ['Solve'] });
    await ana.click(board, 'End');
    expect((await findContest(db, id)).ends_at).toBe(ends_at);
    expect((await solve(ben)).content).toContain('Counts in Challenge 1');
    await shows(board, /Last call![\s\S]*🥇 ben/);
    await runOut();
    const result = await posted(/ben wins/);
    expect(posts(/Last call for/)).toHaveLength(1);
    const next = await ana.click(result, 'Again');
    expect((await posted(/^🎲 \*\*Challenge 2/)).content).not.toContain('Last call');
    expect(next.message.content).toContain('is on');
  });

  it('is not promised to a round that ends within the minute anyway', async () => {
    const { ana, ben, start } = await openGame();
    const { board } = await start(ana, { minutes: 1 });
    await ben.click(board, 'Solve');
    expect((await tap(ana, board, 'End')).content).toContain('keeps its last minute');
  });

  it.each([
    ['first', true],
    ['smallest', false],
  ])('comes by itself once two or more play and all have solved it, for the goal %s: %s', async (goal, isCalled) => {
    const { db, ana, ben, cy, start, posted } = await openGame();
    const { id, board, row, solve } = await start(ana, { goal });
    const isCut = async () => (await findContest(db, id)).ends_at < row.ends_at;
    await solve(ana);
    expect(await isCut()).toBe(false);
    await cy.click(board, 'Solve');
    await solve(ben);
    expect(await isCut()).toBe(false);
    await solve(cy);
    expect(await isCut()).toBe(isCalled);
    if (isCalled) await posted(/Last call.*All its players have solved it/);
  });
});

describe('playing alone', () => {
  it('wins nothing, earns points three times a day, says so, and cannot go on for ever', async () => {
    const scene = await openGame({ alone: true });
    const { db, ana, ben, host, start } = scene;
    const playAlone = async (number) => {
      const { board, solve } = await start(ana);
      const verdict = await solve(ana);
      await ana.click(board, 'End');
      return `${verdict.content}\n${(await resultOf(scene, number)).content}`;
    };
    // A day ends at midnight by UTC, which must not fall within the test.
    const untilMidnight = DAY - (Date.now() % DAY);
    if (untilMidnight < 20_000) await setTimeout(untilMidnight);
    const texts = [];
    for (const number of [1, 2, 3, 4, 5]) texts.push(await playAlone(number));
    expect(texts.map((text) => /earned (\w+) points.* Played alone, 3 rounds a day/.exec(text)[1])).toEqual([
      '100',
      '100',
      '100',
      'no',
      'no',
    ]);
    expect(texts.map((text) => text.includes('only if somebody else submits'))).toEqual([
      false,
      false,
      false,
      true,
      true,
    ]);
    expect(await say(ana, 'profile')).toMatch(/300 points[\s\S]*0 challenges won/);

    expect(await say(ana.with({ channel: 'other' }), 'challenge')).toContain('You can start another');
    expect((await tap(ana, await resultOf(scene, 5), 'Again')).content).toContain('You can start another');
    const shared = await start(host);
    await shared.solve(ana);
    await submitWrong(db, ben, shared.id);
    await shared.runOut();
    expect((await resultOf(scene, 6)).content).toMatch(/ana wins[\s\S]*earned 100 points on the server's board\.$/);

    await goOn(db, DAY);
    expect(await playAlone(7)).toContain('earned 100 points');
    expect(await say(ana, 'profile')).toMatch(/500 points[\s\S]*1 challenge won/);
  });

  it('is limited after /forget too, which holds up nobody else', async () => {
    const { ana, ben, start } = await openGame();
    for (let count = 0; count < 5; count++) await ana.click((await start(ana)).board, 'End');
    await forget(ana);
    expect(await say(ana, 'challenge')).toContain('You can start another');
    expect(await say(ben, 'challenge')).toContain('is on');
  });

  it('is what one side does, and what somebody does beside an onlooker', async () => {
    const { ana, ben, cy, start, posted } = await openGame();
    const { board, solve, runOut } = await start(ana, { teams: 2 });
    const [red, blue] = board.buttons;
    await cy.click(board, blue);
    await solve(ana, 0, red);
    await solve(ben, 0, red);
    await runOut();
    expect((await posted(/is over/)).content).toContain('Red solved it.** A win needs a rival');
    expect(await say(ana, 'profile')).toMatch(/100 points[\s\S]*0 challenges won/);
  });
});

it('Start one now promises the time that the schedule had, and keeps to it', async () => {
  const { host, roundNumbered } = await openGame();
  const at = new Date(Date.now() + 3 * DAY).toLocaleString('en', { weekday: 'long', timeZone: 'UTC' });
  const { message } = await host.slash('challenge', { repeat: 'weekly', at: `${at} 12:00 UTC` });
  const [promise, seconds] = /<t:(\d+):f>/.exec(message.content);
  expect((await tap(host, message, 'Start one now')).content).toContain(`from ${promise}`);
  expect((await roundNumbered(1)).row.ends_at).toBe(seconds * 1000);
});

it('equal sizes in a repeating round share the place and the win', async () => {
  const { ana, ben, cy, host, posted, roundNumbered } = await openGame();
  await host.click(await daily(host), 'Start one now');
  const { board, solve, runOut } = await roundNumbered(1);
  expect(board.content).toContain('Equal sizes share the place.');
  await solve(ana, 1);
  await solve(cy, 2);
  expect((await solve(ben, 1)).content).toContain('You are #1 of 3');
  await runOut();
  expect((await posted(/is over/)).content).toMatch(
    /ana and ben share the win[\s\S]*🥇 ana.*\n🥇 ben.*\n🥉 cy.*\nThe earliest of the leading/,
  );
  for (const person of [ana, ben]) expect(await say(person, 'profile')).toContain('1 challenge won');
});

describe('an idea that is in play', () => {
  const hard = { language: 'cpu', difficulty: 3 };

  it('in a contest, even a draft, or in a running round is dealt to no round', async () => {
    const { db, host, start } = await openGame({ alone: true });
    await say(host, 'contest create', { name: 'Exam' });
    await say(host, 'contest add', { puzzle: 'fresh', ...hard });
    const exam = await db.selectFrom('contests').select('id').executeTakeFirst();
    const long = await start(host.with({ channel: 'other' }), hard);
    const inPlay = [...(await puzzlesOf(db, exam.id)), long.puzzle].map(familyOf);
    for (let count = 0; count < 4; count++) {
      // With every other family used a moment ago, those in play are the next in line.
      const others = FAMILIES.filter(({ id }) => !inPlay.includes(id)).map(({ id }) => ({
        guild_id: long.row.guild_id,
        family: id,
        turn: 9,
      }));
      await db.deleteFrom('used_families').execute();
      await db.insertInto('used_families').values(others).execute();
      const { board, puzzle } = await start(host, hard);
      expect(inPlay).not.toContain(familyOf(puzzle));
      await host.click(board, 'End');
    }
  });

  it("closes an ended round's solutions and practice, whatever its constants", async () => {
    const { discord, ana, host, start, posted } = await openGame();
    const { board, puzzle } = await start(ana, hard);
    await ana.click(board, 'End');
    const result = await posted(/is over/);
    expect((await ana.select(result, "Runebox's solution")).message.content).toContain('```cpu');
    const used = FAMILIES.map(({ id }) => id).filter((id) => id !== familyOf(puzzle));
    const pack = writePack([freshPuzzle({ ...hard, seed: 'other', used }).puzzle]);
    await say(host, 'contest create', { name: 'Exam' });
    await say(host, 'contest upload', { file: discord.file('pack.yaml', pack) });
    expect((await ana.select(result, "Runebox's solution")).message.content).toContain('closed for practice');
    expect((await tap(ana, board, 'Practise it')).content).toContain('closed for practice');
  });

  it('is neither answered nor shown by a round that had it first, and uploading it afterwards warns', async () => {
    const { discord, ana, host, start, posted } = await openGame();
    const { board, puzzle, solve } = await start(ana);
    const file = () => discord.file('pack.yaml', writePack([{ ...puzzle, id: 'exam', freshId: undefined }]));
    const tryOwn = async () => {
      const fields = { code: 'write 255\nwrite 1\nwrite 254', input: puzzle.examples[1].input };
      return (await ana.submit(await formVia(ana, board), fields)).message.content;
    };
    expect(await tryOwn()).toContain('Your own input fails');
    await say(host, 'contest create', { name: 'Exam' });
    expect(await say(host, 'contest upload', { file: file() })).not.toContain('posted before');
    expect(await tryOwn()).not.toContain('Your own input fails');
    await solve(ana);
    await ana.click(board, 'End');
    const result = await posted(/is over/);
    expect([result.content.includes('```'), result.files]).toEqual([false, []]);
    expect(result.content).toContain('Its programs stay hidden');

    const elsewhere = host.with({ channel: 'other' });
    await say(elsewhere, 'contest create', { name: 'Resit' });
    expect(await say(elsewhere, 'contest upload', { file: file() })).toContain('have been posted before');
  });
});

it("a round's record is one in the verdict, Share and the profile, and can be beaten after the end", async () => {
  const { ana, ben, cy, host, posted, roundNumbered } = await openGame();
  await host.click(await daily(host), 'Start one now');
  const { board, puzzle, solve, runOut } = await roundNumbered(1);
  const par = puzzle.par.runes;
  const records = async (person) => /🏅 (.*)/.exec(await say(person, 'profile'))[1];
  const shared = async (person, verdict) => (await tap(person, verdict, 'Share')).content;
  const first = await solve(ana, 2);
  expect([first.content, await shared(ana, first)]).toEqual(
    Array(2).fill(expect.stringMatching(/🏅.*his round's record/)),
  );
  expect(await records(ana)).toBe(`**1 record**: Challenge 1 (Runes, ${par + 2})`);
  await runOut();
  await posted(/is over/);

  const practise = async (person, extra) =>
    fill(person, await tap(person, board, 'Practise it'), 'Submit', { code: padded(puzzle.reference.source, extra) });
  for (const extra of [3, 2]) {
    const behind = await practise(ben, extra);
    expect(behind.content).toMatch(new RegExp(`of 2 solvers.*\nSize to beat: ${par + 2}, this round's record by ana`));
    expect([await shared(ben, behind), await records(ben)]).toEqual([
      expect.not.stringContaining('record'),
      '**0 records**',
    ]);
  }
  const better = await practise(cy, 1);
  expect(better.content).toContain(`A new record! ana's was ${par + 2}`);
  expect(await shared(cy, better)).toContain("This round's record");
  expect([await records(cy), await records(ana)]).toEqual([
    `**1 record**: Challenge 1 (Runes, ${par + 1})`,
    '**0 records**',
  ]);
  await posted(new RegExp(`new record.*size ${par + 1}\\*\\*, by cy`));
  expect(await say(cy, 'profile')).toContain('0 points');
});

it('a record is posted when its verdict is judged in the background', async () => {
  const { db, ana, ben, host, posted } = await openGame();
  await daily(host);
  const source = 'read 1\nread\nplus $1\nwrite $';
  await say(ana, 'puzzle submit', { puzzle: 'add', language: 'runes', code: padded(source, 2) });
  const puzzle = builtInPuzzles().find(({ id }) => id === 'add');
  const { scope } = await db.selectFrom('submissions').select('scope').where('user_id', '=', ana.id).executeTakeFirst();
  const entry = { id: 'late', scope, person: { id: ben.id, name: 'ben' }, puzzle, arrivedAt: Date.now() };
  await commitSubmission(db, { ...entry, code: { language: 'runes', source, input: '' } });
  await db.updateTable('submissions').set({ claimed_until: 0 }).where('id', '=', 'late').execute();
  await posted(/new record.*size 4\*\*, by ben/);
});

it('an ended mystery shows its rule and its hints, and answers an input of your own', async () => {
  const { ana, start, shows } = await openGame();
  const { board, row, puzzle } = await start(ana, { mystery: true });
  const { title, statement, hints } = row.challenge.secret;
  const words = (text) => text.replaceAll('\\', '');
  await ana.click(board, 'End');
  await shows(board, /Ended/);
  const shown = await tap(ana, board, 'Practise it');
  for (const { content } of [board, shown]) expect(words(content)).toEqual(expect.stringContaining(`${title}**`));
  for (const { content } of [board, shown]) expect(words(content)).toContain(statement);
  expect(words((await tap(ana, shown, 'Hint')).content)).toContain(hints[0]);
  const tried = await fill(ana, shown, 'Try', { code: puzzle.reference.source, input: puzzle.examples[1].input });
  expect(tried.content).toMatch(/Your input[\s\S]*expected/);
});
