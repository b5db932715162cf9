import { languageLabel } from '../../render/run-text.js';
import { runGuarded } from '../../sandbox/guarded.js';
import { footnote, lines } from '../messages/markdown.js';
import { noteLines } from '../programs/result-text.js';
import { sourceReply } from '../source.js';
import { showReport, type View } from './view.js';

export const convertView: View = {
  name: 'convert',
  async show(request, [to], context) {
    const outcome = await runGuarded(context.job, 'convert', { request, to: to || undefined });
    if (!('converted' in outcome)) return showReport(outcome, context);
    const { report, converted } = outcome;
    const caption = lines(footnote(`${languageLabel(report)} · ${converted.form}`), noteLines(report));
    return { outcome, reply: sourceReply({ language: report.language, source: converted.text }, caption) };
  },
};
