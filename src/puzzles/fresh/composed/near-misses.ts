import { type Instance, questionsFor, RULES, type WithConstants } from './idea.js';
import type { Choices, Constants, Operation } from './stage.js';
import { SOURCES } from './stages/sources.js';

/** What a player might take the puzzle for. An input *rules it out* if the real puzzle answers that differently. */
export type NearMiss = Pick<Instance, 'source' | 'operations'>;

function withOperation(instance: Instance, index: number, ...operation: WithConstants<Operation>[]): NearMiss {
  return { source: instance.source, operations: instance.operations.toSpliced(index, 1, ...operation) };
}

/** The instance with one rule left out, or one constant one off. Only a slip in `slack` may make no difference. */
export function slipsOf(instance: Instance): { needed: NearMiss[]; possible: NearMiss[] } {
  const off = (constants: Constants, isSlack: boolean): Constants[] =>
    Object.entries(constants)
      .filter(([name]) => name !== 'longest' && (name === 'slack') === isSlack)
      .flatMap(([name, value]) => [value - 1, value + 1].map((near) => ({ ...constants, [name]: near })));
  const inOperations = (isSlack: boolean): NearMiss[] =>
    instance.operations.flatMap(({ stage, constants }, index) =>
      off(constants, isSlack).map((near) => withOperation(instance, index, { stage, constants: near })),
    );
  const inSource = off(instance.source.constants, false).map((constants) => ({
    ...instance,
    source: { ...instance.source, constants },
  }));
  const leftOut = instance.operations.slice(0, -1).map((_, index) => withOperation(instance, index));
  return { needed: [...leftOut, ...inSource, ...inOperations(false)], possible: inOperations(true) };
}

export function allConstants(choices: Choices = {}): Constants[] {
  return Object.entries(choices).reduce<Constants[]>(
    (all, [name, [least, most]]) =>
      all.flatMap((constants) =>
        Array.from({ length: most - least + 1 }, (_, more) => ({ ...constants, [name]: least + more })),
      ),
    [{}],
  );
}

/** The instance with any one stage replaced by any other, with any constants: what a mystery's player might guess. */
export function guessesAt(instance: Instance): NearMiss[] {
  const { source, operations, span } = instance;
  const inputs = (stage: typeof source.stage): number => stage.inputs(span.most, source.constants).length;
  const sources = SOURCES.filter(
    (one) =>
      !one.isRow &&
      !source.stage.isRow &&
      one.isOnLetters === source.stage.isOnLetters &&
      inputs(one) <= instance.ranges.length,
  );
  // A player does not know the range that a constant was chosen from.
  const farOff = operations.flatMap(({ stage, constants }, index) =>
    Object.keys(constants)
      .filter((name) => name !== 'slack')
      .flatMap((name) => allConstants({ [name]: [0, span.most] }))
      .map((one) => withOperation(instance, index, { stage, constants: { ...constants, ...one } })),
  );
  return [
    ...farOff,
    ...sources.flatMap((stage) =>
      allConstants(stage.choices).map((constants) => ({ source: { stage, constants }, operations })),
    ),
    ...operations.flatMap((_, index) =>
      (index < operations.length - 1 ? RULES : questionsFor(source.stage))
        .filter((stage) => source.stage.isRow || !/^(?:stop|drop|budget)$/.test(stage.action))
        .flatMap((stage) =>
          allConstants(stage.choices?.(span)).map((constants) => withOperation(instance, index, { stage, constants })),
        ),
    ),
  ];
}
