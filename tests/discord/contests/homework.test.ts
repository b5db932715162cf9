import { describe, expect, it } from 'vitest';
import { putPuzzles } from '../../../src/contests/set-puzzles.js';
import { courseFor } from '../../../src/package/course.js';
import { contestsOf } from '../../../src/store/contests.js';
import { noteProgress } from '../../../src/store/progress.js';
import { forget, openScene, say } from '../../support/bot.js';
import { end, fromStatus, pick, startContest, statusOf, submit, tap, teamCode } from '../../support/contest.js';
import { fill } from '../../support/forms.js';
import { DOUBLE, doublePack, puzzleFrom } from '../../support/packs.js';
import { GCD } from '../../support/programs.js';

const TOLD = 'organisers can see how many lessons';

/** A contest for people playing alone, in the teacher's channel, which has not started. */
async function setHomework({ discord }, teacher, name, { pack = doublePack(), ...settings } = {}) {
  await say(teacher, 'contest create', { name, team_size: 1, ...settings });
  return (await teacher.slash('contest upload', { file: discord.file('pack.yaml', pack) })).message;
}

const start = (teacher) => say(teacher, 'contest start', { duration: '1 week' });
const sent = async (person, puzzle, code) => (await person.slash('puzzle submit', { puzzle, code })).message;

it('a preview stays a trial through every button, whenever it was opened', async () => {
  const scene = await openScene();
  const { host } = scene;
  const early = await tap(host, await setHomework(scene, host, 'Week', { pack: doublePack() }), 'See secret-double');
  await say(host, 'contest add', { puzzle: 'gcd' });
  await start(host);
  const next = await tap(host, await fill(host, early, 'Try on all tests', { code: DOUBLE }), 'Next puzzle');
  const preview = (await host.slash('contest preview', { puzzle: 'secret-double' })).message;
  const verdict = await tap(host, await fill(host, preview, 'Try', { code: DOUBLE }), 'Submit');
  for (const { content } of [next, verdict]) expect(content).toContain('A trial for Week');
  expect((await statusOf(host)).content).toContain('0 teams');
  expect((await tap(host.with({ permissions: [] }), preview, 'Try')).content).toContain('Only organisers');
});

it('a role limits who plays, by every way in, until it is cleared', async () => {
  const scene = await openScene();
  const { discord, host, ben, posted } = scene;
  const role = discord.role('7A');
  const ana = scene.ana.with({ roles: [role] });
  await setHomework(scene, host, 'Week', { role });
  await start(host);
  const post = await posted(/has started/);
  const refusals = [
    await submit(ben, DOUBLE),
    await say(ben.with({ channel: 'elsewhere' }), 'puzzle show', { puzzle: 'secret-double' }),
    await say(ben, 'team create', { name: 'Bees' }),
    (await tap(ben, post, 'Join')).content,
    (await tap(ben, post, 'Puzzles')).content,
  ];
  expect(await submit(ana, DOUBLE)).toContain('Counts in Week');
  expect(await submit(host, DOUBLE)).toContain('A trial');
  await say(host, 'contest settings', { team_size: 2 });
  refusals.push(await say(ben, 'team join', { code: await teamCode(ana) }));
  for (const text of refusals) expect(text).toContain('only for people with its role');
  expect(await say(host, 'contest settings', { role: host.guildId })).not.toContain('role');
  expect((await fill(ben, post, 'Join', { code: await teamCode(ana) })).content).toContain('Your team is **ana**');
});

it('the status shows who has handed in nothing, and the course of those who were told', async () => {
  const scene = await openScene();
  const { discord, db, host, ana, ben, posted } = scene;
  const [cy, dan, old] = ['cy', 'dan', 'old'].map((name) => discord.user({ name }));
  await setHomework(scene, host, 'Week');
  const [{ id }] = await contestsOf(db, host.guildId);
  const many = Array.from({ length: 49 }, (_, index) => ({
    ...puzzleFrom(doublePack()),
    id: `${index}`.padEnd(32, 'x'),
  }));
  await putPuzzles({ db, contestId: id, now: 0 }, many);
  await start(host);
  const joined = await tap(ana, await posted(/has started/), 'Join');
  expect(joined.ephemeral).toBe(true);
  const told = [joined.content, await submit(ben, DOUBLE)];
  await say(host, 'contest settings', { team_size: 2 });
  told.push(await say(cy, 'team create', { name: 'Cats' }), await say(dan, 'team join', { code: await teamCode(cy) }));
  for (const text of told) expect(text).toContain(TOLD);

  // As an older release stored a member.
  const { team_id } = await db.selectFrom('members').selectAll().where('user_id', '=', ben.id).executeTakeFirst();
  await db.insertInto('members').values({ contest_id: id, team_id, user_id: old.id, has_submitted: 0 }).execute();
  await submit(old, DOUBLE);
  const lessons = courseFor('runes');
  for (const person of [ana, old]) await noteProgress(db, person.id, lessons[0].id, { seen_at: 1, is_passed: 1 });

  const status = await statusOf(host);
  expect(status.content).toMatch(/50 puzzles.*\n📭 Nothing handed in by 2 of 3: ana, Cats\n/);
  for (const { content } of [status, await tap(host, status, 'Players')]) {
    expect(content).toContain(`• ana (Runes 1/${lessons.length}) · nothing handed in`);
    expect(content).toContain(`• ben: ben (no lessons), old\n`);
  }
  const [standings] = (await host.slash('contest export')).message.files;
  expect(String(standings.data)).toMatch(/,submission_count,extra_time_until\r\n1,ben,.*,2,\r\n2,ana,.*,ana,0,\r\n/);
});

