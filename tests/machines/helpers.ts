import { expect } from 'vitest';
import { type LanguageId, type RunRequest, run } from '../../src/index.js';
import type { Machine } from '../../src/machines/machine.js';
import { LANGUAGES } from '../../src/machines/registry.js';

type Caps = Pick<RunRequest, 'maxSteps' | 'maxOutput'>;

/** The first magnitude that a double cannot be trusted with, and the first that the languages refuse. */
export const UNSAFE = 2n ** 53n;
export const TOO_LARGE = 2n ** 1024n;

/** Short ways to run programs of one language. */
export function harness(language: LanguageId) {
  const result = (source: string, input = '', caps: Caps = {}) => run({ language, source, input, ...caps });

  return {
    result,

    /** What a program that must halt prints, with a space between values. */
    printed(source: string, input = ''): string {
      const { status, error, output } = result(source, input);
      expect({ status, error }).toEqual({ status: 'halted', error: undefined });
      return output.join(' ');
    },

    /** The error of a run, with its status, steps and output alongside. */
    failure(source: string, input = '', caps: Caps = {}) {
      const { status, steps, output, error } = result(source, input, caps);
      return { status, steps, output, ...error };
    },

    /** A machine that has been given `steps` steps. */
    after(source: string, input = '', steps = 1000): Machine {
      const machine = LANGUAGES[language].parse(source).start(input, 10_000);
      machine.advance(steps);
      return machine;
    },

    size: (source: string) => LANGUAGES[language].parse(source).size,
  };
}
