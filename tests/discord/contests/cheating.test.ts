import { describe, expect, it } from 'vitest';
import { builtInPuzzles } from '../../../src/package/library.js';
import { latestPackFault } from '../../../src/store/submissions.js';
import { forget, openScene, say } from '../../support/bot.js';
import { runebox } from '../../support/cli.js';
import { askUntil, startContest, submit, teamCode } from '../../support/contest.js';
import { DOUBLE, doublePack, drawnPack, HALF_RIGHT, puzzleFrom, tableFor } from '../../support/packs.js';

describe('reading the hidden tests', () => {
  it('gets the same verdict whichever of them fail, and however', async () => {
    const { ana, ben } = await startContest();
    const probe = await submit(ana, '1 in 2 % / out end');
    expect(probe).toContain('examples E\nhidden   0 of 11 passed\nE runtime error\n```');
    // One fails the upper six with wrong answers, the other the odd ones with an error.
    const verdicts = [await submit(ben, HALF_RIGHT), await submit(ana, 'in dup 2 * =X 2 % not 1 * =Y $X $Y / out end')];
    expect(verdicts[0]).toContain(
      'Passed 6 of 12 tests: 60 of 120 points.\n```\nexamples ✓\nhidden   5 of 11 passed\n```',
    );
    expect(verdicts[1].replace('48 sub', '49 sub')).toBe(verdicts[0]);
  });

  it('is no use to a table, and a rejudge and the command line repeat the verdict', async () => {
    const { ana, ben, host, exported } = await startContest({ packs: [drawnPack()] });
    const pack = (await exported())['pack.yaml'];
    const table = tableFor(puzzleFrom(pack), /seed (\S+)/.exec(pack)[1]);
    expect(await submit(ana, table, 'drawn-double')).toContain('Passed 1 of 13 tests: 10 of 130 points');
    const lucky = 'in 9 9 * 6 * % 2 * out end';
    const [, points] = /: (\d+) of 130/.exec(await submit(ben, lucky, 'drawn-double'));

    const before = (await exported())['submissions.csv'];
    await say(host, 'contest rejudge', { puzzle: 'drawn-double' });
    await askUntil(host, 'contest status', /^(?![\s\S]*waiting for a verdict)/);
    expect((await exported())['submissions.csv']).toBe(before);
    const command = /runebox (.*)/.exec(pack)[1].replace('PUZZLE FILE', 'drawn-double - --json');
    const { stdout } = runebox(command.split(' '), { files: { 'pack.yaml': pack }, stdin: `${lucky} # again\r\n` });
    expect(JSON.parse(stdout).points).toBe(Number(points));
  });

  it("learns no more from a checker's fault than from a wrong answer, and pays for it until the pack is mended", async () => {
    // Three times the input is right too, but the broken checker divides by zero on it.
    const checked = (cards) =>
      `${doublePack()}    checker: { language: azimuth, source: "INIT; X <- C[0]; Y <- A * 2; Z <- 1; IF X = Y; HALT; Y <- A * 3; ${cards}; HALT" }\n`;
    const { ana, ben, host, upload, db } = await startContest({
      packs: [checked('IF X = Y; Z <- 1 / 0; Z <- 0')],
    });
    const times = (factor) => `in dup 5 > ${factor - 2} * 2 + * out end`;
    const [probe, wrong] = [await submit(ana, times(3)), await submit(ben, times(4))];
    expect([probe, probe]).toEqual([wrong, expect.stringMatching(/Passed 6 of 12 tests.*49 submissions left/s)]);
    expect(await say(ana, 'team submissions')).toContain('6 of 12 tests');
    expect(await say(host, 'contest status')).toMatch(/counted as a wrong answer.*Division by zero/);

    const { contest_id } = await db
      .selectFrom('submissions')
      .selectAll()
      .where('user_id', '=', ana.id)
      .executeTakeFirst();
    expect((await latestPackFault(db, contest_id)).verdict.checkerFault).toMatch(/input “6”.*Division by zero/);
    await upload(checked('IF X != Y; Z <- 0'));
    await askUntil(ana, 'team submissions', /accepted/);
    expect(await latestPackFault(db, contest_id)).toBeUndefined();
  });

  it("gets only counts from practice on a finished contest's own puzzle", async () => {
    const { ana, host } = await startContest();
    await host.click((await host.slash('contest end')).message, 'End the contest');
    const answer = await submit(ana, 'in dup 9 / pop dup + 9 % out end');
    expect(answer).toMatch(/hidden +\d+ of \d+ passed[\s\S]*Practice only/);
    expect(answer).not.toMatch(/hidden +[✓W]|× wrong answer|failing test/);
  });

  it("leaves an organiser's trial to say why the checker failed", async () => {
    const { host, discord } = await openScene();
    await say(host, 'contest create', { name: 'Cup' });
    const checker =
      '    checker: { language: azimuth, source: "INIT; X <- C[0]; X <- X - 1; X <- 1 / X; Z <- 1; HALT" }\n';
    await say(host, 'contest upload', { file: discord.file('pack.yaml', doublePack() + checker) });
    expect(await submit(host, 'in not not out end')).toMatch(/1 of 12 tests.*Division by zero/s);
  });

  it('does not put a table on a practice board either', async () => {
    const { ana, db } = await openScene();
    await submit(ana, 'h il', 'add');
    const { seed } = await db.selectFrom('seeds').selectAll().where('scope', '=', ana.guildId).executeTakeFirst();
    const puzzle = builtInPuzzles().find(({ id }) => id === 'digit-sum');
    expect(await submit(ana, tableFor(puzzle, seed), puzzle.id)).toMatch(/hidden {3}✓{3}W{15}\n/);
    expect(await say(ana, 'puzzle top', { puzzle: puzzle.id })).not.toContain('<@');
  });

  it("stops at the team's limit, which neither a typo, a repeat nor /forget changes", async () => {
    const { discord, ana, host } = await startContest({ submissions: 2 });
    const cy = discord.user();
    await say(cy, 'team join', { code: await teamCode(ana) });
    expect(await submit(ana, 'in 22 * out end')).toContain('2 submissions left, and this cost none');
    expect(await submit(cy, 'in out end')).toContain('1 submission left');
    await forget(cy);
    expect(await submit(ana, HALF_RIGHT)).toContain('0 submissions left');
    expect(await submit(ana, HALF_RIGHT)).toContain('you sent this before');
    expect(await submit(ana, DOUBLE)).toContain('has used all 2 submissions');
    expect(await say(host, 'contest settings', { submissions: 4 })).toContain('A team has 4 submissions');
    const race = await Promise.all([1, 2, 3, 4].map((mark) => submit(ana, `${DOUBLE} # ${mark}`)));
    expect(race.filter((answer) => answer.includes('Accepted'))).toHaveLength(2);
  });
});

