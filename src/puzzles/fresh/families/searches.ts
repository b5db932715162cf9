import { counted } from '../../../common/words.js';
import type { Family } from '../family.js';
import { LIST_FORM, list, listOf, NEXT_LAP, TIPS } from '../parts.js';

const heatwave: Family = {
  id: 'heatwave',
  difficulty: { runes: 3, kreslo: 3, azimuth: 2 },
  isGuessable: true,
  make({ roll }) {
    const mild = roll(18, 29);
    return {
      title: 'The longest heatwave',
      statement: `A day is hot if it gets above ${mild} degrees. You get a list of 1 to 15 temperatures, one a day and each from 10 to 40. Give the greatest number of hot days in a row, or 0 if none is hot. ${LIST_FORM}`,
      hints: [
        'Keep two counts: the hot days in a row up to today, and the best so far.',
        `For each day above ${mild}, add 1 to the first count, and for any other set it to 0. Whenever it passes the best, it becomes the best.`,
      ],
      tips: { runes: TIPS.runesCompare, kreslo: TIPS.kresloCompare },
      input: [list(1, 15, 10, 40)],
      examples: [
        '[35 31 12 33 38 32 15]',
        listOf(mild, mild),
        listOf(mild + 1, mild + 1),
        '[36 11 36 14 36]',
        '[40 34 30 37 10 39]',
      ],
      edges: [listOf(mild + 1, mild, 40, 40, 40), '[30]'],
      solutions: {
        runes: `read 0; lap: read; plus ${255 - mild}; or; if; plus $1; set 1; get $2; minus $1; or; plus $2; set 2; ${NEXT_LAP}; write $2`,
        kreslo: `in 0 { 1 + in ${mild} > * dup $B > not skip? +B } $B out end`,
        azimuth: `LABEL L; A <- A - 1; X <- B[A]; R <- R + 1; IF X < ${mild + 1}; R <- 0; IF R > Z; Z <- R; IF A > 0; GOTO L`,
      },
    };
  },
};

const ferry: Family = {
  id: 'ferry',
  difficulty: { runes: 3, kreslo: 3, azimuth: 2 },
  isGuessable: false,
  make({ roll }) {
    const room = roll(21, 39);
    return {
      title: 'The little ferry',
      statement: `A ferry carries at most ${room} tonnes. Lorries drive on in the order of their queue, and when the next would be too much, the ferry crosses without it. You get a list of the weights of 1 to 12 lorries, each from 1 to 20 tonnes. How many loads does it take to carry them all? ${LIST_FORM}`,
      hints: [
        'Keep the weight that is on board. The last load counts too, however light it is.',
        `Start with 1 load that weighs 0. Add each lorry to it. If that makes more than ${room}, count another load, which starts with the weight of that lorry.`,
      ],
      tips: { runes: TIPS.runesCompare, kreslo: TIPS.kresloList },
      input: [list(1, 12, 1, 20)],
      examples: [listOf(20, room - 19, 5), listOf(20, room - 20), '[20 20 20 1]', listOf(20, room - 19), '[3]'],
      edges: [listOf(20, room - 20, 20, room - 20), listOf(20, 20, room - 19, 20, 1)],
      solutions: {
        runes: `read 0; lap: read 3; get $1; fit: minus $3; set 1; or; set 4; plus $2; set 2; get ${room}; if 4; goto fit; ${NEXT_LAP}; write $2`,
        kreslo: `in +B 0 { in dup =C + dup ${room + 1} < dup skip? +B skip? $C } $B out end`,
        azimuth: `Z <- 1; LABEL L; X <- B[I]; S <- S + X; IF S > ${room}; Z <- Z + 1; IF S > ${room}; S <- X; I <- I + 1; IF I < A; GOTO L`,
      },
    };
  },
};

