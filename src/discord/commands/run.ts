import { programCommand } from '../program-command.js';
import { runView } from '../views/run.js';

export const run = programCommand({ view: runView, description: 'Run a program in Runes, Kreslo, CPU or Azimuth' });
