import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { rootCertificates } from 'node:tls';
import { sql } from 'kysely';
import { expect, it } from 'vitest';
import { openDatabase } from '../../src/store/open.js';
import { runebox, scratchFolder } from '../support/cli.js';
import { newDatabaseUrl, openTestDatabase } from '../support/database.js';

const CERTIFICATE = process.env.TEST_POSTGRES_CERTIFICATE;

it('sslmode=require refuses a self-signed certificate, and what the error and the docs advise encrypts', async () => {
  const url = await newDatabaseUrl();
  const { message } = await openDatabase(`${url}?sslmode=require`).catch((error) => error);
  const advice = message.match(/\S*sslmode=(?!require)\S+/g);
  expect(advice).toHaveLength(2);
  for (const options of advice) {
    expect(readFileSync('docs/operations.md', 'utf8')).toContain(options);
    const db = await openTestDatabase(`${url}?${options.replace('FILE', CERTIFICATE)}`);
    const { rows } = await sql`select ssl from pg_stat_ssl where pid = pg_backend_pid()`.execute(db);
    expect(rows).toEqual([{ ssl: true }]);
  }
  const another = join(scratchFolder({ 'ca.crt': rootCertificates[0] }), 'ca.crt');
  await expect(openDatabase(`${url}?${advice[0].replace('FILE', another)}`)).rejects.toThrow('certificate');
});

it('a trusted certificate for another name gets the advice too', async () => {
  const url = `${await newDatabaseUrl()}?sslmode=verify-full&sslrootcert=${CERTIFICATE}`;
  await expect(openDatabase(url)).rejects.toThrow('sslmode=verify-ca');
});

it('doctor gives the advice', async () => {
  const env = { DATABASE_URL: `${await newDatabaseUrl()}?sslmode=require` };
  expect(runebox(['doctor'], { env }).stdout).toMatch(/✗ Database: .*sslrootcert=FILE.*sslmode=no-verify/);
});
