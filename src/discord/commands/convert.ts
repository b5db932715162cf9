import { FORM_NAMES } from '../../machines/registry.js';
import { textOption } from '../interactions/options.js';
import { programCommand } from '../program-command.js';
import { convertView } from '../views/convert.js';

export const convert = programCommand({
  view: convertView,
  description: 'Rewrite a program in another notation, or line up its grid',
  runs: false,
  options: [textOption('to', 'The notation to write', { choices: FORM_NAMES.map((name) => ({ name, value: name })) })],
  args: (options) => [options.getString('to')],
});
