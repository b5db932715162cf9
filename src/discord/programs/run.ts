import { listed } from '../../common/words.js';
import { LANGUAGES } from '../../machines/registry.js';
import { runGuarded } from '../../sandbox/guarded.js';
import { row } from '../messages/components.js';
import { showReport, type View, viewButton } from './view.js';

const NEXT_VIEWS = { trace: 'Trace', dump: 'Dump', debug: 'Debug', animate: 'Animate' };

export const runView: View = {
  name: 'run',
  command: {
    description: `Run a program in ${listed(
      Object.values(LANGUAGES).map(({ name }) => name),
      'or',
    )}`,
  },
  async show(request, _, context) {
    const outcome = await runGuarded(context.job, 'run', { request });
    const shown = showReport(outcome, context);
    if (outcome.report.status === 'syntax-error' || outcome.report.status === 'input-error') return shown;
    return {
      ...shown,
      rows: (runId) => [
        row(...Object.entries(NEXT_VIEWS).map(([view, label]) => viewButton(label, 'open', runId, view))),
      ],
    };
  },
};