it('a submission in the wrong place says so first, and one tap hands it in', async () => {
  const scene = await openScene();
  const { discord, host } = scene;
  const role = discord.role('7B');
  const ben = scene.ben.with({ roles: [role] });
  for (const [teacher, name, settings] of [
    [host, 'A', {}],
    [host.with({ channel: '7b' }), 'B', { role }],
  ]) {
    await setHomework(scene, teacher, name, settings);
    if (name === 'B') await say(teacher, 'contest add', { puzzle: 'gcd' });
    await start(teacher);
  }
  expect(await submit(scene.ana, GCD, 'gcd')).toMatch(/^✅/);
  const practice = await sent(ben, 'gcd', GCD);
  expect(practice.content).toMatch(/^⚠️ \*\*This was only practice.*\*\*B\*\*.*\n✅/);
  expect((await tap(ben, practice, 'Submit to B')).content).toMatch(/^✅.*Counts in B.*You have joined B/s);
  expect(await submit(ben, GCD, 'gcd')).toMatch(/^✅/);
  expect(await submit(ben, DOUBLE)).toMatch(/^⚠️ \*\*This went to A only.*\*\*B\*\*/);
});

it("a second class's contest closes a puzzle's practice and solutions, even as a draft and under another name", async () => {
  const scene = await startContest();
  const { discord, host, ana, posted } = scene;
  const [cy, pupil] = [discord.user(), discord.user()];
  const teacher = host.with({ channel: '7b' });
  await say(cy, 'team join', { code: await teamCode(ana) });
  await submit(ana, DOUBLE);
  await end(host);
  const statement = (await pupil.slash('puzzle show', { puzzle: 'secret-double' })).message;
  const code = async (person) =>
    (await pick(person, (await person.slash('team submissions')).message, 'secret-double')).content;

  const triple = doublePack()
    .replace('twice', 'thrice')
    .replace(/output: (\d+)/g, (_, even) => `output: ${1.5 * even}`);
  await setHomework(scene, teacher, 'B', { pack: triple });
  expect(await submit(pupil, DOUBLE)).toContain('Practice only');

  const copy = doublePack({ lastAnswer: 0 }).replace('secret-double', 'twice').replace('Secret double', 'Twice');
  await say(teacher, 'contest upload', { file: discord.file('pack.yaml', copy) });
  for (const text of [
    await submit(pupil, DOUBLE),
    await submit(host, DOUBLE, 'Secret double'),
    await say(pupil, 'puzzle show', { puzzle: 'secret-double' }),
    await say(ana, 'puzzle top', { puzzle: 'secret-double' }),
    (await tap(pupil, statement, 'Try')).content,
  ])
    expect(text).toMatch(/^Secret double is closed for practice until another contest[^B]*$/);
  expect([await code(ana), await code(cy)]).toEqual([
    expect.stringContaining(DOUBLE),
    expect.stringContaining('closed'),
  ]);
  expect((await fromStatus(host, 'Publish solutions')).content).toContain('the same puzzles are in B');

  await start(teacher);
  expect((await tap(pupil, await sent(pupil, 'secret-double', DOUBLE), 'Submit to B')).content).toMatch(
    /Twice.*Counts in B/s,
  );
  await end(teacher);
  await tap(host, await fromStatus(host, 'Publish solutions'), 'Publish');
  const solutions = await posted(/solutions to/);
  expect((await setHomework(scene, teacher, 'C')).content).toContain('Solutions to `secret-double` have been posted');
  expect((await tap(pupil, solutions, 'Debug')).content).toContain('closed');
});

