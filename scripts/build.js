// npm run build [-- --if-changed]
import { build, isCurrent } from './dist.js';

const isWanted = !process.argv.includes('--if-changed') || !isCurrent();
if (isWanted && !build()) process.exitCode = 1;
