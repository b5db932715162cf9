import type { Family } from '../family.js';
import { add, LIST_FORM, list, listOf, NEXT_LAP, ORDINALS, plus, TIPS } from '../parts.js';

const piggyBank: Family = {
  id: 'piggy-bank',
  difficulty: { runes: 1, kreslo: 2, azimuth: 2, brainfuck: 1 },
  isGuessable: true,
  make({ roll }) {
    const start = roll(3, 30);
    return {
      title: 'The piggy bank',
      statement: `A piggy bank starts with ${start} coins in it. You get a list of 1 to 10 amounts, each from 0 to 20, that are put in one after another. After each, give the number of coins in the bank. ${LIST_FORM}`,
      hints: [
        'Keep one total from lap to lap, and do not start it at 0.',
        `Start a total at ${start}. For each amount, add it to the total and make the total the next number of your answer.`,
      ],
      tips: { kreslo: TIPS.kresloList, azimuth: 'You can write the totals over the list, and end with Z <- B.' },
      input: [list(1, 10, 0, 20)],
      examples: ['[10 5 1]', '[0]', '[1 1 1 1]', '[20 0 20]', '[7 3]'],
      edges: [],
      solutions: {
        runes: `read 0; lap: read; plus $1; set 1; plus ${start}; write $; ${NEXT_LAP}`,
        kreslo: `in ${start} { in + dup out } end`,
        azimuth: `S <- ${start}; LABEL L; X <- B[I]; S <- S + X; B[I] <- S; I <- I + 1; IF I < A; GOTO L; Z <- B`,
        brainfuck: `,>${add(start)}<[>>,[<+>-]<.<-]`,
      },
    };
  },
};

const unlucky: Family = {
  id: 'unlucky',
  difficulty: { runes: 1, kreslo: 2, azimuth: 2, brainfuck: 2 },
  isGuessable: true,
  make({ roll }) {
    const bad = roll(4, 17);
    return {
      title: 'The unlucky number',
      statement: `In this town the number ${bad} is unlucky, and nobody says it. You get a list of 1 to 10 numbers, each from 0 to 20. Give them in the same order, but leave out every ${bad}. That may leave nothing. ${LIST_FORM}`,
      hints: [
        'Each number can be dealt with alone: it is either kept or dropped.',
        `Go through the list. Make each number the next one of your answer, unless it equals ${bad}.`,
      ],
      tips: {
        runes: `${TIPS.runesEqual} Keep the number itself in a cell meanwhile.`,
        kreslo: TIPS.kresloList,
        azimuth: 'The array in Z must have just the right length, so count first. ARR 0 makes an empty one.',
        brainfuck: `To test that, take ${bad} away. A loop that runs only if something is left can add it back and print.`,
      },
      input: [list(1, 10, 0, 20)],
      examples: [listOf(2, bad, 20), listOf(bad + 1, 0, bad - 1), listOf(bad, bad), listOf(bad, 3, 3, bad, 1), '[19]'],
      edges: [listOf(bad), listOf(0, bad, bad, 0)],
      solutions: {
        runes: `read 0; lap: read; set 1; xor ${bad}; if; write $1; ${NEXT_LAP}`,
        kreslo: `in { in dup ${bad} = skip? out } end`,
        azimuth: `LABEL L; X <- B[I]; B[N] <- X; IF X != ${bad}; N <- N + 1; I <- I + 1; IF I < A; GOTO L; Z <- ARR N; LABEL M; IF N = 0; HALT; N <- N - 1; X <- B[N]; Z[N] <- X; GOTO M`,
        brainfuck: `,[>,${add(-bad)}[${add(bad)}.[-]]<-]`,
      },
    };
  },
};

