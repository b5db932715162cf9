import type { Kysely } from 'kysely';

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema.alterTable('contests').addColumn('post_failure', 'text').execute();
  await schema.alterTable('contests').addColumn('post_failed_at', 'bigint').execute();
}
