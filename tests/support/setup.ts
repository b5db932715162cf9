// Vitest runs this before each test file. Any other module is loaded only once in a worker, so a hook that it
// registered would serve only the first file.
import { afterAll } from 'vitest';
import { finishFile } from './end-of-file.js';

afterAll(finishFile);
