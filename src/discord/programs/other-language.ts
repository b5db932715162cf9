import { listed } from '../../common/words.js';
import { notRun } from '../../intake/foreign.js';
import { LANGUAGES } from '../../machines/registry.js';
import { demoLine } from '../../render/demo.js';
import { row } from '../messages/components.js';
import { codeBlock, footnote, lines, plain } from '../messages/markdown.js';
import type { Reply, Row } from '../messages/reply.js';
import { galleryButton, startButton } from './learning-buttons.js';

const SAMPLE = { language: 'runes', source: 'read\nplus 1\nwrite $', input: '41' } as const;

/** Buttons to the course and the examples, for somebody who has sent nothing that the bot can run. */
export function waysIn(): Row {
  return row(startButton(), galleryButton());
}

/** The answer to code in a well-known language, or a question about one. */
export function otherLanguageReply(foreign: string): Reply {
  const names = listed(Object.values(LANGUAGES).map(({ name }) => name));
  return {
    content: lines(
      `${plain(notRun(foreign))} It runs small puzzle languages: ${names}. This is ${LANGUAGES[SAMPLE.language].name}:`,
      codeBlock(SAMPLE.source, SAMPLE.language),
      footnote(plain(demoLine(SAMPLE))),
      '**Start** teaches it in one-minute lessons, and **Examples** shows programs in motion.',
    ),
    rows: [waysIn()],
  };
}
