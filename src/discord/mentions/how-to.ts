import type { LanguageId } from '../../machines/contract.js';
import { courseFor, type Lesson } from '../../package/course.js';
import { demoLine } from '../../render/demo.js';
import { lessonButton } from '../learning/course.js';
import { explanation } from '../learning/help.js';
import { lessonHeading } from '../learning/lesson-text.js';
import { findTopics, ownFirst } from '../learning/topics.js';
import { row } from '../messages/components.js';
import { codeBlock, footnote, lines, plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { cheatSheetButton } from '../programs/learning-buttons.js';

/** What people call an idea, and the lessons that teach it, of which each course has one or more. */
const IDEAS: readonly (readonly [words: RegExp, lessons: string])[] = [
  [/^(?:loop(?:s|ing)?|repeat|while|iterate)$/, 'loop'],
  [/^(?:equals?|equality)$/, 'equal compare skip if'],
  [/^(?:compar\w+|greater|less|bigger|smaller|larger|flag)$/, 'compare equal skip if'],
  [/^(?:if|else|conditions?|conditionals?|branch|decide)$/, 'if skip compare'],
  [/^(?:inputs?|read)$/, 'input'],
  [/^(?:variables?|store|memory|cells?|registers?)$/, 'cells registers memory tape sums'],
  [/^(?:multiply|times)$/, 'multiply stack'],
  [/^(?:add|sums?|subtract|maths?|calculate)$/, 'add stack w sums'],
  [/^(?:arrays?|lists?)$/, 'arrays list'],
  [/^(?:print|outputs?)$/, 'print'],
];

function lessonOn(words: readonly string[], language: LanguageId): Lesson | undefined {
  const names = IDEAS.flatMap(([idea, lessons]) => (words.some((word) => idea.test(word)) ? lessons.split(' ') : []));
  return names.map((name) => courseFor(language).find(({ id }) => id === `${language}.${name}`)).find(Boolean);
}

function lessonReply(lesson: Lesson): Reply {
  const { language, idea, demo } = lesson;
  return {
    content: lines(lessonHeading(lesson), idea, codeBlock(demo.source, language), footnote(plain(demoLine(demo)))),
    rows: [row(lessonButton('Try it in the lesson', lesson), cheatSheetButton(language))],
  };
}

/** The instruction or sign that a question such as "what does dup do?" is about. */
function askedSign(question: string): string | undefined {
  return /\b(?:what (?:does|is|are)|what'?s|how (?:does|to use|do (?:i|you) use)|explain) (?:the |a )?`?([^\s`]+?)`?(?:\?*$| )/.exec(
    question,
  )?.[1];
}

/**
 * Answers a question about a language with the rule of an instruction, or with the idea of a lesson.
 *
 * @param own the language to answer in, where the question names none
 */
export function howTo(question: string, named: LanguageId | undefined, own: LanguageId): Reply | undefined {
  const sign = askedSign(question);
  const isSpelled = (spelling: string): boolean => spelling.toLowerCase().split(' ')[0] === sign;
  const topics = sign ? findTopics(sign, named ?? null) : [];
  const exact = topics.filter(({ entry }) => entry.spellings.some(isSpelled) || /\W/.test(sign ?? ''));
  if (exact.length > 0) return explanation(ownFirst(exact, own));
  const lesson = lessonOn(question.match(/[a-z]+/g) ?? [], named ?? own);
  return lesson && lessonReply(lesson);
}
