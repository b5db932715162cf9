import { once } from 'node:events';
import { createServer, type Server, type ServerResponse } from 'node:http';
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { reject } from './common/problem.js';
import type { Report } from './machines/report.js';

export interface Metrics {
  readonly registry: Registry;
  countRun(report: Report): void;
  /** Starts timing an answer. Call the function that it returns once the answer has been delivered. */
  timeAnswer(handler: string): () => void;
}

export function createMetrics(queueDepth: () => number): Metrics {
  const registry = new Registry();
  const registers = [registry];
  const runs = new Counter({
    name: 'runebox_runs_total',
    help: 'Programs run',
    labelNames: ['language', 'status'],
    registers,
  });
  const answers = new Histogram({
    name: 'runebox_answer_seconds',
    help: 'From an interaction arriving to its answer being delivered',
    labelNames: ['handler'],
    buckets: [0.01, 0.05, 0.1, 0.25, 0.5, 1, 3, 10],
    registers,
  });
  const depth: Gauge = new Gauge({
    name: 'runebox_queue_depth',
    help: 'Jobs waiting for a worker',
    registers,
    collect: () => depth.set(queueDepth()),
  });
  return {
    registry,
    countRun: ({ language, status }) => runs.inc({ language: language ?? 'unknown', status }),
    timeAnswer: (handler) => answers.startTimer({ handler }),
  };
}

/** Whether each part of the system works, by the part's name. */
export type Health = Readonly<Record<string, boolean>>;

/**
 * Serves `/health` and `/metrics`.
 *
 * @throws {ProblemError} when the port cannot be had.
 */
export async function serveMonitoring(
  address: { host: string; port: number },
  { registry }: Metrics,
  checkHealth: () => Promise<Health>,
): Promise<Server> {
  collectDefaultMetrics({ register: registry });
  const answer = async (path: string | undefined, response: ServerResponse): Promise<void> => {
    if (path === '/metrics') {
      const text = await registry.metrics();
      response.writeHead(200, { 'content-type': registry.contentType }).end(text);
    } else if (path === '/health') {
      const health = await checkHealth();
      response
        .writeHead(Object.values(health).every(Boolean) ? 200 : 503, { 'content-type': 'application/json' })
        .end(JSON.stringify(health));
    } else {
      response.writeHead(404).end();
    }
  };
  const server = createServer((request, response) => {
    answer(request.url?.split('?')[0], response).catch(() => response.writeHead(500).end());
  });
  await once(server.listen(address), 'listening').catch((error: Error) =>
    reject('no-port', `Cannot open the metrics port: ${error.message}.`),
  );
  return server;
}
