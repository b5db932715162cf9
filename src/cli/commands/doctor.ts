import { existsSync } from 'node:fs';
import { ProblemError, reject } from '../../common/problem.js';
import { FEATURES } from '../../discord/features.js';
import { examineApplication, type Finding } from '../../discord/gateway/application.js';
import { channelIdIn } from '../../discord/live-check/channel.js';
import { checkLive } from '../../discord/live-check/check.js';
import { isLinkable } from '../../discord/messages/refused-links.js';
import { DEFAULT_LIMITS, type Limits } from '../../jobs/limits.js';
import { Sandbox } from '../../sandbox/sandbox.js';
import { loadSettings, type Settings } from '../../settings.js';
import { MIGRATIONS } from '../../store/migrate.js';
import { examineDatabase, isPostgresUrl } from '../../store/open.js';
import { EXIT_FAILED, print } from '../io.js';
import { withoutSecrets } from '../secrets.js';
import { withRunner } from '../session.js';

const NO_CHANNEL =
  '--live takes the id, link or mention of a channel. In Discord, right-click it and choose Copy Link.';
const MARKS = { ok: '✓', note: '!', failed: '✗' } as const;

/** @param fix what to do if the check throws */
async function check(topic: string, fix: string, examine: () => Promise<string>): Promise<Finding> {
  try {
    return { topic, result: 'ok', text: await examine() };
  } catch (error) {
    const why = (error instanceof Error ? error.message : String(error)).split('\n')[0];
    const hasOwnFix = error instanceof ProblemError && ['no-libsql', 'no-canvas'].includes(error.problem.code);
    return { topic, result: 'failed', text: hasOwnFix ? why : `${why.replace(/\.?$/, '.')} ${fix}` };
  }
}

async function describeDatabase({ databaseUrl }: Settings): Promise<string> {
  const pending = (await examineDatabase(databaseUrl)).length;
  const name = isPostgresUrl(databaseUrl) ? 'PostgreSQL' : databaseUrl;
  if (pending === Object.keys(MIGRATIONS).length) return `${name} will be set up when the bot starts.`;
  return pending > 0 ? `${name} will be upgraded when the bot starts. Back it up first.` : `${name} is up to date.`;
}

async function drawPicture(limits: Limits): Promise<string> {
  const sandbox = new Sandbox({ ...limits, workers: 1 });
  try {
    const request = { language: 'runes', source: 'write 1', input: '' } as const;
    const dump = await sandbox.run('doctor', 'dump', { request });
    if (!('png' in dump)) throw new Error(dump.report.error?.message);
    if (dump.noCanvas)
      reject('no-canvas', `It ran a program but cannot draw, so the bot answers in text. ${dump.noCanvas}`);
    return `It ran a program and drew it, on Node ${process.versions.node}.`;
  } finally {
    await sandbox.close();
  }
}

function workbenchFinding(webUrl: string): Finding {
  const topic = 'Workbench';
  if (isLinkable(webUrl)) return { topic, result: 'ok', text: 'Replies link to RUNEBOX_WEB_URL.' };
  const text = `Discord refuses links to a host without a dot, such as ${new URL(webUrl).hostname}, so replies will go without the link. Give RUNEBOX_WEB_URL a full name or an IPv4 address, such as 127.0.0.1.`;
  return { topic, result: 'note', text };
}

export async function doctor({ live }: { live?: string }): Promise<number> {
  // The error does not quote the argument, as it may be a secret that was pasted by mistake.
  const channelId = live === undefined ? undefined : (channelIdIn(live) ?? reject('no-channel', NO_CHANNEL));
  let settings: Settings | undefined;
  let hasFailed = false;
  const report = ({ topic, result, text }: Finding): void => {
    hasFailed ||= result === 'failed';
    print(`${MARKS[result]} ${topic}: ${withoutSecrets(text, settings?.token)}`);
  };

  report(
    await check('Settings', 'Mend that, then run this again for the checks that need the settings.', async () => {
      if (!existsSync('.env') && existsSync('.env.txt'))
        throw new Error('There is a .env.txt, but the name must be .env');
      settings = loadSettings();
      return `Read from ${existsSync('.env') ? '.env and ' : ''}the environment.`;
    }),
  );
  const known = settings;
  if (known) report(await check('Database', 'Check DATABASE_URL.', () => describeDatabase(known)));
  const fix = 'Run npm ci again on this machine, and check RUNEBOX_JOB_MS and RUNEBOX_HEAP_MIB.';
  report(await check('Worker', fix, () => drawPicture(known?.limits ?? DEFAULT_LIMITS)));
  if (known?.webUrl) report(workbenchFinding(known.webUrl));
  if (known) {
    const { findings, invite } = await examineApplication(known, FEATURES);
    for (const finding of findings) report(finding);
    // There is an invite link only if Discord has accepted the token.
    if (channelId && invite) {
      print(`\nIn the channel ${channelId}:`);
      await withRunner(async ({ runJob }) => {
        for await (const finding of checkLive(channelId, known, runJob)) report(finding);
      });
    }
    if (invite) print(`\nInvite link: ${invite}`);
  }
  return hasFailed ? EXIT_FAILED : 0;
}
