import type { Dump } from '../../jobs/dump.js';
import { runGuarded } from '../../sandbox/guarded.js';
import type { Context } from '../interactions/context.js';
import { integerOption } from '../interactions/options.js';
import { row } from '../messages/components.js';
import { lines, narrowBlock } from '../messages/markdown.js';
import { endingAt } from './result-text.js';
import { numberArg, type Shown, showReport, type View, viewButton } from './view.js';
import { type Drawing, withPicture } from './with-picture.js';

export function pictureOf({ report, png, altText }: Dump): Drawing {
  return { name: `step-${report.steps}.png`, data: png, description: altText };
}

export function showDump(outcome: Dump, { settings }: Context): Shown {
  return {
    outcome,
    reply: withPicture(lines(narrowBlock(outcome.state), endingAt(outcome, settings.limits)), pictureOf(outcome)),
    rows: (runId) => [row(viewButton('Debug', 'open', runId, 'debug', { args: [outcome.report.steps] }))],
  };
}

export const dumpView: View = {
  name: 'dump',
  command: {
    description: 'Draw the machine at the end of a run, or at a step',
    options: [integerOption('at', 'After this many steps; the end by default', { min_value: 0 })],
    args: (options) => [options.getInteger('at')],
  },
  async show(request, [at], context) {
    const outcome = await runGuarded(context.job, 'dump', { request, at: numberArg(at) });
    if (!('png' in outcome)) return showReport(outcome, context);
    return { ...showDump(outcome, context), step: at ? outcome.report.steps : undefined };
  },
};
