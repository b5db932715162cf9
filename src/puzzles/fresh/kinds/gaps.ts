import type { LanguageId } from '../../../machines/contract.js';
import { applyEdits } from '../../../machines/fixes.js';
import { LANGUAGES } from '../../../machines/registry.js';
import { splitRows, splitWords, type Token, wholeText } from '../../../machines/source.js';
import { GAP_MARK } from '../../gaps.js';
import type { Dice } from '../family.js';
import { CPU_INSTRUCTION } from './slips.js';
import { passes, type Solved, type Start } from './solved.js';

const DO_NOTHING: Readonly<Record<LanguageId, string>> = {
  runes: 'plus 0',
  kreslo: '.',
  cpu: 'F',
  azimuth: '.',
  brainfuck: '',
};

/** What makes a poor gap: the frame of a program, which is no puzzle, and tricks that a newcomer would not think of. */
const POOR: Readonly<Record<LanguageId, RegExp>> = {
  runes: /^(?:goto|label|xor|or|and)|\$\$/,
  kreslo: /^(?:end|skip|->|<-|[v^→←↑↓])$/,
  cpu: /^[BMTZ]/,
  azimuth: /^(?:INIT|HALT|LABEL)/,
  brainfuck: /[[\]]/,
};

function instructionsOf({ language, source }: Solved): Token[] {
  if (language === 'runes') return splitRows(source);
  if (language === 'cpu') return splitWords(wholeText(source), CPU_INSTRUCTION);
  return LANGUAGES[language]
    .instructionsIn(source)
    .filter(({ text }) => language === 'brainfuck' || !/^\.$|:$/.test(text));
}

/** The reference with a few instructions blanked out, none of them next to another. */
export function withGaps(solved: Solved, dice: Dice): Start | undefined {
  const { puzzle, language, source } = solved;
  const all = instructionsOf(solved);
  const wanted = all.length < 10 ? 2 : all.length < 20 ? 3 : 4;
  const tried = solved.trialOn(puzzle.examples);
  // A CPU instruction gets a mark for each of its cells, so that addresses can still be counted.
  const filled = (gaps: readonly Token[], filler: string): string =>
    applyEdits(
      source,
      gaps.map((gap) => ({ ...gap, text: filler.repeat(language === 'cpu' ? gap.text.length : 1) })),
    );
  const matter = (gaps: readonly Token[]): boolean =>
    ['', DO_NOTHING[language]].every((filler) => !passes(tried(filled(gaps, filler))));
  const named: readonly string[] = puzzle.statement.match(/\d+/g) ?? [];
  const isPoor = ({ text }: Token, index: number): boolean =>
    POOR[language].test(text) ||
    (language === 'runes' && /^(?:get|plus|minus) \d\d/.test(text) && !named.includes(text.split(' ')[1])) ||
    (language === 'brainfuck' && [index - 1, index + 1].some((near) => all[near]?.text === text));

  const [good, poor] = [false, true].map((rank) => all.filter((one, index) => isPoor(one, index) === rank));
  const gaps: Token[] = [];
  for (const one of [...dice.shuffled(good), ...dice.shuffled(poor)]) {
    if (gaps.length >= (good.includes(one) ? wanted : 2)) break;
    const isApart = gaps.every((gap) => gap.text !== one.text && Math.abs(all.indexOf(gap) - all.indexOf(one)) > 1);
    if (isApart && matter([one]) && matter([...gaps, one])) gaps.push(one);
  }
  if (gaps.length < 2) return undefined;
  const hint = `“${gaps[0].text}” fits one of the gaps.`;
  return { source: filled(gaps, GAP_MARK), hints: [...(puzzle.hints ?? []), hint] };
}
