import type { Range } from '../../../formats/puzzle.js';
import type { LanguageId } from '../../../machines/contract.js';
import { translate } from './code/index.js';
import type { Constants, Idea, Operation, Question, Source, Span } from './stage.js';
import { AMOUNT_QUESTIONS } from './stages/amount-questions.js';
import { ROW_QUESTIONS } from './stages/row-questions.js';
import { CHANGING, DROPS, STOPS } from './stages/rules.js';
import { SOURCES, wrapped } from './stages/sources.js';

export interface WithConstants<Stage> {
  readonly stage: Stage;
  readonly constants: Constants;
}

/** An idea with its constants chosen, which gives every input an answer. */
export interface Instance {
  readonly source: WithConstants<Source>;
  /** The rules, and then the question. */
  readonly operations: readonly WithConstants<Operation>[];
  readonly ranges: readonly Range[];
  readonly span: Span;
}

/** The numbers of an input, or the elements of its list. On letters, A is 1. */
export type Input = readonly number[];

export const RULES: readonly Operation[] = [...STOPS, ...DROPS, ...CHANGING];

export function questionsFor({ isRow }: Source): readonly Question[] {
  return isRow ? ROW_QUESTIONS : AMOUNT_QUESTIONS;
}

/** For example `list drop-low total`. */
export function nameOf({ source, rules, question }: Idea): string {
  return [source, ...rules, question].map(({ id }) => id).join(' ');
}

export function ideaNamed(name: string): Idea {
  const find = <Stage extends { readonly id: string }>(stages: readonly Stage[], id: string): Stage => {
    const found = stages.find((stage) => stage.id === id);
    if (!found) throw new Error(`The idea "${name}" has no stage ${id}`);
    return found;
  };
  const [first, ...rest] = name.split(' ');
  const source = find(SOURCES, first);
  const rules = rest.slice(0, -1).map((id) => find(RULES, id));
  return { source, rules, question: find(questionsFor(source), rest[rest.length - 1]) };
}

export const leavesOut = (rule: Operation): boolean => !CHANGING.includes(rule);

export function mayBeEmpty(rules: readonly Operation[]): boolean {
  return rules.some((rule) => leavesOut(rule) && rule.action !== 'budget' && !rule.condition?.sparesFirst);
}

/** What the instance means: its answer to an input, as a test writes it but with numbers for letters. */
export function answerOf({ source, operations }: Pick<Instance, 'source' | 'operations'>, input: Input): string {
  let values = source.stage.values(input, source.constants);
  for (const { stage, constants } of operations) {
    values = stage.apply(values, constants, input[input.length - 1]);
    if (source.stage.isOnLetters) values = values.map(wrapped);
  }
  return values.join(' ');
}

/** Undefined if the language cannot do it. */
export function programFor({ source, operations }: Instance, language: LanguageId): string | undefined {
  if ((language === 'cpu') !== Boolean(source.stage.isOnLetters)) return undefined;
  const surroundings = { language, mayBeEmpty: mayBeEmpty(operations.slice(0, -1).map(({ stage }) => stage)) };
  const codes = [source, ...operations].map(({ stage, constants }) => stage.code(constants, surroundings));
  const [own, ...others] = codes;
  const lines = [
    ...codes.map(({ setup }) => setup),
    source.stage.isRow && 'lap:',
    ...codes.map(({ each }) => each),
    own.end,
    source.stage.isRow && 'done:',
    ...others.map(({ end }) => end),
  ];
  return translate(lines.filter(Boolean).join('; '), language);
}
