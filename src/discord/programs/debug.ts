import { ProblemError } from '../../common/problem.js';
import type { Stops } from '../../inspect/stops.js';
import type { DebugMove, DebugState } from '../../jobs/debug.js';
import { runGuarded } from '../../sandbox/guarded.js';
import { customId } from '../interactions/custom-id.js';
import { integerOption } from '../interactions/options.js';
import { type Button, type ButtonOptions, button, row } from '../messages/components.js';
import { lines, plain } from '../messages/markdown.js';
import type { Row } from '../messages/reply.js';
import { dumpReply } from './dump.js';
import { numberArg, showReport, type View, viewButton } from './view.js';

const DIRECTIONS = ['stay', 'forward', 'backward'] as const;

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

function controls({ report: { steps }, isEnd, stops }: DebugState, runId: string): Row[] {
  const argsFor = (step: number, direction: DebugMove['direction'] = 'stay'): string[] =>
    moveToArgs({ step: Math.max(0, step), direction, stops });
  let key = 0;
  const turn = (label: string, args: string[], options: ButtonOptions): Button =>
    viewButton(label, 'turn', runId, 'debug', { ...options, args, key: key++ });
  const [back, ahead] = [{ disabled: steps === 0 }, { disabled: isEnd }];
  return [
    row(
      turn('Start', argsFor(0), back),
      turn('Back', argsFor(steps - 1), back),
      turn('Step', argsFor(steps + 1), { ...ahead, style: 'main' }),
      turn('End', argsFor(Number.MAX_SAFE_INTEGER), ahead),
    ),
    row(
      ...[-100, -10, 10, 100].map((jump) =>
        turn(`${jump < 0 ? '-' : '+'}${Math.abs(jump)}`, argsFor(steps + jump), jump < 0 ? back : ahead),
      ),
    ),
    row(
      turn('Reverse', argsFor(steps, 'backward'), back),
      turn('Continue', argsFor(steps, 'forward'), ahead),
      button('Go to', customId('goto', runId, ...argsFor(steps))),
      button('Stops', customId('stops', runId, ...argsFor(steps))),
    ),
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
    return {
      outcome,
      reply: dumpReply(outcome, context.settings.limits, heading),
      rows: (runId) => controls(outcome, runId).slice(0, request.isDemo ? 1 : undefined),
      argsAfterEdit: [],
    };
  },
};
