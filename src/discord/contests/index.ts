import { startSteward } from '../../contests/steward.js';
import type { RunJob } from '../../sandbox/guarded.js';
import type { Feature } from '../interactions/handlers.js';
import { contestCommand } from './contest-command.js';
import { createHerald } from './herald.js';
import { confirmButton } from './organiser-actions.js';
import { standingsCommand } from './standings-command.js';
import { codeMenu, pageButton, teamCommand } from './team-command.js';

export const contests: Feature = {
  commands: [teamCommand, standingsCommand, contestCommand],
  clicks: [pageButton, codeMenu, confirmButton],
  start(client, { db, log, sandbox }) {
    const jobsOf =
      (owner: string): RunJob =>
      (name, input) =>
        sandbox.run(owner, name, input);
    return startSteward({ db, log, jobsOf, herald: createHerald(client, jobsOf('announcements')) });
  },
};
