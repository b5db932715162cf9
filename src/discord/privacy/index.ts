import { within } from '../../common/within.js';
import { counted } from '../../common/words.js';
import { forgetMember } from '../../contests/removal.js';
import { forgetChallenges } from '../../store/challenges.js';
import { noteErasure } from '../../store/erasures.js';
import { countStored, forgetSubmissions, forgetWork } from '../../store/forget.js';
import { forgetRuns } from '../../store/runs.js';
import { customId } from '../interactions/custom-id.js';
import type { Click, Command, Feature } from '../interactions/handlers.js';
import { button, row } from '../messages/components.js';
import { lines } from '../messages/markdown.js';
import { keepErasingServers } from './removed-servers.js';

/** How long the reply waits for workers to drop their runs. A busy one does so only after its current job. */
const WORKERS_WITHIN_MS = 200;

const forgetCommand: Command = {
  name: 'forget',
  define: () => ({ description: 'Erase everything that is stored about you' }),
  isPrivate: () => true,
  async execute(_, { db, userId }) {
    const { runs, submissions, drafts, lessons } = await countStored(db, userId);
    return {
      content: lines(
        '**Erase everything that is stored about you, in every server?** This cannot be undone.',
        `• ${counted(runs, 'stored run')}, ${counted(submissions, 'submission')} and ${counted(drafts, 'draft')}, with their code`,
        `• your progress in the course: ${counted(lessons, 'lesson')} passed`,
        '• your points, records and challenges won',
        '• your name, your place in any team, and your private questions to organisers',
        "Points that you earned in a contest stay with the team, without your name. They are lost if the puzzle's tests change.",
      ),
      rows: [
        row(
          button('Erase everything', customId(eraseButton.name), { style: 'danger' }),
          button('Keep it', customId(keepButton.name)),
        ),
      ],
    };
  },
};

const keepButton: Click = {
  name: 'keep',
  execute: async () => ({ update: { content: 'Nothing was erased.' } }),
};

/** The erasure is dated at the tap, so it also takes what the person sent between `/forget` and confirming. */
const eraseButton: Click = {
  name: 'forget',
  async execute(_, __, { db, sandbox, scrubber, log, userId, arrivedAt }) {
    await noteErasure(db, userId, arrivedAt);
    // With the erasure noted, earlier requests can store nothing more, so all that they stored is older than this.
    const notedAt = Date.now();
    await forgetMember(db, userId, arrivedAt);
    await forgetWork(db, userId);
    const runs = counted(await forgetRuns(db, userId, notedAt), 'stored run');
    const submissions = counted(await forgetSubmissions(db, userId, notedAt), 'submission');
    await forgetChallenges(db, userId);
    log.debug({ runs: await within(WORKERS_WITHIN_MS, sandbox.forget()) }, 'Checkpoints were dropped');
    const isScrubbed = (await scrubber?.scrub()) ?? true;
    const content = lines(
      `Erased ${runs} and ${submissions}, with your drafts, points and records and your progress in the course, and took you out of any team. Teams keep their scores, unless a puzzle's tests change.`,
      'In a contest that is still running, a mark that does not name you ties you to your team until it ends.',
      'Messages already posted stay in Discord, but their buttons no longer work.',
      !isScrubbed && 'My database is being read, as for a backup. The last traces leave its files when that is done.',
    );
    return { update: { content } };
  },
};

export const privacy: Feature = {
  commands: [forgetCommand],
  clicks: [eraseButton, keepButton],
  start(client, services) {
    const erasing = keepErasingServers(client, services);
    return () => erasing;
  },
};
