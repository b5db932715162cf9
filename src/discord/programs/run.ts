import { listed } from '../../common/words.js';
import { LANGUAGES } from '../../machines/registry.js';
import { numbersAsText } from '../../machines/text.js';
import { runGuarded } from '../../sandbox/guarded.js';
import { customId } from '../interactions/custom-id.js';
import { button, row } from '../messages/components.js';
import { AS_NUMBERS } from './offers.js';
import { showReport, type View, viewButton } from './view.js';

const NEXT_VIEWS = { trace: 'Trace', dump: 'Dump', debug: 'Debug', animate: 'Animate' };

const READ_AS_TEXT = `The input was read as text, so 2 is the byte 50. “${AS_NUMBERS.label}” gives one byte for each number.`;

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
    const { report } = outcome;
    const { limits } = context.settings;
    if (report.status === 'syntax-error' || report.status === 'input-error') return showReport(outcome, context);
    const offersNumbers = AS_NUMBERS.suits(request, report, limits);
    const note = offersNumbers && numbersAsText(request.input) ? [READ_AS_TEXT] : [];
    return {
      ...showReport({ report: { ...report, notes: [...report.notes, ...note] } }, context),
      rows: (runId) => [
        row(
          ...Object.entries(NEXT_VIEWS).map(([view, label]) => viewButton(label, 'open', runId, view)),
          offersNumbers && button(AS_NUMBERS.label, customId(AS_NUMBERS.name, runId, runView.name)),
        ),
      ],
    };
  },
};
