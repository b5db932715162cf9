// npm run bench [-- interpreters|replies|heavy|pictures|animations|fresh|stalls|rush|scaling|memory|workbench ...]

import { availableParallelism, cpus } from 'node:os';
import { benchAnimations } from './animations.js';
import { benchFresh } from './fresh.js';
import { benchHeavy } from './heavy.js';
import { benchInterpreters } from './interpreters.js';
import { benchMemory } from './memory.js';
import { benchPictures } from './pictures.js';
import { benchReplies } from './replies.js';
import { benchRush } from './rush.js';
import { benchScaling } from './scaling.js';
import { benchStalls } from './stalls.js';
import { benchWorkbench } from './workbench.js';

const PARTS = {
  interpreters: benchInterpreters,
  replies: benchReplies,
  heavy: benchHeavy,
  pictures: benchPictures,
  animations: benchAnimations,
  fresh: benchFresh,
  stalls: benchStalls,
  rush: benchRush,
  scaling: benchScaling,
  memory: benchMemory,
  workbench: benchWorkbench,
};
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = wanted.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". There are: ${Object.keys(PARTS).join(', ')}.`);

console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}`);
for (const name of wanted) await PARTS[name]();
