import { flagOption, integerOption } from '../interactions/options.js';
import { programCommand } from '../program-command.js';
import { traceView } from '../views/trace.js';

export const trace = programCommand({
  view: traceView,
  description: 'List what each step of a run did',
  options: [
    integerOption('from', 'The first step to list', { min_value: 1 }),
    flagOption('phases', 'For CPU: narrate the four phases of each step'),
  ],
  args: (options) => [options.getInteger('from'), options.getBoolean('phases') ? 1 : null],
});
