import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'dotenv';
import { z } from 'zod';
import { reject } from './common/problem.js';
import { decodeFile, markStrayBytes } from './intake/encoding.js';
import { DEFAULT_LIMITS, type Limits } from './jobs/limits.js';
import { LINE_BREAK } from './machines/source.js';

function between(least: number, most: number): z.ZodCoercedNumber {
  const error = `must be a whole number from ${least} to ${most}`;
  return z.coerce.number({ error }).int({ error }).min(least, { error }).max(most, { error });
}

function expandRanges(text: string): number[] {
  const numbers = text.split(',').flatMap((part) => {
    const [first, last = first] = part
      .split('-')
      .map(Number)
      .sort((a, b) => a - b);
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
  return [...new Set(numbers)];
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
  LOG_LEVEL: z
    .string()
    .toLowerCase()
    .pipe(z.enum(LOG_LEVELS, { error: `must be one of ${LOG_LEVELS.join(', ')}` }))
    .default('info'),
  RUNEBOX_SHARD_COUNT: between(1, 100_000).optional(),
  RUNEBOX_SHARDS: z
    .string()
    .regex(/^\d{1,5}(?:-\d{1,5})?(?: *, *\d{1,5}(?:-\d{1,5})?)*$/, 'must be shard numbers, such as 0,1 or 4-7')
    .transform(expandRanges)
    .optional(),
  RUNEBOX_WEB_URL: z
    .url({ protocol: /^https?$/, error: 'must be an http or https URL' })
    .transform((url) => new URL(url).href)
    .refine((url) => url.length <= 200 && !/[#()]/.test(url), 'must be at most 200 characters, with no # or brackets')
    .optional(),
  RUNEBOX_ERASE_AFTER_DAYS: between(0, 3650).optional(),
  RUNEBOX_METRICS_PORT: between(0, 65_535).optional(),
  RUNEBOX_METRICS_HOST: z.string().default('127.0.0.1'),
  RUNEBOX_DEFAULT_STEPS: between(1, 1e10).default(DEFAULT_LIMITS.defaultSteps),
  RUNEBOX_MAX_STEPS: between(1, 1e10).default(DEFAULT_LIMITS.maxSteps),
  RUNEBOX_MAX_OUTPUT: between(1, 1e6).default(DEFAULT_LIMITS.maxOutput),
  RUNEBOX_MAX_KIB: between(1, 512).default(DEFAULT_LIMITS.maxBytes / 1024),
  RUNEBOX_JOB_MS: between(100, 600_000).default(DEFAULT_LIMITS.jobMs),
  RUNEBOX_HEAP_MIB: between(32, 16_384).default(DEFAULT_LIMITS.heapMib),
  RUNEBOX_WORKERS: between(2, 256).default(DEFAULT_LIMITS.workers),
  RUNEBOX_QUEUE_SIZE: between(0, 100_000).default(DEFAULT_LIMITS.queueSize),
  RUNEBOX_USER_BURST: between(1, 1e6).default(DEFAULT_LIMITS.userBurst),
  RUNEBOX_USER_REFILL: between(1, 1e6).default(DEFAULT_LIMITS.userRefillPerSecond),
});

export interface Settings {
  readonly token: string | undefined;
  readonly apiUrl: string | undefined;
  readonly databaseUrl: string;
  readonly logLevel: string;
  /** Undefined to take as many shards as Discord advises, all in this process. */
  readonly shards: { readonly ids: readonly number[]; readonly count: number } | undefined;
  readonly metrics: { readonly host: string; readonly port: number } | undefined;
  readonly webUrl: string | undefined;
  /** How long after removing the bot a server is erased. Undefined for never. */
  readonly eraseAfterDays: number | undefined;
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
  const {
    RUNEBOX_SHARDS: ids,
    RUNEBOX_SHARD_COUNT: count,
    RUNEBOX_METRICS_HOST: host,
    RUNEBOX_METRICS_PORT: port,
  } = values;
  if (ids?.some((id) => id >= (count ?? 0)))
    reject('bad-setting', 'The setting RUNEBOX_SHARDS needs a RUNEBOX_SHARD_COUNT above each of its numbers.');
  return {
    token: values.DISCORD_TOKEN,
    apiUrl: values.DISCORD_API_URL,
    databaseUrl: values.DATABASE_URL,
    logLevel: values.LOG_LEVEL,
    shards: count === undefined ? undefined : { ids: ids ?? expandRanges(`0-${count - 1}`), count },
    metrics: port === undefined ? undefined : { host, port },
    webUrl: values.RUNEBOX_WEB_URL,
    eraseAfterDays: values.RUNEBOX_ERASE_AFTER_DAYS,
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

function readEnvFile(): Record<string, string> {
  if (!existsSync('.env')) return {};
  let bytes: Uint8Array;
  try {
    bytes = readFileSync('.env');
  } catch (error) {
    return reject('bad-setting', `Cannot read .env: ${(error as NodeJS.ErrnoException).code}.`);
  }
  // Remove the invisible characters and curly quotes that a word processor or a web page slips in.
  const text = markStrayBytes(decodeFile(bytes, '.env'))
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/[“”„]/g, '"')
    .replace(/[‘’‚]/g, "'");
  const damaged = text.split(LINE_BREAK).findIndex((line) => /^[^#]*\ufffd/.test(line));
  if (damaged >= 0)
    reject('bad-setting', `Line ${damaged + 1} of .env has a byte that is not text. Type that line again.`);
  return parse(text);
}

/** Reads the environment, and under it `.env` in the working folder. */
export function loadSettings(): Settings {
  return parseSettings({ ...readEnvFile(), ...process.env });
}
