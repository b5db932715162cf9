import { reject } from '../../common/problem.js';
import { animateView } from './animate.js';
import { convertView } from './convert.js';
import { debugView } from './debug.js';
import { dumpView } from './dump.js';
import { runView } from './run.js';
import { traceView } from './trace.js';
import type { Showing, View } from './view.js';

export const VIEWS: readonly View[] = [runView, traceView, dumpView, debugView, animateView, convertView];

/** Reads the tail of a custom id: a view's name, then its arguments. */
export function showingFrom([name, ...args]: readonly string[]): Showing {
  const view = VIEWS.find((one) => one.name === name) ?? reject('unknown-view', 'I do not know that button.');
  return { view, args };
}
