import type { IncomingMessage, ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { Refused } from '../errors.js';
import type { Services } from '../services.js';
import type { Upload } from '../wire.js';
import { applicationRoutes } from './application-routes.js';
import { channelRoutes } from './channel-routes.js';
import type { Faults, Reply } from './faults.js';
import { interactionRoutes } from './interaction-routes.js';
import type { Call } from './route.js';

const PREFIX = '/api/v10';
const ROUTES = [...interactionRoutes, ...channelRoutes, ...applicationRoutes];

async function decode(raw: Buffer, contentType = ''): Promise<{ body: unknown; uploads: Upload[] }> {
  try {
    if (!contentType.startsWith('multipart/')) return { body: raw.length ? JSON.parse(String(raw)) : {}, uploads: [] };
    const form = await new Response(new Uint8Array(raw), { headers: { 'content-type': contentType } }).formData();
    const uploads = [];
    for (const [field, part] of form) {
      if (typeof part === 'string') continue;
      uploads.push({ index: field.replace(/\D/g, ''), name: part.name, data: Buffer.from(await part.arrayBuffer()) });
    }
    return { body: JSON.parse(String(form.get('payload_json') ?? '{}')), uploads };
  } catch {
    throw new Refused('invalidJson');
  }
}

function dispatch(services: Services, request: IncomingMessage, path: string, call: Omit<Call<unknown>, 'params'>) {
  const route = ROUTES.find(({ method, pattern }) => method === request.method && pattern.test(path));
  if (!route) throw new Refused('notFound', 'the loopback server has no such route');
  // Interaction routes carry their own token in the path.
  if (!interactionRoutes.includes(route) && request.headers.authorization !== `Bot ${services.world.token}`) {
    throw new Refused('unauthorized');
  }
  const [, first = '', second = '', third = ''] = route.pattern.exec(path) ?? [];
  const body = route.handle(services, { ...call, params: [first, second, third] });
  return { status: body === undefined ? 204 : 200, body };
}

function refuse({ world }: Services, where: string, error: unknown): Reply {
  // A body so misshapen that a rule trips over it is malformed too; the stack shows if the fault is the server's.
  const refused = error instanceof Refused ? error : new Refused('invalidForm', (error as Error).stack);
  const { status, code, title, message: reason } = refused;
  if (!refused.excused) world.journal.refusals.push({ where, status, code, reason });
  const errors = code === 50035 ? (refused.errors ?? { _errors: [{ code: 'INVALID', message: reason }] }) : undefined;
  return { status, body: { code, message: title, errors } };
}

async function respond(services: Services, faults: Faults, request: IncomingMessage, response: ServerResponse) {
  const { world, cdn, uplink } = services;
  const { method = 'GET' } = request;
  const url = new URL(request.url ?? '/', world.origin);
  const path = decodeURIComponent(url.pathname).replace(PREFIX, '');
  const where = `${method} ${path}`;
  const time = Date.now();
  const overLimit = request.headers.authorization && services.globalLimit.take();
  if (overLimit) world.journal.refusals.push({ where, status: 429, code: 0, reason: 'Over the global rate limit' });
  const raw = await buffer(request);
  const fault = uplink.takeFault(request);
  if (fault === 'cut') throw new Error('The upload was cut off');
  if (fault === 'stall') {
    await new Promise<void>((resume) => {
      uplink.stalled.push(resume);
      world.journal.changed();
    });
  }
  await uplink.carry(request, raw.length);
  let body: unknown;
  let reply: Reply | undefined;
  try {
    const decoded = await decode(raw, request.headers['content-type']);
    if (raw.length) body = decoded.body;
    reply = overLimit || faults.take(method, path);
    if (!reply && !url.pathname.startsWith('/attachments/')) {
      if (!url.pathname.startsWith(PREFIX)) throw new Refused('notFound', `the path must start with ${PREFIX}`);
      reply = dispatch(services, request, path, { ...decoded, where, query: url.searchParams, bytes: raw.length });
    }
  } catch (error) {
    reply = refuse(services, where, error);
  }
  if (uplink.latencyMs > 0) await sleep(uplink.latencyMs);
  if (!reply) {
    cdn.serve(path, response);
  } else if (fault === 'unanswered') {
    response.statusCode = reply.status;
  } else if (reply.body === undefined) {
    response.writeHead(reply.status).end();
  } else {
    response.writeHead(reply.status, { 'content-type': 'application/json', ...reply.headers });
    response.end(JSON.stringify(reply.body));
  }
  if (world.keepHistory) world.journal.requests.push({ method, path, body, time, status: response.statusCode });
  world.journal.changed();
}

export function httpListener(services: Services, faults: Faults) {
  return (request: IncomingMessage, response: ServerResponse) => {
    // A bot that is killed in mid-request leaves nobody to answer.
    respond(services, faults, request, response).catch(() => response.destroy());
  };
}
