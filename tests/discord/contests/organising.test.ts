import { describe, expect, it } from 'vitest';
import { openScene, say } from '../../support/bot.js';
import { askUntil, end, fromStatus, startContest, submit, tap } from '../../support/contest.js';
import { fill } from '../../support/forms.js';
import { DOUBLE, doublePack } from '../../support/packs.js';

describe('a pack', () => {
  it('starts from the template, and all its mistakes come back at once', async () => {
    const { host, discord } = await openScene();
    const [template] = (await host.slash('contest upload')).message.files;
    await say(host, 'contest create', { name: 'Cup' });
    const upload = async (text) => (await host.slash('contest upload', { file: discord.file('p.yaml', text) })).message;
    expect((await upload(template.data)).content).toContain('Added `double`, `triangle`, `two-parts`');
    const refused = await upload(String(template.data).replaceAll('output:', 'outptu:').replaceAll('input:', 'inptu:'));
    const count = Number(/has (\d+) mistakes/.exec(refused.content)[1]);
    expect(count).toBeGreaterThan(20);
    expect(String(refused.files[0].data).trim().split('\n')).toHaveLength(count);
  });

  it.each([
    [true, '**bold**'],
    [false, '\\*\\*bold\\*\\*'],
  ])('with markdown: %s shows a long statement whole', async (markdown, bold) => {
    const statement = `"**bold** @everyone ${'word '.repeat(780)}FINIS"\n    markdown: ${markdown}`;
    const { ana, discord } = await startContest({
      packs: [doublePack().replace('Print twice the number.', statement)],
    });
    const { message, followUps } = await ana.slash('puzzle show', { puzzle: 'secret-double' });
    await discord.until(() => followUps.some(({ buttons }) => buttons.includes('Submit')));
    const text = JSON.stringify([message, ...followUps].map(({ content, embeds }) => [content, embeds]));
    expect(text).toContain(JSON.stringify(bold).slice(1, -1));
    expect([text.match(/word/g).length, text.includes('FINIS')]).toEqual([780, true]);
  });

  it("has a failing checker, which costs the player nothing and is the organiser's to mend", async () => {
    const checked = (source) => `${doublePack()}    checker: { language: azimuth, source: "${source}" }\n`;
    const { ana, host, upload } = await startContest({
      packs: [checked('INIT; X <- C[0]; Y <- X - 1; Y <- 1 / Y; Y <- A + A; IF X = Y; Z <- 1; HALT')],
      submissions: 1,
    });
    expect(await submit(ana, '1 out end')).toMatch(/fault/);
    expect(await say(host, 'contest status')).toMatch(/1 submission could not be judged.*checker fails/s);
    expect(await submit(ana, DOUBLE)).toContain('Accepted');
    await upload(doublePack());
    await askUntil(ana, 'team submissions', /accepted.*0 of 12 tests/s);
  });
});

it('the channel hears of every change, and of no puzzle before the start', async () => {
  const { host, posted, posts } = await openScene();
  await say(host, 'contest create', { name: 'Cup' });
  await say(host, 'contest add', { puzzle: 'add' });
  await say(host, 'contest start', { duration: '1h', at: 'in 10m' });
  await posted(/Cup\*\* is scheduled/);
  expect(posts(/New in the contest/)).toEqual([]);
  await say(host, 'contest start', { duration: '1h' });
  for (const [command, options, news] of [
    ['add', { puzzle: 'gcd' }, /New in the contest: \*\*Greatest/],
    ['rejudge', { puzzle: 'gcd' }, /Greatest.* judged again/],
    ['drop', { puzzle: 'gcd' }, /Dropped: \*\*Greatest/],
    ['extend', { by: '15m' }, /extended by 15 minutes/],
    ['extend', { by: '30d' }, /extended by 30 days\./],
    ['announce', { text: '@everyone *lunch*' }, /@everyone \*lunch\*/],
  ]) {
    expect(await say(host, `contest ${command}`, options)).toContain('**Cup');
    await posted(news);
  }
});

it('a channel has one contest, and a command can name another', async () => {
  const { host, ana } = await startContest();
  expect(await say(host, 'contest create', { name: 'Second' })).toMatch(/Cup.*channel|channel.*Cup/s);
  await say(host.with({ channel: 'other' }), 'contest create', { name: 'Second' });
  expect(await say(host, 'contest add', { puzzle: 'add', contest: 'second' })).toContain('**Second**');
  expect(await say(host, 'contest add', { puzzle: 'add', contest: 'Secnod' })).toMatch(/no contest.*Did you mean/s);
  expect(await say(ana, 'puzzle list')).not.toContain('Second');
});