it('a constant, a table of the examples and a list of the answers earn nothing', async () => {
  const { ana } = await startContest({ builtIn: 'is-prime gcd count-to-100' });
  expect(await submit(ana, '0 out end', 'is-prime')).toContain(
    '0 of 300 points. In a contest, a program must pass the examples',
  );
  expect(await submit(ana, '1 out end', 'gcd')).toContain(': 0 of 300 points');
  expect(await submit(ana, 'in 9 4 + = out end', 'is-prime')).toContain(
    '0 of 300 points. This puzzle scores only when every test passes.',
  );
  const list = Array.from({ length: 100 }, (_, n) => `write ${n + 1}`).join(';');
  expect(await submit(ana, list, 'count-to-100')).toContain('size 100, and the puzzle allows 99');
  expect(await say(ana, 'puzzle show', { puzzle: 'is-prime' })).toContain(
    'Size at most 270 in Kreslo and 110 in Azimuth.',
  );
  expect(await say(ana, 'team show')).toContain('with 0 points');
});

describe("a contestant's run", () => {
  const program = { code: DOUBLE, input: '4' };
  const hidden = { ephemeral: true, content: expect.stringContaining('🔒 Private while you play in a contest') };

  it('is private by every way in, and says why', async () => {
    const { ana, host } = await startContest();
    for (const command of ['run', 'trace', 'dump', 'debug', 'animate'])
      expect((await ana.slash(command, program)).message).toMatchObject(hidden);
    expect((await ana.slash('convert', { code: DOUBLE })).message).toMatchObject(hidden);
    expect((await ana.submit(await ana.slash('run'), program)).message).toMatchObject(hidden);
    expect((await ana.messageCommand('Run code', host.say('abae il'))).message).toMatchObject(hidden);
    for (const shown of [
      await host.slash('run', { code: 'abae il' }),
      await ana.slash('run', { code: 'abae il', private: false }),
    ]) {
      expect((await ana.submit(await ana.click(shown.message, 'Edit'), program)).message).toMatchObject(hidden);
      expect(shown.message).toMatchObject({ ephemeral: false, edits: 0 });
    }
  });

  it('is public when asked for, elsewhere, and after the end, and a mention gets a warning', async () => {
    const { discord, ana, host } = await startContest();
    const isPublic = async (exchange) => !(await exchange).message.ephemeral;
    expect(await isPublic(ana.submit(await ana.slash('run', { private: false }), program))).toBe(true);
    expect(await isPublic(ana.with({ guild: 1 }).slash('run', program))).toBe(true);
    expect((await discord.replyTo(ana.say('abae il', { mention: true }))).content).toContain(
      'Other teams can read this',
    );
    await host.click((await host.slash('contest end')).message, 'End the contest');
    expect(await isPublic(ana.slash('run', program))).toBe(true);
  });
});

