/** The waits that a test may change, in milliseconds. A running bot always uses these values. */
export const DEFAULT_TIMING = {
  /** How often the bot checks the database for unjudged submissions and for contests that have something to post. */
  backgroundTickMs: 500,
  /** The pause after updating a started contest's channel, so that many solves cost one edit of the standings. */
  channelQuietMs: 2000,
  /** The pause after a failed post to a contest's channel. It doubles with each further failure in a row. */
  channelRetryMs: 10_000,
  /** How long a repeating challenge's next round waits for the bot to begin posting the last round's result. */
  resultWaitMs: 3000,
  /** How long an answer may take before the bot tells Discord it is coming. Discord allows 3 s, travel included. */
  deferAfterMs: 1200,
  /** How long after an interaction the files of its first answer are given up on, to leave time for the text. */
  textByMs: 2200,
  /** How long text may wait for its files, so that both go in one request. After that it is sent ahead of them. */
  quickUploadMs: 1500,
  /** An upload whose text has been sent ahead may take this long, plus as long again for each MiB. */
  uploadTimeoutMs: 20_000,
  /** How long a reply that can do without the database waits to read from it, as it may be away. */
  readWaitMs: 400,
  /** How long a run's reply waits for the run to be stored. After that it goes without buttons. */
  saveWaitMs: 700,
  /** How long a statement or an example waits for its picture, which is made for the first view only. */
  pictureWaitMs: 700,
  /** How often a slow answer may be edited to show how far its work has got. */
  progressEveryMs: 2000,
  /** How long the download of an attached file may take before the bot gives up on it. */
  downloadTimeoutMs: 8000,
  /** How long a bot that is shutting down lets running jobs finish before it ends them. */
  stopGraceMs: 6500,
};

export type Timing = Readonly<typeof DEFAULT_TIMING>;
