import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CpuProbe } from '../../src/machines/cpu/describe.js';
import { LANGUAGES } from '../../src/machines/registry.js';
import { valuesIn } from '../support/replay.js';

const letter = fc.constantFrom(...'ZABCDEFGHIJKLMNOPQRSTUVWXY');
const register = fc.constantFrom(...'ABCD');
const instruction = fc
  .oneof(
    { weight: 3, arbitrary: fc.tuple(fc.constant('R'), letter, register) },
    fc.tuple(fc.constantFrom(...'KHP'), register, letter),
    fc.tuple(fc.constantFrom(...'NAO'), register, register),
    fc.tuple(fc.constantFrom(...'JV'), register),
  )
  .map((letters) => letters.join(''));

/** A new machine, which has decoded nothing yet, with the same memory, registers and IP. */
function freshCopy(machine) {
  const values = valuesIn(new CpuProbe(machine).panels());
  const memory = Object.keys(values).filter((name) => name.startsWith('['));
  const copy = LANGUAGES.cpu
    .parse(memory.map((name) => values[name]).join(''))
    .start(values.A + values.B + values.C + values.D, 99);
  return Object.assign(copy, { place: machine.place, comparison: machine.comparison });
}

it('a program that rewrites itself always runs what is in memory, not what was decoded before', () => {
  const source = fc
    .array(instruction, { minLength: 2, maxLength: 8 })
    .map((instructions) => `${instructions.join('')}BZ`);
  const property = fc.property(source, fc.array(letter, { maxLength: 4 }), (text, input) => {
    const machine = LANGUAGES.cpu.parse(text).start(input.join(''), 99);
    for (let step = 0; step < 40 && machine.status === 'running'; step++) {
      const copy = freshCopy(machine);
      machine.advance(1);
      copy.advance(1);
      expect([machine.status, new CpuProbe(machine).sameState(new CpuProbe(copy))]).toEqual([copy.status, true]);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});
