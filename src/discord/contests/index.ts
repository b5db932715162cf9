import { startBackgroundWork } from '../../contests/background.js';
import type { RunJob } from '../../sandbox/guarded.js';
import type { Feature } from '../interactions/handlers.js';
import { createAnnouncer } from './announcer.js';
import { contestCommand } from './contest-command.js';
import { confirmButton } from './organiser-actions.js';
import { barButton } from './removal.js';
import { standingsCommand } from './standings-command.js';
import { codeMenu, pageButton, teamCommand } from './team-command.js';

export const contests: Feature = {
  commands: [teamCommand, standingsCommand, contestCommand],
  clicks: [pageButton, codeMenu, confirmButton, barButton],
  start(client, { db, log, sandbox }) {
    const jobsOf =
      (owner: string): RunJob =>
      (name, input) =>
        sandbox.run(owner, name, input);
    return startBackgroundWork({ db, log, jobsOf, announcer: createAnnouncer(client, jobsOf('announcements')) });
  },
};
