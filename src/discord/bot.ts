import type { Server } from 'node:http';
import { type Client, Status } from 'discord.js';
import type { Logger } from 'pino';
import { reject } from '../common/problem.js';
import { DEFAULT_TIMING, type Timing } from '../common/timing.js';
import { within } from '../common/within.js';
import { LANGUAGE_IDS } from '../machines/contract.js';
import { createMetrics, type Health, serveMonitoring } from '../monitoring.js';
import { courseFor } from '../package/course.js';
import { builtInPuzzles } from '../package/library.js';
import { untilDone } from '../repeat.js';
import { Allowance } from '../sandbox/allowance.js';
import { Sandbox } from '../sandbox/sandbox.js';
import type { Settings } from '../settings.js';
import { fileOf, isPostgresUrl, openDatabase } from '../store/open.js';
import { releaseAllClaims } from '../store/posting.js';
import { dropExpiredRuns } from '../store/runs.js';
import type { Database } from '../store/schema.js';
import { FEATURES } from './features.js';
import { createClient, explainStartFailure, fatalClose, logIn, NO_TOKEN } from './gateway/connection.js';
import { listen } from './gateway/events.js';
import { inviteLinks } from './gateway/invite.js';
import { registerCommands } from './gateway/registration.js';
import type { Services } from './interactions/context.js';
import type { Track } from './interactions/handlers.js';
import { keepForgetting } from './privacy/upkeep.js';

const SWEEP_EVERY_MS = 60 * 60 * 1000;
/** How long a bot that is shutting down has to tell people that their jobs were ended. */
const APOLOGISE_WITHIN_MS = 1500;

/** Only the log's line that the bot is ready waits this long for the commands, so that it is usually true of them too. */
const REGISTER_WITHIN_MS = 1000;

export interface Bot {
  /** Resolves with the reason if Discord ends the connection for good. */
  readonly failure: Promise<string>;
  /** Its connection. With SQLite, a second one that writes beside it would now and then find the database locked. */
  readonly db: Database;
  /** Finishes what is in flight, then lets go of everything. */
  stop(): Promise<void>;
}

/** What a test may replace. */
interface Parts {
  readonly timing?: Timing;
  readonly sandbox?: Sandbox;
}

async function openServices(settings: Settings, log: Logger, parts: Parts, stopping: AbortSignal): Promise<Services> {
  const { timing = DEFAULT_TIMING } = parts;
  const { limits, databaseUrl } = settings;
  const db = await openDatabase(databaseUrl);
  if (!isPostgresUrl(databaseUrl)) await releaseAllClaims(db);
  const file = fileOf(databaseUrl);
  const scrubber = file ? await (await import('../store/scrubber.js')).Scrubber.start(db, file) : undefined;
  const onError = (error: Error): void => log.error({ err: error }, 'A worker died');
  const sandbox = parts.sandbox ?? new Sandbox(limits, { hasQuickLane: true, onError });
  // These are loaded now, so that the first person does not wait for them.
  sandbox.warmUp();
  builtInPuzzles();
  for (const language of LANGUAGE_IDS) courseFor(language);
  const allowance = new Allowance(limits.userBurst, limits.userRefillPerSecond);
  return {
    settings,
    timing,
    log,
    db,
    scrubber,
    sandbox,
    allowance,
    stopping,
    metrics: createMetrics(() => sandbox.queueDepth),
  };
}

async function checkHealth(client: Client, { db }: Services): Promise<Health> {
  const answer = await within(2000, db.selectFrom('seeds').select('scope').limit(1).execute()).catch(() => undefined);
  return {
    gateway: client.isReady() && client.ws.shards.every(({ status }) => status === Status.Ready),
    database: answer !== undefined,
  };
}

/** @throws {ProblemError} with one line that says why the bot cannot start. */
export async function startBot(settings: Settings, log: Logger, parts: Parts = {}): Promise<Bot> {
  const { token } = settings;
  if (!token) reject('no-token', NO_TOKEN);
  const stopping = new AbortController();
  const services = await openServices(settings, log, parts, stopping.signal);
  const { db, sandbox, timing } = services;
  const client = createClient(settings);
  const monitoring: Server | undefined =
    settings.metrics &&
    (await serveMonitoring(settings.metrics, services.metrics, () => checkHealth(client, services)));
  if (monitoring) log.info({ address: monitoring.address() }, 'Serving /health and /metrics');

  const inFlight = new Set<Promise<void>>();
  const track: Track = (work) => {
    const tracked = work
      .catch((error: unknown) => log.error({ err: error }, 'Could not answer'))
      .finally(() => inFlight.delete(tracked));
    inFlight.add(tracked);
  };
  const sweep = (): void =>
    track(
      dropExpiredRuns(db, Date.now(), stopping.signal).catch((error: unknown) =>
        log.warn({ err: error }, 'Old runs were not dropped'),
      ),
    );
  const sweeper = setInterval(sweep, SWEEP_EVERY_MS);
  const upkeep = keepForgetting(services, inFlight);
  let stoppers: (() => Promise<void>)[] = [];

  const stop = async (): Promise<void> => {
    clearInterval(sweeper);
    monitoring?.close();
    for (const stopFeature of stoppers) track(stopFeature());
    // What has arrived is finished. Whoever comes after this is asked to come back.
    stopping.abort();
    await within(timing.stopGraceMs, Promise.all(inFlight));
    await sandbox.close();
    await within(APOLOGISE_WITHIN_MS, Promise.all(inFlight));
    await client.destroy();
    await services.scrubber?.close();
    await upkeep;
    await db.destroy();
  };

  const connect = async (): Promise<undefined> => {
    const ready = await logIn(client, token);
    stoppers = FEATURES.flatMap((feature) => feature.start?.(ready, services) ?? []);
    if (settings.shards?.ids.includes(0) ?? true) {
      const schedule = {
        what: 'Registering the commands',
        everyMs: timing.channelRetryMs,
        until: stopping.signal,
        log,
      };
      await within(
        REGISTER_WITHIN_MS,
        untilDone(schedule, () => registerCommands(ready, services, FEATURES)),
      );
    }
    log.info(
      { user: ready.user.tag, ...inviteLinks(ready.application.id) },
      'Ready. Open the invite link to add the bot to a server.',
    );
    return undefined;
  };

  sweep();
  listen(client, services, FEATURES, track);
  const failure = fatalClose(client);
  const problem = await Promise.race([failure, connect().catch(explainStartFailure)]);
  if (problem) {
    await stop();
    reject('cannot-start', problem);
  }
  return { failure, db, stop };
}
