import { runGuarded } from '../../sandbox/guarded.js';
import { showReport, type View } from './view.js';

export const runView: View = {
  name: 'run',
  async show(request, _, context) {
    return showReport(await runGuarded(context.job, 'run', { request }), context);
  },
};
