import Sqlite from 'libsql';
import { describe, expect, it, vi } from 'vitest';
import { forget, openScene, say } from '../../support/bot.js';
import { GCD } from '../../support/programs.js';
import { allBytes } from '../../support/traces.js';

const leaves = (database, text) => vi.waitUntil(() => !allBytes(database).includes(text), 60_000);

// A kill -9 leaves the files as they are while the bot runs.
describe.skipIf(process.env.TEST_POSTGRES_URL)("SQLite's files, while the bot runs,", () => {
  it('hold nothing of a person once /forget has answered', async () => {
    const { discord, database, host } = await openScene();
    const zelda = discord.user({ name: 'Zelda' });
    await say(host, 'contest create', { name: 'Cup', team_size: 1 });
    await say(host, 'contest add', { puzzle: 'gcd' });
    await say(host, 'contest start', { duration: '1h' });
    await say(zelda, 'puzzle submit', { puzzle: 'gcd', code: GCD });
    await say(zelda, 'run', { code: 'abae il # a secret' });
    const traces = [zelda.id, 'Zelda', 'zelda', 'a secret'];
    expect(traces.filter((text) => allBytes(database).includes(text))).toEqual(traces);
    expect(await forget(zelda)).not.toContain('backup');
    expect(traces.filter((text) => allBytes(database).includes(text))).toEqual([]);
  });

  it('lose the text as soon as a reader has finished', async () => {
    const { database, ana } = await openScene();
    await say(ana, 'run', { code: 'abae il # being backed up' });
    const reader = new Sqlite(database);
    reader.exec('begin');
    reader.prepare('select id from runs').all();
    expect(await forget(ana)).toContain('backup');
    expect(allBytes(database)).toContain('being backed up');
    reader.exec('rollback');
    await leaves(database, 'being backed up');
  });

  it('lose a deleted mention and a deleted contest', async () => {
    const { discord, database, ana, host } = await openScene();
    const message = ana.say('abae il # regretted', { mention: true });
    await discord.replyTo(message);
    await say(host, 'contest create', { name: 'Cancelled' });
    expect(allBytes(database)).toMatch(/regretted/);
    ana.delete(message);
    await leaves(database, 'regretted');
    const { message: question } = await host.slash('contest delete');
    await host.click(question, 'Delete the contest');
    await leaves(database, 'Cancelled');
  });
});
