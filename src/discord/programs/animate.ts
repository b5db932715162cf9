import { MAX_FRAMES } from '../../jobs/limits.js';
import { LANGUAGES } from '../../machines/registry.js';
import { runGuarded } from '../../sandbox/guarded.js';
import { integerOption } from '../interactions/options.js';
import { lines } from '../messages/markdown.js';
import { showDump } from './dump.js';
import { endingAt } from './result-text.js';
import { numberArg, showReport, type View } from './view.js';

export const animateView: View = {
  name: 'animate',
  command: {
    description: 'Draw a run as an animation',
    options: [
      integerOption('from', 'The first step to show', { min_value: 0 }),
      integerOption('to', 'The last step to show', { min_value: 0 }),
      integerOption('frames', 'At most this many frames', { min_value: 2, max_value: MAX_FRAMES }),
    ],
    args: (options) => ['from', 'to', 'frames'].map((name) => options.getInteger(name)),
  },
  async show(request, args, context) {
    const [from, to, frames] = args.map(numberArg);
    const outcome = await runGuarded(context.job, 'animate', {
      request,
      from,
      to,
      frames,
      maxBytes: context.uploads.maxFileBytes,
    });
    if ('noCanvas' in outcome) return showDump(outcome, context);
    if (!('gif' in outcome)) return showReport(outcome, context);
    const { gif, caption, report } = outcome;
    const description = `Animation of a ${report.language && LANGUAGES[report.language].name} run. ${caption}`;
    const content = lines(caption, endingAt(outcome, context.settings.limits));
    return { outcome, reply: { content, files: [{ name: 'run.gif', data: gif, description }] } };
  },
};
