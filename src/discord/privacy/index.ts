import { within } from '../../common/within.js';
import { counted } from '../../common/words.js';
import { forgetMember } from '../../contests/teams.js';
import { noteErasure } from '../../store/erasures.js';
import { forgetSubmissions, forgetWork } from '../../store/forget.js';
import { forgetRuns } from '../../store/runs.js';
import type { Command, Feature } from '../interactions/handlers.js';
import { lines } from '../messages/markdown.js';

/** A busy worker drops its checkpoints after the job that it is on, which the reply does not wait for. */
const WORKERS_WITHIN_MS = 200;

const forgetCommand: Command = {
  name: 'forget',
  define: () => ({ description: 'Erase everything that is stored about you' }),
  isPrivate: () => true,
  async execute(_, { db, sandbox, scrubber, log, userId, arrivedAt }) {
    await noteErasure(db, userId, arrivedAt);
    // Whatever an earlier request was going to store is there by now.
    const notedAt = Date.now();
    await forgetMember(db, userId, arrivedAt);
    await forgetWork(db, userId);
    const runs = counted(await forgetRuns(db, userId, notedAt), 'stored run');
    const submissions = counted(await forgetSubmissions(db, userId, notedAt), 'submission');
    log.debug({ runs: await within(WORKERS_WITHIN_MS, sandbox.forget()) }, 'Checkpoints were dropped');
    const isScrubbed = (await scrubber?.scrub()) ?? true;
    return {
      content: lines(
        `Erased ${runs} and ${submissions}, with your drafts and your progress in the course, and took you out of any team. Teams keep their scores.`,
        'In a contest that is still running, a mark that does not name you ties you to your team until it ends.',
        'Messages already posted stay in Discord, but their buttons no longer work.',
        !isScrubbed && 'My database is being read, as for a backup. The last traces leave its files when that is done.',
      ),
    };
  },
};

export const privacy: Feature = { commands: [forgetCommand] };
