import { reject } from '../../machines/problem.js';
import { convertView } from './convert.js';
import { runView } from './run.js';
import type { Showing, View } from './view.js';

const VIEWS: readonly View[] = [runView, convertView];

/** Reads the tail of a custom id: a view's name, then its arguments. */
export function showingFrom([name, ...args]: readonly string[]): Showing {
  const view = VIEWS.find((one) => one.name === name) ?? reject('unknown-view', 'I do not know that button.');
  return { view, args };
}
