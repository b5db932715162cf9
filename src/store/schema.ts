import type { Kysely } from 'kysely';

/** Times are milliseconds since 1970, flags are 0 or 1, and structured values are JSON text. */
export interface Tables {
  runs: {
    id: string;
    user_id: string;
    /** Who wrote the code, which differs from `user_id` when somebody runs another's message. */
    author_id: string;
    is_private: number;
    request: string;
    resolved: string | null;
    created_at: number;
  };
  /** Which reply answers which message. */
  replies: {
    message_id: string;
    reply_id: string;
    user_id: string;
    run_id: string | null;
    /** Of the message's text and files, to tell an edit from an update that changed neither. */
    digest: string;
    created_at: number;
  };
}

export type Database = Kysely<Tables>;
