import { grouped } from '../../../common/words.js';
import type { Range } from '../../../formats/puzzle.js';
import { LIST_FORM, letter, ORDINALS } from '../parts.js';
import { type Instance, leavesOut, mayBeEmpty, type WithConstants } from './idea.js';
import type { Condition, Idea, Operation } from './stage.js';
import { AMOUNT_STORIES } from './stories/amounts.js';
import { LETTER_STORIES } from './stories/letters.js';
import { ROW_STORIES } from './stories/rows.js';
import type { Story } from './stories/story.js';

/** The words that a story has unless it gives its own. `{test}` is what the stage's condition says of a value. */
const USUAL: Story['words'] = {
  any: 'any {one} that is {test}',
  'any nth': 'every {kth} {one}',
  'any other': 'any {one} but one of exactly {k} {unit}',
  first: 'the first {one} that is {test}',
  over: 'over',
  under: 'under',
  none: 'Give 0 if there are none.',
};

/** Gives words that suit several conditions a name for each: `drop low high` becomes `drop low` and `drop high`. */
function indexed(story: Story): Story {
  const entries = Object.entries({ ...USUAL, ...story.words }).flatMap(([key, text]) => {
    const [name, ...conditions] = key.split(' ');
    return conditions.length > 0 ? conditions.map((id) => [`${name} ${id}`, text]) : [[name, text]];
  });
  return { ...story, words: Object.fromEntries(entries) };
}

const STORIES = [...ROW_STORIES, ...AMOUNT_STORIES, ...LETTER_STORIES].map(indexed);

function lookUp({ words }: Story, name: string, condition?: Condition): string | undefined {
  return words[`${name} ${condition?.id}`] ?? words[name];
}

/** A question's own words speak of the things as they were, so they will not do once a rule has changed the values. */
function questionWords(story: Story, { source, rules, question }: Idea): string | undefined {
  const isUsable = rules.every(leavesOut) && !source.isOnLetters;
  return lookUp(story, question.action, question.condition) ?? (isUsable ? question.words : undefined);
}

export function storiesFor(idea: Idea): Story[] {
  return STORIES.filter(
    (story) =>
      story.words[idea.source.id] &&
      idea.rules.every(({ action, condition }) => lookUp(story, action, condition)) &&
      questionWords(story, idea),
  );
}

const rangeWords = ({ min = 0, max = 0 }: Range = {}): string => `${grouped(min)} to ${grouped(max)}`;
const sentences = (...parts: (string | false | undefined)[]): string =>
  parts
    .filter(Boolean)
    .join(' ')
    .replace(/ +(?=[ .,?])/g, '')
    .replace(/(?<=^|[.?] )[a-z]/g, (first) => first.toUpperCase());

export interface Wording {
  readonly statement: string;
  readonly hints: readonly [string, string];
}

export function wordingOf(story: Story, idea: Idea, { source, operations, ranges }: Instance): Wording {
  const { rules, question } = idea;
  const { isRow, isOnLetters } = idea.source;
  const own = lookUp(story, question.action, question.condition);
  // Otherwise "the one before" and "its place" might be taken to count the values that were left out.
  const isRestated = !own && question.isOnOrder && rules.some(({ action }) => action === 'drop');

  const fill = (
    text: string | undefined,
    { stage, constants }: WithConstants<Pick<Operation, 'id' | 'condition'>>,
  ): string => {
    const { k, m, q } = constants;
    const shown = isOnLetters ? letter : String;
    const known: Readonly<Record<string, () => string | undefined>> = {
      limit: () => shown(k),
      amount: () => shown(m),
      otherwise: () => shown(q),
      kth: () => ORDINALS[k - 1],
      odd: () => (k ? 'odd' : 'even'),
      count: () => rangeWords(ranges[0].length),
      range: () => rangeWords(ranges[0]),
      range2: () => rangeWords(ranges[1]),
      targetRange: () => rangeWords(ranges.at(-1)),
      test: () => lookUp(story, 'test', stage.condition) ?? stage.condition?.words,
      when: () => (isRow ? 'For {any}' : 'If that is {test}'),
      them: () => (isRestated ? 'them' : rules.some(leavesOut) ? '{kept}' : '{all}'),
    };
    return (text ?? '').replace(/{(\w+)}/g, (_, name: string) => {
      const words = constants[name] ?? known[name]?.() ?? lookUp(story, name, stage.condition);
      if (words === undefined) throw new Error(`The story "${story.titles[0]}" has no words for ${name}`);
      return fill(String(words), { stage, constants });
    });
  };

  const told = operations.map((operation, index) => {
    const { action, condition } = operation.stage;
    const found = (index < rules.length ? lookUp(story, action, condition) : questionWords(story, idea)) ?? '';
    const words = rules.some(leavesOut) ? found : found.replace('each of {them}', 'each {one}');
    const isSecondRule = index === 1 && index < rules.length && !isRow;
    const lead = index === rules.length && isRestated ? 'Look only at {kept}.' : '';
    const ordered = isSecondRule ? `After that, ${words[0].toLowerCase()}${words.slice(1)}` : words;
    // "Unless it is exactly 7" reads better than "if it is not exactly 7".
    const text = fill(sentences(lead, ordered, condition?.note), operation);
    return condition?.id === 'other' ? text.replace(/\bif (.+?) is not /i, 'unless $1 is ') : text;
  });
  const hasTarget = operations.some(({ stage }) => stage.condition?.hasTarget);
  const nudges = operations
    .toReversed()
    .flatMap((operation) =>
      [operation.stage.hint, operation.stage.condition?.hint].map((hint) => fill(hint, operation)),
    );
  return {
    statement: sentences(
      fill(sentences(story.words[idea.source.id], hasTarget && story.words.targetInput), source),
      ...told,
      mayBeEmpty(rules) && fill(question.ifNone, source),
      ranges[0].length && LIST_FORM,
    ),
    hints: [
      sentences(...new Set(nudges)) || 'Work out one number first, and then apply each rule to it in turn.',
      sentences(...[source, ...operations].map((operation) => fill(operation.stage.recipe, operation))),
    ],
  };
}
