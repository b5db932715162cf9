import { attempt, type Edit } from '../../../common/problem.js';
import type { LanguageId } from '../../../machines/contract.js';
import { applyEdits } from '../../../machines/fixes.js';
import { LANGUAGES } from '../../../machines/registry.js';
import { letterAfter } from '../parts.js';

/** `place` is a wrong register or cell, and `path` a wrong arrow or jump. */
export const SLIP_SORTS = ['constant', 'comparison', 'operator', 'place', 'path'] as const;

export interface Slip extends Edit {
  readonly sort: (typeof SLIP_SORTS)[number];
}

/** What may be written by mistake for a pattern's match. `all` has each of the pattern's matches in the program. */
type Mistake = (text: string, all: readonly string[]) => readonly string[];
type Rule = readonly [Slip['sort'], RegExp, Mistake];

const oneOff: Mistake = (digits) => [Number(digits) - 1, Number(digits) + 1].filter((one) => one >= 0).map(String);
const nextLetter: Mistake = (letter) => [letterAfter(letter, -1), letterAfter(letter, 1)];
const another: Mistake = (_, all) => all;
/** Each text may be taken for any other in a group that it is in. A group's texts have spaces between them. */
function among(...groups: string[]): Mistake {
  return (text) => groups.map((group) => group.split(' ')).flatMap((group) => (group.includes(text) ? group : []));
}

/** An instruction in a reference, which has spaces between them. */
export const CPU_INSTRUCTION = /\b(?:[FZ]|[VJ][A-D]|[BMT][A-Z]|[SAON][A-D]{2}|[HKP][A-D][A-Z]|R[A-Z][A-D])\b(?!:)/g;

const RULES: Readonly<Record<LanguageId, readonly Rule[]>> = {
  runes: [
    ['constant', /(?<=(?:get|plus|minus|xor|and|or|write) )\d+/g, oneOff],
    ['operator', /plus|minus/g, among('plus minus')],
    ['operator', /get(?= )/g, () => ['plus']],
    ['place', /(?<=\$|(?:set|read|if) )\d+/g, another],
    ['path', /(?<=goto )\d+/g, oneOff],
  ],
  kreslo: [
    ['constant', /(?<!\S)\d(?!\S)/g, oneOff],
    ['comparison', /(?<!\S)[<>=](?!\S)/g, among('< > =')],
    ['operator', /(?<!\S)[-+*/%](?!\S)/g, among('+ -', '+ *', '/ %')],
    ['operator', /[-+](?=[A-Z])/g, among('+ -')],
    ['place', /(?<=[-+$=])[A-Z]/g, another],
    ['path', /->|<-|[v^→←↑↓]|skip\??/g, among('-> <-', 'v ^', '→ ←', '↑ ↓', 'skip skip?')],
  ],
  cpu: [
    ['constant', /(?<=\b[HK][A-D])[A-Z]\b/g, nextLetter],
    ['comparison', /\b[MT](?=[A-Z]\b)/g, among('M T')],
    ['place', /(?<=\b[VJHKP]|\b[SAON][A-D]?)[A-D](?=[A-Z]?\b)/g, another],
    ['path', /(?<=\b[BMT])[A-Z]\b/g, nextLetter],
  ],
  azimuth: [
    ['constant', /\b\d\b/g, oneOff],
    ['comparison', /(?<=IF \w )\S+/g, among('< > =', '= !=')],
    ['operator', /(?<= )(?:[-+*/%]|<<|>>)(?= )/g, among('+ -', '+ *', '/ %', '<< >>')],
    ['place', /(?<!(?:LABEL|GOTO) )\b[A-Z]\b/g, another],
    ['path', /(?<=(?:LABEL|GOTO) )[A-Z]/g, another],
  ],
  brainfuck: [
    ['constant', /\+{2,}|-{2,}|,{2,}/g, (run) => [run.slice(1), run + run[0]]],
    ['operator', /(?<![-+])[-+](?![-+])/g, among('+ -')],
    ['place', /<+|>+/g, (run) => [run.slice(1), run + run[0]]],
    ['place', /(?<![<>])[<>](?![<>])/g, among('< >')],
  ],
};

/** The believable mistakes in a fresh puzzle's reference, each one change that still parses. Some change no answer. */
export function slipsIn(language: LanguageId, source: string): Slip[] {
  return uncheckedSlipsIn(language, source).filter(
    (slip) => attempt(() => LANGUAGES[language].parse(applyEdits(source, [slip]))).ok,
  );
}

/** Like {@link slipsIn}, but much quicker, as it leaves in the few that do not parse. */
export function uncheckedSlipsIn(language: LanguageId, source: string): Slip[] {
  return RULES[language].flatMap(([sort, pattern, mistake]) => {
    const matches = [...source.matchAll(pattern)];
    const all = [...new Set(matches.map(([text]) => text))];
    return matches.flatMap(({ 0: right, index: start }) =>
      mistake(right, all)
        .filter((text) => text !== right)
        .map((text) => ({ sort, start, end: start + right.length, text })),
    );
  });
}