it('an answer for everybody shows the question, but not who asked', async () => {
  const { host, ana, ben, posted } = await startContest();
  await ana.submit(await ana.slash('team ask'), { text: 'Is *0* allowed?' });
  expect(await say(ben, 'team questions')).toContain('None yet');
  await fill(host, await fromStatus(host, 'Questions'), 'Answer: Is *0* allowed?', { answer: 'Yes.', to: 'all' });
  for (const text of [(await posted(/answered for everybody/)).content, await say(ben, 'team questions')]) {
    expect(text).toMatch(/Is \\\*0\\\* allowed\?.*Yes\./s);
    expect(text).not.toContain('Ants');
  }
});

it('under a freeze the organiser sees the true board, the code, and a flag on a wrong test', async () => {
  const { host, ana, ben } = await startContest({ packs: [doublePack({ lastAnswer: 23 })] });
  await say(host, 'contest freeze');
  await submit(ana, DOUBLE);
  await submit(ben, DOUBLE);
  expect(await say(ana, 'standings')).not.toContain('**110**');
  expect((await fromStatus(host, 'True board')).content).toContain('**110**');
  expect((await fromStatus(host, 'Tries and solves')).content).toMatch(
    /2 tries by 2 teams, 0 solved\n.*Test 12 .*expected “23”.* 2 of the 2 teams/,
  );
  const list = await fromStatus(host, 'Submissions');
  expect((await host.select(list, 'Bees: secret-double')).message.content).toContain(DOUBLE);
});

it('after the end the puzzles are practice, and a team keeps its code under a newer contest', async () => {
  const { host, ana, ben } = await startContest();
  await submit(ana, DOUBLE);
  await end(host);
  await say(host, 'contest create', { name: 'Next' });
  expect(await say(ben, 'puzzle top', { puzzle: 'secret-double' })).toContain('#1 Ants');
  expect(await submit(ben, DOUBLE)).toContain('Accepted');
  expect(await say(ben, 'standings', { contest: 'Cup' })).toContain('**0** Bees');
  await say(ana, 'team create', { name: 'Ants' });
  const earlier = await tap(ana, (await ana.slash('team submissions')).message, 'In Cup');
  expect((await ana.select(earlier, 'secret-double')).message.content).toContain(DOUBLE);
});

it('solutions are published only after the end, as players were told', async () => {
  const { host, ana, ben, posted } = await startContest();
  expect(await say(ana, 'team show')).toContain('publish');
  await submit(ana, 'in 2 * 0 + out end');
  await submit(ben, DOUBLE);
  expect((await host.slash('contest status')).message.buttons).not.toContain('Publish solutions');
  await end(host);
  await tap(host, await fromStatus(host, 'Publish solutions'), 'Publish');
  const post = await posted(/solutions to/);
  expect(post.content).toMatch(/First:\*\* Ants.*Smallest and fastest:\*\* Bees/s);
  expect((await tap(ana, post, 'Animate smallest')).files[0].name).toMatch(/\.gif$/);
});

it("a deleted contest's buttons say so", async () => {
  const { host, ana, posted } = await startContest();
  const start = await posted(/has started/);
  const [status, team] = [(await host.slash('contest status')).message, (await ana.slash('team show')).message];
  const statement = (await ana.slash('puzzle show', { puzzle: 'secret-double' })).message;
  await host.click((await host.slash('contest delete')).message, 'Delete the contest');
  for (const [message, label] of [
    [start, 'Puzzles'],
    [team, 'Questions'],
    [statement, 'Try'],
  ])
    expect((await ana.click(message, label)).message.content).toBe('That contest has been deleted.');
  expect((await host.click(status, 'True board')).message.content).toBe('That contest has been deleted.');
});

it('a contest is named once in an answer, whatever it is called', async () => {
  const { host, ana } = await openScene();
  await say(host, 'contest create', { name: 'contest' });
  expect(await say(host, 'contest end')).toBe('contest: The contest is not running.');
  expect(await say(ana, 'team show')).toMatch(/^You are not in a team in contest\./);
  expect(await say(host, 'contest status')).toMatch(/^\*\*contest\*\*, in/);
  expect(await say(host, 'contest export')).toBe(
    'The true standings, every submission and the puzzles of **contest**.',
  );
});
