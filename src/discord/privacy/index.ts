import { counted } from '../../common/words.js';
import { forgetMember } from '../../contests/teams.js';
import { forgetSubmissions } from '../../store/forget.js';
import { forgetRuns } from '../../store/runs.js';
import type { Command, Feature } from '../interactions/handlers.js';
import { lines } from '../messages/markdown.js';

const forgetCommand: Command = {
  name: 'forget',
  define: () => ({ description: 'Erase everything that is stored about you' }),
  isPrivate: () => true,
  async execute(_, { db, sandbox, log, userId, arrivedAt }) {
    await forgetMember(db, userId, arrivedAt);
    const runs = counted(await forgetRuns(db, userId), 'stored run');
    const submissions = counted(await forgetSubmissions(db, userId), 'submission');
    log.debug({ runs: await sandbox.forget() }, 'Checkpoints were dropped');
    return {
      content: lines(
        `Erased ${runs} and ${submissions}, with your drafts and your progress in the course, and took you out of any team. Teams keep their scores.`,
        'In a contest that is still running, a mark that does not name you ties you to your team until it ends.',
        'Messages already posted stay in Discord, but their buttons no longer work.',
      ),
    };
  },
};

export const privacy: Feature = { commands: [forgetCommand] };