describe('an organiser', () => {
  it('voids a submission, which no board, tick or published solution then has, and undoes that', async () => {
    const { host, ana, ben, exported, posted } = await startContest();
    await submit(ana, DOUBLE);
    await submit(ben, 'in 2 * 0 + out end');
    const open = async () => pick(host, await statusOf(host, { team: 'ants' }), 'secret-double');
    const voided = await tap(host, await open(), 'Void');
    expect(voided.content).toContain('Ants now has 0 points');
    expect(await submit(ana, DOUBLE)).toMatch(/^🚫.*voided/);
    expect(await say(ana, 'puzzle list')).not.toContain('✅');
    expect(await say(ana, 'puzzle top', { puzzle: 'secret-double' })).not.toContain('Ants');
    expect((await exported())['submissions.csv']).toContain(',kreslo,void,12,12,0,,,');
    expect((await tap(host.with({ permissions: [] }), voided, 'Count it again')).content).toContain('Manage Server');
    await end(host);
    await tap(host, await fromStatus(host, 'Publish solutions'), 'Publish');
    expect((await posted(/📖/)).content).toContain('First, smallest and fastest:** Bees');
    await tap(host, voided, 'Count it again');
    const corrected = await posted(/Correction.*solutions to.*\n.*fastest:\*\* Ants/);
    await tap(host, await open(), 'Void');
    expect((await tap(ben, corrected, 'Debug')).content).toContain('voided');
  });

  it('is told what /forget has cost a team, whose honours nobody inherits', async () => {
    const { host, ana, ben, upload, posted } = await startContest();
    await submit(ana, DOUBLE);
    await submit(ben, DOUBLE);
    await forget(ana);
    await end(host);
    await tap(host, await fromStatus(host, 'Publish solutions'), 'Publish');
    const { content, buttons } = await posted(/solutions to/);
    expect(content).toMatch(/First, smallest and fastest:\*\* Ants.*\n.*erased.*\n\*\*Another:\*\* Bees/);
    expect(buttons).toEqual(['Debug', 'Animate']);
    expect(await upload(doublePack({ lastAnswer: 0 }))).toContain('1 erased submission no longer counts');
    const lapsed = await pick(host, await fromStatus(host, 'Void submissions'), 'Ants: secret-double');
    expect(lapsed.buttons).toEqual(['Count it again']);
  });

  it("lifts a team's bar, which outlasts the end", async () => {
    const { host, ana, ben, posted } = await startContest();
    const { message } = await host.slash('contest remove', { team: 'Ants', bar: true });
    await say(host, 'contest remove', { team: 'Bees', bar: true });
    await end(host);
    await posted(/Final result/);
    const ask = (person) => say(person, 'team ask', { text: 'Why?' });
    expect(await say(host, 'contest remove', { team: 'Bees', bar: false })).toContain('Lifted the bar on 1 person');
    expect([await ask(ana), await ask(ben)]).toEqual([
      expect.stringContaining('barred'),
      expect.stringContaining('have your question'),
    ]);
    await tap(host, message, 'Lift the bar');
    expect(await ask(ana)).toContain('have your question');
  });

  it('sets a deadline, gives more time to a pupil who never joined, and reopens', async () => {
    const scene = await openScene();
    const { host, ana, ben, posted } = scene;
    await setHomework(scene, host, 'Week');
    for (const [options, refusal] of [
      [{}, 'either duration or until'],
      [{ duration: '1h', until: 'in 2h' }, 'either duration or until'],
      [{ at: 'in 2 days', until: 'tomorrow 18:00 UTC' }, 'not after the start'],
    ])
      expect(await say(host, 'contest start', options)).toContain(refusal);
    expect(await say(host, 'contest start', { at: 'in 8 days', until: 'Friday 18:00 UTC' })).toContain(
      'The deadline is Friday',
    );
    const stamp = `<t:${Math.floor(Date.now() / 1000) + 3600}:f>`;
    expect(await say(host, 'contest start', { until: stamp })).toContain(`Started. Ends ${stamp}`);

    expect(await say(host, 'contest extend', { member: ana, by: '2 days' })).toContain('ana has until');
    expect((await end(host)).content).toContain('Extra time runs until');
    await posted(/Time is up in \*\*Week/);
    expect(await submit(ben, DOUBLE)).toContain('is up');
    expect(await submit(ana, DOUBLE)).toMatch(new RegExp(`Counts in Week.*${TOLD}`, 's'));
    expect((await end(host)).content).toContain('The final result follows');
    expect(await submit(ben, DOUBLE)).toContain('Practice only');

    expect((await fill(host, await statusOf(host), 'Reopen', { time: 'an hour' })).content).toContain('Reopened');
    expect(await say(ben, 'puzzle list')).not.toContain('✅');
    expect(await submit(ben, DOUBLE)).toContain('Counts in Week');
  });
});

it('/forget erases nothing until it is confirmed, and then also what has come since', async () => {
  const { ana } = await openScene();
  await say(ana, 'run', { code: 'abae il' });
  const ask = async () => (await ana.slash('forget')).message;
  expect((await tap(ana, await ask(), 'Keep it')).content).toBe('Nothing was erased.');
  const question = await ask();
  expect(question).toMatchObject({ ephemeral: true, content: expect.stringContaining('1 stored run, 0 submissions') });
  await say(ana, 'run', { code: 'ib ic' });
  expect(await tap(ana, question, 'Erase everything')).toMatchObject({
    buttons: [],
    content: expect.stringContaining('Erased 2 stored runs'),
  });
});
