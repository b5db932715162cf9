import { attempt } from '../../common/problem.js';
import type { Questions, WorkerResponse } from '../protocol.js';
import { QUESTIONS } from './questions.js';

addEventListener('message', ({ data: [name, ...args] }: MessageEvent<[keyof Questions, ...never[]]>) => {
  const question: (...given: never[]) => unknown = QUESTIONS[name];
  const answer = attempt(() => question(...args));
  postMessage((answer.ok ? { value: answer.value } : { problem: answer.problem }) satisfies WorkerResponse);
});
