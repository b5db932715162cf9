import { nextStop, previousStop } from '../../inspect/stops.js';
import { judge } from '../../jobs/judge.js';
import { DEFAULT_LIMITS } from '../../jobs/limits.js';
import type { Questions } from '../protocol.js';
import { placesOf } from './breakpoints.js';
import { frameAt } from './frame.js';
import { openFile } from './open-file.js';
import { runOf, timelineOf } from './run.js';

export const QUESTIONS: Questions = {
  summary: (subject) => runOf(subject).summary,
  frame: (subject, step) => frameAt(timelineOf(subject), subject, step),
  stop(subject, step, isForward, breakpoints) {
    const timeline = timelineOf(subject);
    const places = placesOf(timeline.replay, subject.source, breakpoints);
    return places.length > 0 ? (isForward ? nextStop : previousStop)(timeline, step, { places })?.step : undefined;
  },
  lastWrite: (subject, step, watch) => previousStop(timelineOf(subject), step, { watch })?.step,
  judge: ({ language, source }, puzzle) =>
    judge({ solution: { language, source, input: '' }, puzzle, seed: 'workbench' }, DEFAULT_LIMITS),
  open: openFile,
};
