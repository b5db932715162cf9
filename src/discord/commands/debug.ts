import { integerOption } from '../interactions/options.js';
import { programCommand } from '../program-command.js';
import { debugView } from '../views/debug.js';

export const debug = programCommand({
  view: debugView,
  description: 'Step through a run, forwards and backwards',
  options: [integerOption('at', 'The step to open at; the start by default', { min_value: 0 })],
  args: (options) => [options.getInteger('at')],
});