describe('changing teams', () => {
  it('is closed from the start, also through /forget, while latecomers can join', async () => {
    const { discord, ana, ben } = await startContest();
    const spy = discord.user();
    await submit(ana, DOUBLE);
    await say(spy, 'team join', { code: await teamCode(ana) });
    expect(await say(spy, 'team submissions')).toContain('accepted');
    expect(await say(spy, 'team leave')).toContain('you stay in it');
    await forget(spy);
    expect(await say(spy, 'team join', { code: await teamCode(ben) })).toContain('You have played for Ants');
    expect(await say(spy, 'team create', { name: 'Copies' })).toContain('You have played for Ants');
  });

  it.each(['team leave', 'forget'])('before the start, by /%s, changes the code', async (command) => {
    const { ana, ben, host } = await openScene();
    await say(host, 'contest create', { name: 'Cup' });
    await say(ana, 'team create', { name: 'Ants' });
    const code = await teamCode(ana);
    await say(ben, 'team join', { code });
    await (command === 'forget' ? forget(ben) : say(ben, command));
    expect(await say(ben, 'team join', { code })).toContain('No team has that code');
  });

  it('is up to an organiser, who can bar the person and lift that again', async () => {
    const { ana, ben, host } = await startContest();
    const { message } = await host.slash('contest remove', { member: ana });
    await host.click(message, 'Bar from the contest');
    await forget(ana);
    expect(await say(ana, 'team join', { code: await teamCode(ben) })).toContain('barred');
    await host.click(message, 'Lift the bar');
    expect(await say(ana, 'team join', { code: await teamCode(ben) })).toContain('Your team is **Bees**');
    await say(host, 'contest remove', { team: 'Bees', bar: true });
    for (const person of [ana, ben]) expect(await say(person, 'team create', { name: 'Again' })).toContain('barred');
  });
});

it('an upload and runebox check warn of weak tests, and refuse contradictory ones', async () => {
  const { upload } = await startContest();
  const weak = `${doublePack()}      - { input: 1, output: 2 }\n`;
  expect(await upload(weak)).toMatch(/^Mended.*\n⚠️ .*always prints “0”.*\n⚠️ .*1 of the 12 hidden tests repeats/m);
  expect(runebox(['check', '-'], { stdin: weak })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^Warning: .*repeats/m),
  });
  expect(await upload(weak.replace(/2 }\n$/, '3 }\n'))).toContain('which has the same input');
});
