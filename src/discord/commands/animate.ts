import { MAX_FRAMES } from '../../sandbox/limits.js';
import { integerOption } from '../interactions/options.js';
import { programCommand } from '../program-command.js';
import { animateView } from '../views/animate.js';

export const animate = programCommand({
  view: animateView,
  description: 'Draw a run as an animation',
  options: [
    integerOption('from', 'The first step to show', { min_value: 0 }),
    integerOption('to', 'The last step to show', { min_value: 0 }),
    integerOption('frames', 'At most this many frames', { min_value: 2, max_value: MAX_FRAMES }),
  ],
  args: (options) => ['from', 'to', 'frames'].map((name) => options.getInteger(name)),
});
