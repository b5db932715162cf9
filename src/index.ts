export type { LanguageId } from './machines/contract.js';
export { type RunError, type RunRequest, type RunResult, run, type Status } from './machines/run.js';
