import { integerOption } from '../interactions/options.js';
import { programCommand } from '../program-command.js';
import { dumpView } from '../views/dump.js';

export const dump = programCommand({
  view: dumpView,
  description: 'Draw the machine at the end of a run, or at a step',
  options: [integerOption('at', 'After this many steps; the end by default', { min_value: 0 })],
  args: (options) => [options.getInteger('at')],
});
