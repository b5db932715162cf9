import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { forget, openScene, say } from '../../support/bot.js';
import { scratchFolder } from '../../support/cli.js';
import { askUntil, startContest, submit, teamCode } from '../../support/contest.js';
import { DOUBLE, doublePack, HALF_RIGHT } from '../../support/packs.js';

const rows = (board) => board.split('\n').filter((line) => line.startsWith('`'));

it('equal scores go to the earlier team, however they round', async () => {
  const packs = ['one', 'two'].map((id) => doublePack().replace('secret-double', id).replace('120', '100'));
  const { ana, ben, host } = await startContest({ packs });
  for (const puzzle of ['one', 'two']) await submit(ana, 'in 4 % 2 * out end', puzzle);
  await submit(ben, 'in 8 % 2 * out end', 'one');
  expect(rows(await say(host, 'standings'))).toEqual(['` 1` **66.67** Ants', '` 2` **66.67** Bees']);
});

it('a submission that a reconnect replays after the end counts, and the result is corrected', async () => {
  const { discord, ana, posted } = await startContest({ duration: '2s', scene: { faults: true } });
  const release = discord.gateway.holdResumes();
  discord.gateway.drop();
  // Its token will be dead by then, so no answer comes.
  submit(ana, DOUBLE).catch(() => undefined);
  expect(rows((await posted(/Final result/)).content)[0]).toContain('**0**');
  release();
  expect(rows((await posted(/Corrected final result/)).content)[0]).toBe('` 1` **120** Ants (1 solved)');
  expect(await submit(ana, `${DOUBLE} # late`)).not.toContain('Counts in');
});

it("a freeze holds through new points, a dropped puzzle and an added one, and a team's own rank holds too", async () => {
  const { ana, ben, host, upload } = await startContest({ builtIn: 'add' });
  await submit(ana, HALF_RIGHT);
  await submit(ben, 'in in + out end', 'add');
  await say(host, 'contest freeze');
  const view = async () => {
    const { content, files } = (await ana.slash('standings')).message;
    return [content, files[0].data.toString('base64'), await say(ana, 'team show')];
  };
  const frozen = await view();
  expect(frozen[2]).toContain('**Ants** is #2 of 2, with 60 points at the freeze.');
  await upload(doublePack().replace('120', '1200'));
  await say(host, 'contest drop', { puzzle: 'add' });
  await say(host, 'contest add', { puzzle: 'gcd' });
  await askUntil(ana, 'team submissions', /6 of 12/);
  expect(await view()).toEqual(frozen);
  await say(host, 'contest unfreeze');
  expect(rows(await say(ana, 'standings'))).toEqual(['` 1` **600** Ants', '` 2` **0** Bees']);
});

it('a removed team is no rival, and the new first solver is announced as a correction', async () => {
  const { ana, ben, host, posted } = await startContest();
  await submit(ana, DOUBLE);
  await posted(/⭐ First to solve.*Ants/);
  await say(host, 'contest remove', { team: 'Ants' });
  expect(await submit(ben, `. ${DOUBLE}`)).toContain('#1 by size and #1 by steps, of 1 team');
  expect((await posted(/First to solve.*Bees/)).content).toMatch(/^✏️ Correction/);
});

it('a team below the 25th sees its rank', async () => {
  const { discord, ana } = await startContest();
  for (let index = 0; index < 26; index++) {
    const rival = discord.user();
    await say(rival, 'team create', { name: `Rival ${index}` });
    await submit(rival, DOUBLE);
  }
  await submit(ana, HALF_RIGHT);
  for (const command of ['standings', 'team show'])
    expect(await say(ana, command)).toContain('**Ants** is #27 of 28, with 60 points.');
});

it('the exports hold the names that the server showed, as text, until /forget', async () => {
  const { discord, ana, exported } = await startContest();
  const cy = discord.user({ name: 'cy', nick: '=Šárka\u202e' });
  await say(cy, 'team join', { code: await teamCode(ana) });
  await submit(cy, DOUBLE);
  const files = await exported();
  expect(files['standings.csv']).toMatch(/members,secret-double,member_names,.*\r\n1,Ants,.*,120,"ana, =Šárka",1,\r\n/);
  expect(files['submissions.csv']).toMatch(/,code,user_name\r\n.*,in 2 \* out end,'=Šárka\r\n$/);
  await forget(cy);
  expect(JSON.stringify(await exported())).not.toContain('Šárka');
});

it.skipIf(process.env.TEST_POSTGRES_URL)(
  'a submission is not confirmed unless the disk has it, and a run does not wait for that',
  async () => {
    const brokenDisk = `import { open } from 'node:fs/promises';
    const file = await open(process.execPath);
    Object.getPrototypeOf(file).datasync = () => Promise.reject(new Error('EIO'));
    await file.close();`;
    const preload = pathToFileURL(join(scratchFolder({ 'disk.mjs': brokenDisk }), 'disk.mjs'));
    const { ana } = await openScene({ faults: true, ownProcess: true, env: { NODE_OPTIONS: `--import=${preload}` } });
    expect(await submit(ana, 'in in + out end', 'add')).toContain('could not make sure that your submission is saved');
    expect((await ana.slash('run', { code: 'abae il' })).message.buttons).toContain('Edit');
  },
);
