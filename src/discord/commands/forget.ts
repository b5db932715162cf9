import { counted } from '../../machines/words.js';
import { forgetRuns } from '../../store/runs.js';
import type { Command } from '../command.js';

export const forget = {
  name: 'forget',
  define: () => ({ description: 'Erase everything that is stored about you' }),
  isPrivate: () => true,
  async execute(_, { db, userId }) {
    const runs = await forgetRuns(db, userId);
    return {
      content: `Erased ${counted(runs, 'stored run')}. Messages already posted stay in Discord, but their buttons no longer work.`,
    };
  },
} satisfies Command;
