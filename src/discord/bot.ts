import { type Client, Events, GatewayDispatchEvents } from 'discord.js';
import type { Logger } from 'pino';
import { startSteward } from '../contests/steward.js';
import { reject } from '../machines/problem.js';
import { Allowance } from '../sandbox/allowance.js';
import type { RunJob } from '../sandbox/guarded.js';
import { Sandbox } from '../sandbox/sandbox.js';
import type { Settings } from '../settings.js';
import { releaseAllClaims } from '../store/contests.js';
import { openDatabase } from '../store/open.js';
import { dropExpiredRuns } from '../store/runs.js';
import { createClient, explainStartFailure, fatalClose, logIn } from './connection.js';
import { createHerald } from './contests/herald.js';
import type { Services } from './context.js';
import { Mentions } from './mentions.js';
import { inviteLinks, registerCommands } from './registration.js';
import { handleInteraction } from './router.js';

const REMEMBERED_INTERACTIONS = 10_000;
const SWEEP_EVERY_MS = 60 * 60 * 1000;

export interface Bot {
  /** Resolves with the reason if Discord ends the connection for good. */
  readonly failure: Promise<string>;
  /** Finishes what is in flight, then lets go of everything. */
  stop(): Promise<void>;
}

/** @throws {ProblemError} with one line that says why the bot cannot start. */
export async function startBot(settings: Settings, log: Logger): Promise<Bot> {
  const { token, limits } = settings;
  if (!token)
    reject('no-token', 'DISCORD_TOKEN is not set. Put your bot token in .env; docs/setup.md shows how to get one.');

  const db = await openDatabase(settings.databaseUrl);
  await releaseAllClaims(db);
  const sandbox = new Sandbox(limits, { onError: (error) => log.error({ err: error }, 'A worker died') });
  const services: Services = {
    settings,
    log,
    db,
    sandbox,
    allowance: new Allowance(limits.userBurst, limits.userRefillPerSecond),
  };
  const client = createClient(settings);
  const inFlight = new Set<Promise<void>>();
  const track = (work: Promise<void>): void => {
    const tracked = work
      .catch((error: unknown) => log.error({ err: error }, 'Could not answer'))
      .finally(() => inFlight.delete(tracked));
    inFlight.add(tracked);
  };
  const sweep = (): void => track(dropExpiredRuns(db));
  const sweeper = setInterval(sweep, SWEEP_EVERY_MS);
  sweep();
  let stopSteward: (() => Promise<void>) | undefined;
  const stop = async (): Promise<void> => {
    clearInterval(sweeper);
    await stopSteward?.();
    while (inFlight.size > 0) await Promise.all(inFlight);
    await client.destroy();
    await sandbox.close();
    await db.destroy();
  };

  listen(client, services, track);
  const failure = fatalClose(client);
  const connect = async (): Promise<undefined> => {
    const ready = await logIn(client, token);
    await registerCommands(ready, services);
    const job: RunJob = (name, input) => sandbox.run('steward', name, input);
    stopSteward = startSteward({ db, log, job, herald: createHerald(ready, job) });
    log.info(
      { user: ready.user.tag, ...inviteLinks(ready) },
      'Ready. Open the invite link to add the bot to a server.',
    );
    return undefined;
  };
  const problem = await Promise.race([failure, connect().catch(explainStartFailure)]);
  if (problem) {
    await stop();
    reject('cannot-start', problem);
  }
  return { failure, stop };
}

function listen(client: Client, services: Services, track: (work: Promise<void>) => void): void {
  const mentions = new Mentions(client, services);
  // The gateway may deliver an event again after a resume.
  const seen = new Set<string>();
  client.on(Events.InteractionCreate, (interaction) => {
    if (seen.has(interaction.id)) return;
    seen.add(interaction.id);
    if (seen.size > REMEMBERED_INTERACTIONS) seen.delete(seen.values().next().value as string);
    track(handleInteraction(interaction, services));
  });
  client.on(Events.Error, (error) => services.log.error({ err: error }, 'Client error'));
  client.ws.on(GatewayDispatchEvents.MessageCreate, (message) => track(mentions.created(message)));
  client.ws.on(GatewayDispatchEvents.MessageUpdate, (message) => track(mentions.updated(message)));
  client.ws.on(GatewayDispatchEvents.MessageDelete, ({ channel_id, id }) => track(mentions.deleted(channel_id, id)));
  client.ws.on(GatewayDispatchEvents.MessageDeleteBulk, ({ channel_id, ids }) => {
    for (const id of ids) track(mentions.deleted(channel_id, id));
  });
}
