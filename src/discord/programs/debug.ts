import type { APISelectMenuOption } from 'discord.js';
import { ProblemError } from '../../common/problem.js';
import { hasStops, type Stops } from '../../inspect/stops.js';
import type { DebugMove, DebugState } from '../../jobs/debug.js';
import { runGuarded } from '../../sandbox/guarded.js';
import { customId } from '../interactions/custom-id.js';
import { integerOption } from '../interactions/options.js';
import { type Button, type ButtonOptions, menu, row } from '../messages/components.js';
import { lines, narrowBlock, plain } from '../messages/markdown.js';
import type { Row } from '../messages/reply.js';
import { pictureOf } from './dump.js';
import { endingAt } from './result-text.js';
import { numberArg, showReport, type View, viewButton } from './view.js';
import { withPicture } from './with-picture.js';

/** A button holds a direction by its index, so new ones go at the end. */
const DIRECTIONS = ['stay', 'forward', 'backward', 'next', 'previous'] as const;

/** The handler's name in the custom id of the debugger's menu. */
export const MORE = 'more';

/** The debugger's whole state is these few arguments in each button's id. */
export function moveToArgs({ step, direction, stops }: DebugMove): string[] {
  return [
    String(step),
    String(DIRECTIONS.indexOf(direction)),
    stops.place ?? '',
    stops.output ? '1' : '',
    stops.watch ?? '',
  ];
}

export function moveFromArgs([step, direction, place, output, watch]: readonly string[]): DebugMove {
  return {
    step: numberArg(step) ?? 0,
    direction: DIRECTIONS[numberArg(direction) ?? 0],
    stops: { place, output: Boolean(output), watch },
  };
}

function stopsLine({ place, output, watch }: Stops): string | undefined {
  const stops = [place && `at ${place}`, output && 'on output', watch && `on a write to ${watch}`].filter(Boolean);
  return stops.length > 0 ? `Stops: ${plain(stops.join(', '))}.` : undefined;
}

/** The debugger's menu. A choice's value is either a move, or the name of the button whose form it opens. */
function moreMenu({ report: { steps }, isEnd, stops }: DebugState, runId: string): Row {
  const move = (label: string, step: number, direction: DebugMove['direction'] = 'stay'): APISelectMenuOption => ({
    label,
    // The label keeps the values apart where two choices lead to the same step.
    value: customId(label, Math.max(0, step), DIRECTIONS.indexOf(direction)),
  });
  const ahead = [move('Forward 10 steps', steps + 10), move('Forward 100 steps', steps + 100)];
  const back = [
    move('Back 10 steps', steps - 10),
    move('Back 100 steps', steps - 100),
    ...(hasStops(stops) ? [move('Reverse to the last stop', steps, 'backward')] : []),
  ];
  return menu(customId(MORE, runId, ...moveToArgs({ step: steps, direction: 'stay', stops })), 'Jump, or set stops', [
    ...(isEnd ? [] : ahead),
    ...(steps === 0 ? [] : back),
    { label: 'Go to a step', value: 'goto' },
    { label: 'Set stops', value: 'stops', description: 'At a place, on output, or on a write to a value' },
  ]);
}

/** The debugger's menu, and one row of buttons, which Discord limits to five. */
function controls(state: DebugState, runId: string): Row[] {
  const { isEnd, stops } = state;
  const { steps } = state.report;
  let key = 0;
  const move = (label: string, step: number, direction: DebugMove['direction'], options?: ButtonOptions): Button =>
    viewButton(label, 'update', runId, 'debug', {
      ...options,
      args: moveToArgs({ step, direction, stops }),
      key: key++,
    });
  return [
    row(
      move('Start', 0, 'stay', { disabled: steps === 0 }),
      move('Back', steps, 'previous', { disabled: steps === 0 }),
      move('Step', steps, 'next', { disabled: isEnd, style: 'main' }),
      !isEnd && (hasStops(stops) ? move('Continue', steps, 'forward') : move('+10', steps + 10, 'stay')),
      !isEnd && move('End', Number.MAX_SAFE_INTEGER, 'stay'),
    ),
    moreMenu(state, runId),
  ];
}

export const debugView: View = {
  name: 'debug',
  command: {
    description: 'Step through a run, forwards and backwards',
    options: [integerOption('at', 'The step to open at; the start by default', { min_value: 0 })],
    args: (options) => [options.getInteger('at')],
  },
  async show(request, args, context) {
    const outcome = await runGuarded(context.job, 'debug', { request, ...moveFromArgs(args) });
    if ('badStop' in outcome) throw new ProblemError(outcome.badStop);
    if (!('png' in outcome)) return { ...showReport(outcome, context), argsAfterEdit: [] };
    const heading = lines(outcome.remark && `**${plain(outcome.remark)}**`, stopsLine(outcome.stops));
    // The picture shows the state, and its description holds it as text.
    const state = !outcome.png && narrowBlock(outcome.state);
    return {
      outcome,
      step: outcome.report.steps,
      reply: withPicture(lines(heading, state, endingAt(outcome, context.settings.limits)), pictureOf(outcome)),
      rows: (runId) => controls(outcome, runId).slice(0, request.isDemo ? 1 : undefined),
      argsAfterEdit: [],
    };
  },
};
