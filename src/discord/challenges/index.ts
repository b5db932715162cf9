import PQueue from 'p-queue';
import { startChallengeWork } from '../../challenges/background.js';
import type { RunJob } from '../../sandbox/guarded.js';
import { explainFailedPost } from '../contests/channel-trouble.js';
import type { Feature } from '../interactions/handlers.js';
import { createRoundAnnouncer } from './announcer.js';
import { challengeCommand } from './command.js';
import { endClick } from './end.js';
import { playClick } from './play.js';
import { profileCommand } from './profile.js';
import { startNowClick, stopClick } from './repeat.js';
import { serverBoardClick } from './server-board.js';
import { shareChallengeServices } from './services.js';
import { solutionClick } from './solutions.js';
import { standingsClick, standingsCommand } from './standings.js';
import { startClick } from './start.js';

export const challenges: Feature = {
  commands: [challengeCommand, profileCommand, standingsCommand],
  clicks: [playClick, endClick, startClick, solutionClick, stopClick, startNowClick, serverBoardClick, standingsClick],
  start(client, services) {
    // One job at a time, however many rounds are due, so that these never crowd out a person's.
    const jobs = new PQueue({ concurrency: 1 });
    const job: RunJob = (name, input) => jobs.add(() => services.sandbox.run('challenges', name, input));
    const announcer = createRoundAnnouncer(client, services, job);
    const own = { ...services, job, announcer, explain: explainFailedPost };
    shareChallengeServices(client, own);
    return startChallengeWork(own);
  },
};
