import { config } from 'dotenv';
import { z } from 'zod';
import { reject } from './machines/problem.js';
import { DEFAULT_LIMITS, type Limits } from './sandbox/limits.js';

function whole(fallback: number, least: number, most: number): z.ZodDefault<z.ZodCoercedNumber> {
  const error = `must be a whole number from ${least} to ${most}`;
  return z.coerce.number({ error }).int({ error }).min(least, { error }).max(most, { error }).default(fallback);
}

const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'] as const;

export const ENVIRONMENT = z.object({
  DISCORD_TOKEN: z.string().optional(),
  DISCORD_API_URL: z
    .url({ protocol: /^https?$/, error: 'must be an http or https URL' })
    .transform((url) => url.replace(/\/+$/, ''))
    .refine((url) => url.endsWith('/api'), 'must end in /api')
    .optional(),
  DATABASE_URL: z.string().default('data/runebox.db'),
  LOG_LEVEL: z.enum(LOG_LEVELS, { error: `must be one of ${LOG_LEVELS.join(', ')}` }).default('info'),
  RUNEBOX_DEFAULT_STEPS: whole(DEFAULT_LIMITS.defaultSteps, 1, 1e10),
  RUNEBOX_MAX_STEPS: whole(DEFAULT_LIMITS.maxSteps, 1, 1e10),
  RUNEBOX_MAX_OUTPUT: whole(DEFAULT_LIMITS.maxOutput, 1, 1e6),
  RUNEBOX_MAX_KIB: whole(DEFAULT_LIMITS.maxBytes / 1024, 1, 512),
  RUNEBOX_JOB_MS: whole(DEFAULT_LIMITS.jobMs, 100, 600_000),
  RUNEBOX_HEAP_MIB: whole(DEFAULT_LIMITS.heapMib, 32, 16_384),
  RUNEBOX_WORKERS: whole(DEFAULT_LIMITS.workers, 2, 256),
  RUNEBOX_QUEUE_SIZE: whole(DEFAULT_LIMITS.queueSize, 0, 100_000),
  RUNEBOX_USER_BURST: whole(DEFAULT_LIMITS.userBurst, 1, 1e6),
  RUNEBOX_USER_REFILL: whole(DEFAULT_LIMITS.userRefillPerSecond, 1, 1e6),
});

export interface Settings {
  readonly token: string | undefined;
  readonly apiUrl: string | undefined;
  readonly databaseUrl: string;
  readonly logLevel: string;
  readonly limits: Limits;
}

/** @throws {ProblemError} naming the setting that is wrong, never its value. */
export function parseSettings(environment: Readonly<Record<string, string | undefined>>): Settings {
  const given = Object.entries(environment).map(([name, value]) => [name, value?.trim() || undefined]);
  const parsed = ENVIRONMENT.safeParse(Object.fromEntries(given));
  if (!parsed.success) {
    reject(
      'bad-setting',
      `The setting ${parsed.error.issues.map(({ path, message }) => `${path.join('.')} ${message}`).join('; ')}.`,
    );
  }
  const values = parsed.data;
  return {
    token: values.DISCORD_TOKEN,
    apiUrl: values.DISCORD_API_URL,
    databaseUrl: values.DATABASE_URL,
    logLevel: values.LOG_LEVEL,
    limits: {
      defaultSteps: Math.min(values.RUNEBOX_DEFAULT_STEPS, values.RUNEBOX_MAX_STEPS),
      maxSteps: values.RUNEBOX_MAX_STEPS,
      maxOutput: values.RUNEBOX_MAX_OUTPUT,
      maxBytes: values.RUNEBOX_MAX_KIB * 1024,
      jobMs: values.RUNEBOX_JOB_MS,
      heapMib: values.RUNEBOX_HEAP_MIB,
      workers: values.RUNEBOX_WORKERS,
      queueSize: values.RUNEBOX_QUEUE_SIZE,
      userBurst: values.RUNEBOX_USER_BURST,
      userRefillPerSecond: values.RUNEBOX_USER_REFILL,
    },
  };
}

/** Reads the environment, and under it `.env` in the working folder. */
export function loadSettings(): Settings {
  const fromFile: Record<string, string> = {};
  config({ quiet: true, processEnv: fromFile });
  return parseSettings({ ...fromFile, ...process.env });
}
