import { languageLabel } from '../../render/report.js';
import { runGuarded } from '../../sandbox/guarded.js';
import { noteLines } from '../report.js';
import { sourceReply } from '../source.js';
import { footnote, lines } from '../text.js';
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
