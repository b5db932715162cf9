import { startChallengeWork } from '../../challenges/background.js';
import type { RunJob } from '../../sandbox/guarded.js';
import { explainFailedPost } from '../contests/channel-trouble.js';
import type { Feature } from '../interactions/handlers.js';
import { createRoundAnnouncer, showRecord } from './announcer.js';
import { challengeCommand } from './command.js';
import { endClick } from './end.js';
import { playClick } from './play.js';
import { profileCommand } from './profile.js';
import { startNowClick, stopClick } from './repeat.js';
import { serverBoardClick } from './server-board.js';
import { solutionClick } from './solutions.js';
import { standingsClick, standingsCommand } from './standings.js';
import { startClick } from './start.js';

export const challenges: Feature = {
  commands: [challengeCommand, profileCommand, standingsCommand],
  clicks: [playClick, endClick, startClick, solutionClick, stopClick, startNowClick, serverBoardClick, standingsClick],
  start(client, { db, log, timing, sandbox }) {
    // An owner has one job at a time, so under a name of their own these cannot hold up a contest's picture.
    const job: RunJob = (name, input) => sandbox.run('challenges', name, input);
    return startChallengeWork({
      db,
      log,
      timing,
      job,
      announcer: createRoundAnnouncer(client, db, job),
      explain: explainFailedPost,
      showRecord: (channelId, post) => showRecord(client, channelId, post),
    });
  },
};