const pairs: Family = {
  id: 'pairs',
  difficulty: { runes: 3, kreslo: 3, azimuth: 3 },
  isGuessable: true,
  make({ roll }) {
    const sum = roll(7, 16);
    const half = sum >> 1;
    const low = half - 2;
    const high = sum - low;
    return {
      title: 'Cards that go together',
      statement: `You get a list of 2 to 12 cards, each with a number from 0 to 12. In how many ways can you pick two of the cards so that they add up to ${sum}? Cards with the same number are still different cards, and the order of picking does not matter. ${LIST_FORM}`,
      hints: [
        'Count each pair once, at its later card. How many of the earlier cards go with that one?',
        `For each card, go through those before it, and count the ones that make ${sum} with it. Or keep a table of how often you have seen each number, and look up ${sum} less the card.`,
      ],
      tips: {
        runes: TIPS.runesTable,
        kreslo: TIPS.kresloTable,
      },
      input: [list(2, 12, 0, 12)],
      examples: [
        listOf(low, 0, high),
        listOf(low, high, high, high),
        listOf(low, high + 1),
        listOf(half, sum - half),
        listOf(high, half, low, sum - half),
      ],
      edges: [
        listOf(half, half, half, half),
        listOf(half, 1),
        listOf(low, low, high, high),
        listOf(sum - Math.min(sum, 12), Math.min(sum, 12)),
      ],
      solutions: {
        runes: `read 0; lap: read; plus 100; set 1; get $$1; plus $2; set 2; get ${200 + sum}; minus $1; set 1; get $$1; plus 1; set $1; ${NEXT_LAP}; write $2`,
        kreslo: `in 0 { in =A $D + ${sum} $A - =A $D 1 + =D } out end`,
        azimuth: `LABEL L; A <- A - 1; J <- A; X <- B[A]; LABEL M; J <- J - 1; Y <- B[J]; Y <- X + Y; IF Y = ${sum}; Z <- Z + 1; IF J > 0; GOTO M; IF A > 1; GOTO L`,
      },
    };
  },
};

const holiday: Family = {
  id: 'holiday',
  difficulty: { runes: 3, kreslo: 3, azimuth: 3 },
  isGuessable: true,
  make({ roll }) {
    const days = roll(2, 6);
    const ones = Array(days).fill(1);
    return {
      title: 'The sunniest holiday',
      statement: `You can take ${days} days off, all in a row. You get a forecast for 6 to 15 days: a list of their hours of sunshine, each from 0 to 16. Give the most hours of sunshine that your holiday can have. ${LIST_FORM}`,
      hints: [
        'When the holiday starts a day later, it gains one day and loses one.',
        `Keep the sum of the last ${days} days: add each new day, and take away the one that came ${days} days before it, if there is one. Give the largest sum that you see.`,
      ],
      tips: {
        runes: `${TIPS.runesTable} ${TIPS.runesCompare}`,
        kreslo: TIPS.kresloTable,
      },
      input: [list(6, 15, 0, 16)],
      examples: [
        '[1 2 3 4 5 6 7]',
        '[10 0 0 0 0 0 0 9]',
        '[10 10 10 10 10 10 10 10]',
        '[0 0 8 7 0 0]',
        '[9 1 1 1 1 1 1 5 5]',
      ],
      edges: [listOf(16, ...ones, 0, 0, 0), listOf(0, 0, 0, ...ones, 16)],
      solutions: {
        runes: `read 0; lap: read $0; get $0; plus ${days}; get $$; set 31; get $32; minus $31; plus $$0; set 32; minus $33; or; if; goto next; get $32; set 33; next: ${NEXT_LAP}; write $33`,
        kreslo: `in { in dup $D - $S + =S =D $A 1 + ${days} % =A $S $S $B < skip? =B } $B out end`,
        azimuth: `LABEL L; X <- B[I]; S <- S + X; J <- I - ${days}; IF I > ${days - 1}; Y <- B[J]; S <- S - Y; IF S > Z; Z <- S; I <- I + 1; IF I < A; GOTO L`,
      },
    };
  },
};

const trader: Family = {
  id: 'trader',
  difficulty: { kreslo: 3, azimuth: 3 },
  isGuessable: false,
  make({ roll }) {
    const fee = roll(1, 9);
    return {
      title: 'Buy low, sell high',
      statement: `The price of a camel changes daily. You get a list of 2 to 12 prices, one a day and each from 1 to 99. You may buy one camel and sell it on a later day, and the market then takes a fee of ${counted(fee, 'coin')}. Give the most that you can gain, or 0 if it is best not to trade. ${LIST_FORM}`,
      hints: [
        'If you sell today, on which day should you have bought?',
        `Go through the days, and keep the lowest price so far. Take that and the fee of ${fee} from each price. Give the largest result, or 0 if none is larger.`,
      ],
      tips: { kreslo: TIPS.kresloList },
      input: [list(2, 12, 1, 99)],
      examples: ['[30 10 25 50 20]', '[90 60 40]', '[99 40 70 5 20]', listOf(20, 20 + fee), listOf(20, 21 + fee)],
      edges: [listOf(20, 19 + fee), '[1 30 20 99]'],
      solutions: {
        kreslo: `in in =M { in =X $X $X $M > skip? =M $X $M - ${fee} - dup $B < skip? =B } $B out end`,
        azimuth: `M <- B[0]; LABEL L; X <- B[I]; IF X < M; M <- X; X <- X - M; X <- X - ${fee}; IF X > Z; Z <- X; I <- I + 1; IF I < A; GOTO L`,
      },
    };
  },
};

export const SEARCHES = [heatwave, ferry, pairs, holiday, trader];
