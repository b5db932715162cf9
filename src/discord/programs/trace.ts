import { grouped, listed } from '../../common/words.js';
import { MAX_TRACE_ROWS } from '../../jobs/limits.js';
import type { Excerpt } from '../../jobs/trace.js';
import { LANGUAGES } from '../../machines/registry.js';
import { runGuarded } from '../../sandbox/guarded.js';
import { flagOption, integerOption } from '../interactions/options.js';
import { row } from '../messages/components.js';
import { codeBlock, lines } from '../messages/markdown.js';
import type { Row } from '../messages/reply.js';
import { ending } from './result-text.js';
import { numberArg, showReport, type View, viewButton } from './view.js';

const NARRATED = Object.values(LANGUAGES).filter(({ hasPhases }) => hasPhases);

const span = ({ first, last }: Excerpt): string => `${grouped(first)}–${grouped(last)}`;

export const traceView: View = {
  name: 'trace',
  command: {
    description: 'List what each step of a run did',
    options: [
      integerOption('from', 'The first step to list', { min_value: 1 }),
      flagOption('phases', `For ${listed(NARRATED.map(({ name }) => name))}: narrate the four phases of each step`),
    ],
    args: (options) => [options.getInteger('from'), options.getBoolean('phases') ? 1 : null],
  },
  async show(request, [start, narrated = '', isPaging], context) {
    const phases = narrated !== '';
    const pageRows = phases ? 4 : 15;
    // The attached file stays as it is from page to page, so its rows are not worked out again.
    const input = { request, from: numberArg(start) ?? 1, phases, pageRows, rows: isPaging ? 0 : MAX_TRACE_ROWS };
    const outcome = await runGuarded(context.job, 'trace', input);
    if (!('page' in outcome)) return showReport(outcome, context);

    const { page, table, total, report } = outcome;
    const files =
      table.last > page.last ? [{ name: `trace-${table.first}-${table.last}.txt`, data: `${table.text}\n` }] : [];
    const heading = `Steps ${span(page)} of ${grouped(total)}.${files.length > 0 ? ` The file has ${span(table)}.` : ''}`;
    const rows = (runId: string): Row[] => {
      const [atStart, atEnd] = [page.first <= 1, page.last >= total];
      const pages = [
        { label: 'First', from: 1, disabled: atStart },
        { label: 'Previous', from: Math.max(1, page.first - pageRows), disabled: atStart },
        { label: 'Next', from: page.last + 1, disabled: atEnd },
        { label: 'Last', from: total + 1, disabled: atEnd },
      ].map(({ label, from, disabled }, key) =>
        viewButton(label, 'update', runId, 'trace', { args: [from, narrated, 1], key, disabled }),
      );
      const narrate =
        NARRATED.some(({ id }) => id === report.language) &&
        viewButton(phases ? 'Brief' : 'Phases', 'update', runId, 'trace', { args: [page.first, phases ? '' : 1] });
      return [row(...(atStart && atEnd ? [] : pages), narrate)];
    };
    const content = lines(heading, codeBlock(page.text), ending(report, context.settings.limits));
    return { outcome, reply: { content, files, keepsFiles: Boolean(isPaging) }, rows, argsAfterEdit: ['', narrated] };
  },
};
