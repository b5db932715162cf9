import { randomUUID } from 'node:crypto';
import type { IncomingMessage, Server } from 'node:http';
import { GatewayCloseCodes as Close, GatewayIntentBits as Intent, GatewayOpcodes as Op } from 'discord.js';
import { type WebSocket, WebSocketServer } from 'ws';
import { shardOf } from './ids.js';
import { applicationPayload, guildPayload, userPayload } from './payloads.js';
import { Session } from './session.js';
import type { World } from './world.js';

const PRIVILEGED = Intent.GuildMembers | Intent.GuildPresences | Intent.MessageContent;
const KNOWN_INTENTS = Object.values(Intent).reduce<number>(
  (all, bit) => (typeof bit === 'number' ? all | bit : all),
  0,
);
const IGNORED_OPS = [Op.PresenceUpdate, Op.VoiceStateUpdate, Op.RequestGuildMembers];

interface Identify {
  token: string;
  intents: number;
  shard?: [number, number];
}

interface Resume {
  token: string;
  session_id: string;
  seq: number;
}

export class Gateway {
  identifies = 0;
  resumes = 0;
  readonly #world: World;
  readonly #server: WebSocketServer;
  readonly #sessions = new Set<Session>();
  #held?: (() => void)[];

  constructor(world: World, server: Server) {
    this.#world = world;
    this.#server = new WebSocketServer({ server });
    this.#server.on('connection', (socket, request) => {
      if (this.#held) this.#held.push(() => this.#accept(socket, request));
      else this.#accept(socket, request);
    });
  }

  get url() {
    return `${this.#world.origin.replace('http', 'ws')}/gateway`;
  }

  /** Sends an event to the shard that owns the guild (DMs go to shard 0), and says whether any session took it. */
  dispatch(type: string, guildId: string | undefined, intent: number, build: (hasContent: boolean) => unknown) {
    let taken = false;
    for (const session of this.#sessions) {
      if (shardOf(guildId, session.shardCount) !== session.shard || (session.intents & intent) !== intent) continue;
      session.dispatch(type, build((session.intents & Intent.MessageContent) !== 0));
      taken = true;
    }
    return taken;
  }

  /** Waits for every shard, or those listed. A ping tells a live bot from one whose death has not been noticed yet. */
  async connected(shards?: number[]) {
    for (;;) {
      const sessions = await this.#world.journal.until(() => this.#covering(shards), 'the bot to identify');
      if ((await Promise.all(sessions.map((session) => session.ping()))).every(Boolean)) return;
    }
  }

  /** Closes with a code, or without one cuts the connection. Events are kept for a resume if the code allows one. */
  drop(code?: number, shard?: number) {
    const endsSession = [1000, 1001, 4003, 4004, 4005, 4007, 4008, 4009].includes(code ?? 0) || (code ?? 0) >= 4010;
    this.#interrupt(shard, endsSession, (socket) => (code ? socket.close(code) : socket.terminate()));
  }

  /** Keeps the bot from getting back in, until the function that it returns is called. */
  holdResumes() {
    const held: (() => void)[] = [];
    this.#held = held;
    return () => {
      this.#held = undefined;
      for (const greet of held) greet();
    };
  }

  requestReconnect(shard?: number) {
    this.#interrupt(shard, false, (socket) => socket.send(JSON.stringify({ op: Op.Reconnect, d: null })));
  }

  invalidateSession(shard?: number) {
    this.#interrupt(shard, true, refuseSession);
  }

  close() {
    for (const socket of this.#server.clients) socket.terminate();
    this.#server.close();
  }

  #covering(shards?: number[]) {
    const live = [...this.#sessions].filter((session) => session.socket);
    const wanted = shards ?? Array.from({ length: live[0]?.shardCount ?? 1 }, (_, shard) => shard);
    return wanted.every((shard) => live.some((session) => session.shard === shard)) ? live : undefined;
  }

  #interrupt(shard: number | undefined, endsSession: boolean, act: (socket: WebSocket) => void) {
    for (const session of this.#sessions) {
      if (shard !== undefined && session.shard !== shard) continue;
      if (session.socket) act(session.socket);
      session.socket = undefined;
      if (endsSession) this.#sessions.delete(session);
    }
  }

  #accept(socket: WebSocket, request: IncomingMessage) {
    let session: Session | undefined;
    let sends: number[] = [];
    // A killed bot resets the connection, and 'close' follows.
    socket.on('error', () => {});
    socket.on('close', (code) => {
      if (session?.socket === socket) {
        session.socket = undefined;
        if (code === 1000 || code === 1001) this.#sessions.delete(session);
      }
      this.#world.journal.changed();
    });
    socket.on('message', (raw) => {
      sends = [...sends.filter((time) => time > Date.now() - 60_000), Date.now()];
      if (sends.length > 120) this.#refuse(socket, Close.RateLimited, 'More than 120 sends in a minute');
      else session = this.#receive(socket, session, String(raw)) ?? session;
      this.#world.journal.changed();
    });
    if (new URL(request.url ?? '', this.url).searchParams.get('v') === '10') {
      socket.send(JSON.stringify({ op: Op.Hello, d: { heartbeat_interval: 41_250 } }));
    } else {
      this.#refuse(socket, Close.InvalidAPIVersion, 'Invalid API version');
    }
  }

  #receive(socket: WebSocket, session: Session | undefined, text: string): Session | undefined {
    let op: number;
    let d: unknown;
    try {
      ({ op, d } = JSON.parse(text));
    } catch {
      return this.#refuse(socket, Close.DecodeError, 'Decode error');
    }
    if (op === Op.Heartbeat) {
      session?.confirm(Number(d));
      socket.send(JSON.stringify({ op: Op.HeartbeatAck }));
      return session;
    }
    if (op === Op.Identify || op === Op.Resume) {
      if (session) return this.#refuse(socket, Close.AlreadyAuthenticated, 'Already authenticated');
      if ((d as Identify | undefined)?.token?.replace(/^Bot /, '') !== this.#world.token) {
        return this.#refuse(socket, Close.AuthenticationFailed, 'Authentication failed');
      }
      return op === Op.Identify ? this.#identify(socket, d as Identify) : this.#resume(socket, d as Resume);
    }
    if (!session) return this.#refuse(socket, Close.NotAuthenticated, 'Not authenticated');
    return IGNORED_OPS.includes(op) ? session : this.#refuse(socket, Close.UnknownOpcode, 'Unknown opcode');
  }

  #identify(socket: WebSocket, { intents, shard: [shard, shardCount] = [0, 1] }: Identify) {
    const world = this.#world;
    if (!(shard >= 0 && shard < shardCount)) return this.#refuse(socket, Close.InvalidShard, 'Invalid shard');
    if (!Number.isInteger(intents) || intents & ~KNOWN_INTENTS) {
      return this.#refuse(socket, Close.InvalidIntents, 'Invalid intent(s)');
    }
    if (intents & PRIVILEGED && !world.privilegedIntents) {
      return this.#refuse(socket, Close.DisallowedIntents, 'Disallowed intent(s)');
    }
    // What a dead process missed is lost: only a resume replays it.
    for (const old of this.#sessions) if (!old.socket && old.shard === shard) this.#sessions.delete(old);
    const session = new Session({ id: randomUUID(), shard, shardCount, intents, socket, capacity: world.capacity });
    this.#sessions.add(session);
    this.identifies++;
    const guilds = world.guilds.filter((guild) => !guild.isLeft && shardOf(guild.id, shardCount) === shard);
    session.dispatch('READY', {
      v: 10,
      user: userPayload(world.bot),
      application: applicationPayload(world),
      guilds: guilds.map(({ id }) => ({ id, unavailable: true })),
      session_id: session.id,
      resume_gateway_url: this.url,
      shard: [shard, shardCount],
    });
    if (intents & Intent.Guilds)
      for (const guild of guilds) {
        if (guild.isUnavailable) session.dispatch('GUILD_DELETE', { id: guild.id, unavailable: true });
        else session.dispatch('GUILD_CREATE', guildPayload(world, guild));
      }
    return session;
  }

  #resume(socket: WebSocket, { session_id, seq }: Resume) {
    const session = [...this.#sessions].find(({ id }) => id === session_id);
    if (!session) return refuseSession(socket);
    session.resume(socket, seq);
    this.resumes++;
    return session;
  }

  #refuse(socket: WebSocket, code: number, reason: string): undefined {
    this.#world.journal.refusals.push({ where: 'gateway', code, reason });
    socket.close(code, reason);
  }
}

function refuseSession(socket: WebSocket): undefined {
  socket.send(JSON.stringify({ op: Op.InvalidSession, d: false }));
}
