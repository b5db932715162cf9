import type { LanguageId } from '../../../machines/contract.js';
import { letterAfter } from '../parts.js';

/**
 * A longer way to write what a pattern matches, and a hint at it. In `longer`, `$&` is the match, `$1` its first
 * group, and `@` a register or cell that the program does not use.
 */
export type Waste = readonly [hint: string, pattern: RegExp, longer: string | ((match: RegExpMatchArray) => string)];

const IDLE = 'Some instructions change nothing at all.';
const ZEROED = 'Something is cleared that is clear already.';
const PARKED = 'A value is put somewhere on its way that it need not go.';
const IN_PARTS = 'A number is made in more steps than it needs.';
const UNDONE = 'Something is done, only to be undone.';
const TOO_LATE = 'Something is done when it no longer matters.';
const HALTED = 'An empty cell halts by itself.';
/** The wastes that can simply be struck out. */
export const PLAIN: readonly string[] = [IDLE, ZEROED, TOO_LATE, HALTED];

/** Matches whole lines, except one that an `if` guards, which has to stay a single instruction. */
const line = (pattern: string): RegExp => new RegExp(`(?<!^(?:if|IF|JUMP).*\\n)^${pattern}$`, 'gm');
/** Matches a square that no skip hops over, in a row with more than that square. */
const square = (pattern: string): RegExp =>
  new RegExp(`(?<!\\S|skip\\?? +)(?!(?<=^(?:[. ]|c\\d+:)*)\\S+$)${pattern}(?!\\S)`, 'gm');
/** In Runes a sum may change only where the next sum comes before any `or` can read its flag. */
const FLAG_UNREAD = '(?=(?:\\n(?!or$|goto).*)*?\\n(?:plus|minus)|(?<!^or$[^]*)(?![^]*^or$)|(?![^]*^(?:or$|goto)))';

/** The first of each language's wastes is easy to spot, and nearly any program has a place for it. */
export const WASTES: Readonly<Record<LanguageId, readonly Waste[]>> = {
  runes: [
    [ZEROED, /^(?=read)/g, 'get 0\n'],
    [PARKED, line('read'), 'read @\nget $@'],
    [PARKED, line('write \\$'), 'set @\nwrite $@'],
    [IDLE, line('set (\\d+)'), '$&\nget $$1'],
    [IN_PARTS, line(`(plus|minus) ([3-9]|\\d\\d)${FLAG_UNREAD}`), ([, op, n]) => `${op} ${Number(n) - 2}\n${op} 2`],
    [IN_PARTS, line(`get ([1-9]\\d*|\\$\\d+)${FLAG_UNREAD}`), 'get 0\nplus $1'],
    [PARKED, line('plus \\$(\\d+)'), 'set @\nget $$1\nplus $@'],
    [TOO_LATE, /(?<=\nwrite .*)$/g, '\nget 0'],
  ],
  kreslo: [
    [IDLE, square('out'), '0 + out'],
    [IDLE, square('[+*-]'), '$& 1 *'],
    [PARKED, square('(?:in|[/%])'), '$& =@ $@'],
    [PARKED, square('dup'), '=@ $@ $@'],
    [IN_PARTS, square('[3-9]'), ([digit]) => `${Number(digit) - 2} 2 +`],
    [IN_PARTS, square('([-+])([A-Z])'), '$$2 1 $1 =$2'],
    [UNDONE, square('[<>=]'), '$& not not'],
    [UNDONE, square('=[A-Z]'), 'dup $& pop'],
  ],
  cpu: [
    [IDLE, /\b[VJ][A-D]\b/g, '$& F'],
    [IN_PARTS, /\bK([A-D])([A-Z])\b/g, ([, to, letter]) => `K${to}${letterAfter(letter, -1)} J${to}`],
    [IN_PARTS, /\bJ([A-D])\b/g, 'K@A A$1@'],
    [PARKED, /\bH([A-D])([A-Z])\b/g, 'K@$2 S$1@'],
    [PARKED, /\bV([A-D])\b/g, 'K@Z A@$1 V@'],
    [PARKED, /\bV([A-D])\b/g, 'RY$1 P$1Y $&'],
    [ZEROED, /^\w+(?=.*\bJ([CD])\b)/g, 'K$1Z $&'],
    ['Something is done twice, where once would do.', /\b[SH][A-D][A-Z]\b/g, '$& $&'],
    [HALTED, /\b(?:V[A-D]|[MT][A-Z])$/gm, '$& Z'],
  ],
  azimuth: [
    [ZEROED, line('INIT'), '$&\nZ <- 0'],
    [IDLE, line('INIT'), '$&\nFACE SOUTH'],
    [PARKED, line('(\\S+) <- (\\w [-+*/%] \\w)'), '@ <- $2\n$1 <- @'],
    [PARKED, line('(\\w\\[\\w\\]) <- (\\w)'), '@ <- $2\n$1 <- @'],
    [PARKED, line('(\\w <- [A-Z] \\S+|IF \\w \\S+) (\\d)'), '@ <- $2\n$1 @'],
    [IN_PARTS, line('(\\w) <- 10 \\* (\\d) \\+ (\\d)'), '$1 <- $2\n$1 <- $1 << 1\n$1 <- $1 + $3'],
    [IN_PARTS, line('(\\w) <- (?!\\1)(\\w) ([-+*/%]) (?!\\1)(\\w)'), '$1 <- $2\n$1 <- $1 $3 $4'],
    [TOO_LATE, line('HALT'), 'A <- 0\n$&'],
  ],
  brainfuck: [
    [UNDONE, /[,.](?![<>])/g, '$&><'],
    [ZEROED, /^(?=[,+])/g, '[-]'],
    [ZEROED, /(?<!\[-)\](?!\[)/g, '$&[-]'],
    [UNDONE, /(?<![-+])\+{2,}(?!-)/g, '$&++--'],
    [UNDONE, /(?<![<>])>(?![<>])/g, '>><'],
    [TOO_LATE, /(?<=\.)$/g, '[-]'],
    [IDLE, /^(?=[,+[])/g, '>'],
    [
      'A loop can make a large number.',
      />(\+{2,})\[<(\+{2,}|-{2,})>-\]</g,
      ([, laps, each]) => each.repeat(laps.length),
    ],
  ],
};
