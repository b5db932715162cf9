import { FORM_NAMES } from '../../machines/registry.js';
import { languageLabel } from '../../render/run-text.js';
import { runGuarded } from '../../sandbox/guarded.js';
import { textOption } from '../interactions/options.js';
import { footnote, lines } from '../messages/markdown.js';
import { noteLines } from './result-text.js';
import { sourceReply } from './source.js';
import { showReport, type View } from './view.js';

export const convertView: View = {
  name: 'convert',
  command: {
    description: 'Rewrite a program in another notation, or line up its grid',
    runs: false,
    options: [
      textOption('to', 'The notation to write', { choices: FORM_NAMES.map((name) => ({ name, value: name })) }),
    ],
    args: (options) => [options.getString('to')],
  },
  async show(request, [to], context) {
    const outcome = await runGuarded(context.job, 'convert', { request, to: to || undefined });
    if (!('converted' in outcome)) return showReport(outcome, context);
    const { report, converted } = outcome;
    const caption = lines(footnote(`${languageLabel(report)} · ${converted.form}`), noteLines(report));
    return { outcome, reply: sourceReply({ ...request, source: converted.text, input: '' }, caption) };
  },
};