const passMark: Family = {
  id: 'pass-mark',
  difficulty: { runes: 2, kreslo: 2, azimuth: 1 },
  isGuessable: true,
  make({ roll }) {
    const mark = roll(35, 75);
    return {
      title: 'Who has passed?',
      statement: `It takes ${mark} points or more to pass an exam. You get a list of 1 to 12 results, each from 0 to 100. How many of them are passes? ${LIST_FORM}`,
      hints: [
        `You need a count, not a sum. Exactly ${mark} is a pass.`,
        `Go through the list, and add 1 to a count for each result above ${mark - 1}. Then give the count.`,
      ],
      tips: { runes: TIPS.runesCompare, kreslo: TIPS.kresloList },
      input: [list(1, 12, 0, 100)],
      examples: ['[90 12 85 100]', listOf(mark), listOf(mark - 1), '[5 20 31]', listOf(80, mark - 1, mark, 0, 99, 77)],
      edges: [listOf(mark, mark + 1, mark)],
      solutions: {
        runes: `read 0; lap: read; plus ${256 - mark}; or; plus $1; set 1; ${NEXT_LAP}; write $1`,
        kreslo: `in { in ${mark} < skip? +B } $B out end`,
        azimuth: `LABEL L; A <- A - 1; X <- B[A]; IF X > ${mark - 1}; Z <- Z + 1; IF A > 0; GOTO L`,
      },
    };
  },
};

const fingers: Family = {
  id: 'fingers',
  difficulty: { kreslo: 2, azimuth: 2 },
  isGuessable: true,
  make({ roll }) {
    const base = roll(3, 9);
    return {
      title: 'Counting on fewer fingers',
      statement: `Some aliens have ${base} fingers, so they write numbers in base ${base}: the last digit counts ones, and each place to its left is worth ${base} times the one after it. You get a list of 1 to 10 digits, each from 0 to ${base - 1}. Give the number that they stand for. ${LIST_FORM}`,
      hints: [
        'You need no powers. What happens to a number when one more digit is written after it?',
        `Start a total at 0. For each digit from the left, multiply the total by ${base} and add the digit.`,
      ],
      tips: { kreslo: TIPS.kresloList },
      input: [list(1, 10, 0, base - 1)],
      examples: ['[2 1]', '[1 0 0]', '[2]', '[1 0]', '[1 1 2]'],
      edges: ['[0 0 1]'],
      solutions: {
        kreslo: `in 0 { in =B ${base} * $B + } out end`,
        azimuth: `LABEL L; X <- B[I]; Z <- Z * ${base}; Z <- Z + X; I <- I + 1; IF I < A; GOTO L`,
      },
    };
  },
};

const loyalty: Family = {
  id: 'loyalty-card',
  difficulty: { runes: 2, kreslo: 2, azimuth: 2, brainfuck: 3 },
  isGuessable: true,
  make({ roll }) {
    const every = roll(2, 6);
    const prices = (count: number): string => listOf(...[1, 2, 4, 8, 16, 20].slice(0, count));
    return {
      title: 'The loyalty card',
      statement: `At a café, every ${ORDINALS[every - 1]} drink is free, whatever its price. You get the prices of 0 to 12 drinks in the order that they were bought, each from 1 to 20. Give the total that was paid, which is 0 for an empty list. ${LIST_FORM}`,
      hints: [
        'Beside the total, keep count of the drinks since the last free one.',
        `For each price, add 1 to that count. If it reaches ${every}, set it back to 0. Otherwise add the price to the total. Mind that the list may be empty.`,
      ],
      tips: { runes: TIPS.runesEqual, kreslo: TIPS.kresloList, brainfuck: TIPS.brainfuckZero },
      input: [list(0, 12, 1, 20)],
      examples: [
        prices(every),
        listOf(...Array(2 * every).fill(10)),
        '[]',
        prices(every - 1),
        listOf(...[5, 1, 12, 3, 20, 7, 9].slice(0, every + 1)),
      ],
      edges: ['[7]'],
      solutions: {
        runes: `read 0; goto test; lap: minus 1; set 0; read 3; get $1; plus 1; xor ${every}; if; xor ${every}; set 1; if; get $3; plus $2; set 2; test: get $0; if; goto lap; write $2`,
        kreslo: `in 0 { in +B $B ${every} % skip? not + } out end`,
        azimuth: `LABEL L; IF I = A; HALT; X <- B[I]; I <- I + 1; R <- I % ${every}; IF R > 0; Z <- Z + X; GOTO L`,
        brainfuck: `,>${plus(every)}<[->>>>,<<+<-[>-]>[-<${plus(every)}>>>[-]<]>[>+<-]<<<<]>>>>>.`,
      },
    };
  },
};

export const LISTS = [piggyBank, unlucky, passMark, fingers, loyalty];
