import type { Family } from '../family.js';
import { add, number, plus, TIPS, weighted } from '../parts.js';

const tickets: Family = {
  id: 'tickets',
  difficulty: { runes: 1, kreslo: 1, azimuth: 1, brainfuck: 1 },
  isGuessable: true,
  make({ roll, pick }) {
    const adult = roll(3, 6);
    const child = roll(2, adult - 1);
    const fee = roll(2, 12);
    const place = pick(['zoo', 'circus', 'museum', 'aquarium']);
    return {
      title: `A trip to the ${place}`,
      statement: `A ticket to the ${place} costs ${adult} coins for an adult and ${child} for a child. Every booking costs ${fee} more, even one for nobody. You get the number of adults and then the number of children, each from 0 to 20. Give the price of the booking.`,
      hints: [
        'The price has three parts: one for the adults, one for the children, and one that never changes.',
        `Take the first number times ${adult} and the second times ${child}. Add the two, and then add ${fee}.`,
      ],
      tips: {
        runes: 'To multiply, add the same cell several times.',
        brainfuck: 'Pour each number into the same cell, with several + in the loop.',
      },
      input: [number(0, 20), number(0, 20)],
      examples: ['2 3', '1 0', '0 0', '0 1', '10 10'],
      edges: [],
      solutions: {
        runes: `read 0; read 1; ${weighted(adult, child)}; plus ${fee}; write $`,
        kreslo: `in ${adult} * in ${child} * + ${fee} + out end`,
        azimuth: `A <- A * ${adult}; B <- B * ${child}; Z <- A + B; Z <- Z + ${fee}`,
        brainfuck: `,[>${plus(adult)}<-],[>${plus(child)}<-]>${plus(fee)}.`,
      },
    };
  },
};

const voucher: Family = {
  id: 'voucher',
  difficulty: { runes: 1, kreslo: 1, azimuth: 1, brainfuck: 1 },
  isGuessable: true,
  make({ roll }) {
    const worth = roll(40, 99);
    return {
      title: 'The gift voucher',
      statement: `You have a voucher worth ${worth} coins, and buy two things with it. You get their prices, each from 0 to 20. How many coins are left on the voucher?`,
      hints: [
        'Start from what the voucher is worth, not from a price.',
        `Make the number ${worth}. Take the first price from it, then the second, and give what is left.`,
      ],
      tips: {
        kreslo: 'A square holds one digit, so build the number by multiplying and adding.',
        azimuth: `The card Z <- 10 * ${Math.floor(worth / 10)} + ${worth % 10} makes that number.`,
        brainfuck: 'A loop that multiplies makes the large number, and one with a - on each side subtracts.',
      },
      input: [number(0, 20), number(0, 20)],
      examples: ['10 5', '0 0', '20 17', '1 0', '0 3'],
      edges: [],
      solutions: {
        runes: `read 0; read 1; get ${worth}; minus $0; minus $1; write $`,
        kreslo: `${worth} in - in - out end`,
        azimuth: `Z <- ${worth} - A; Z <- Z - B`,
        brainfuck: `${add(worth)}>,[<->-],[<->-]<.`,
      },
    };
  },
};

const trick: Family = {
  id: 'number-trick',
  difficulty: { runes: 1, kreslo: 1, azimuth: 1, brainfuck: 1 },
  isGuessable: true,
  make({ roll, pick }) {
    const more = roll(5, 14);
    const less = roll(1, 4);
    // A move adds its number, and 0 stands for doubling. Adding comes before taking away, so nothing goes below 0.
    const moves = pick([
      [more, 0, -less],
      [0, more, -less],
      [more, -less, 0],
    ]);
    const [first, second, third] = moves.map((by) => (by > 0 ? `add ${by}` : by ? `take away ${-by}` : 'double it'));
    const each = (write: (sign: string, by: number, index: number) => string, separator: string): string =>
      moves.map((by, index) => write(by < 0 ? '-' : '+', Math.abs(by), index)).join(separator);
    return {
      title: 'Think of a number',
      statement: `You get a number from 0 to 110. First ${first}, then ${second}, and last of all ${third}. Give the number as it stands after each of the three moves.`,
      hints: [
        'Each move starts from the result of the one before, so keep the number when you give it.',
        'After each move, make the number the next one of your answer. Doubling it is adding it to itself.',
      ],
      tips: {
        kreslo: 'A “dup” before each “out” keeps a copy.',
        azimuth: TIPS.azimuthArray,
        brainfuck: 'Pouring it into the next cell with two + in the loop does that.',
      },
      input: [number(0, 110)],
      examples: ['10', '0', '100', '1', '37'],
      edges: [],
      solutions: {
        runes: `read; ${each((sign, by) => `${sign === '+' ? 'plus' : 'minus'} ${by || '$'}; write $`, '; ')}`,
        kreslo: `in ${each((sign, by) => `${by || 'dup'} ${sign}`, ' dup out ')} out end`,
        azimuth: `Z <- ARR 3; ${each((sign, by, index) => `A <- A ${sign} ${by || 'A'}; Z[${index}] <- A`, '; ')}`,
        brainfuck: `,${each((sign, by) => (by ? `${sign.repeat(by)}.` : '[>++<-]>.'), '')}`,
      },
    };
  },
};

const pyramid: Family = {
  id: 'pyramid',
  difficulty: { runes: 1, kreslo: 2, azimuth: 1, brainfuck: 2 },
  isGuessable: true,
  make({ roll }) {
    const extra = roll(1, 9);
    return {
      title: 'A little pyramid',
      statement: `A pyramid has three bricks at the bottom, two on top of those, and one at the peak. The number on a brick is the sum of the two under it, plus ${extra}. You get the bottom three from left to right, each from 0 to 50. Give the middle two from left to right, and then the peak.`,
      hints: [
        'The second number that you get is needed twice, and so is each brick of the middle row.',
        `Add the first two numbers and ${extra}. Do the same with the last two. Give both results, and then their sum plus ${extra}.`,
      ],
      tips: { azimuth: TIPS.azimuthArray, brainfuck: 'One loop can pour a number into two cells at once.' },
      input: [number(0, 50), number(0, 50), number(0, 50)],
      examples: ['10 20 30', '0 0 0', '5 1 2', '10 0 0', '0 10 0'],
      edges: [],
      solutions: {
        runes: `read 0; read; plus ${extra}; set 1; plus $0; write $; set 0; read; plus $1; write $; plus $0; plus ${extra}; write $`,
        kreslo: `in in ${extra} + dup =B + dup out in $B + dup out + ${extra} + out end`,
        azimuth: `Z <- ARR 3; B <- B + ${extra}; A <- A + B; C <- C + B; Z[0] <- A; Z[1] <- C; A <- A + C; A <- A + ${extra}; Z[2] <- A`,
        brainfuck: `,>>,${plus(extra)}<,>[<+<+>>-]<<.>.[<+>-]<${plus(extra)}.`,
      },
    };
  },
};

const theatre: Family = {
  id: 'theatre',
  difficulty: { runes: 2, kreslo: 1, azimuth: 1, brainfuck: 2 },
  isGuessable: true,
  make({ roll }) {
    const balcony = roll(3, 30);
    return {
      title: 'A full house',
      statement: `A theatre has rows of seats, all equally long, and ${balcony} more seats on its balcony. You get the number of rows and then the number of seats in a row, each from 1 to 15. How many seats are there in all?`,
      hints: [
        'The rows make a rectangle, and the balcony is the same in every theatre.',
        `Multiply the two numbers, and add ${balcony}.`,
      ],
      tips: {
        runes: 'A loop can add the one to a total while it counts the other down.',
        brainfuck: 'For each row, pour the seats into the total and into a spare cell, then pour the spare back.',
      },
      input: [number(1, 15), number(1, 15)],
      examples: ['4 5', '1 1', '10 10', '2 3', '10 7'],
      edges: [],
      solutions: {
        runes: `read 0; read 1; get ${balcony}; lap: plus $1; set 2; get $0; minus 1; set 0; get $2; if 0; goto lap; write $`,
        kreslo: `in in * ${balcony} + out end`,
        azimuth: `Z <- A * B; Z <- Z + ${balcony}`,
        brainfuck: `,>,<[>[>+>+<<-]>[<+>-]<<-]>>>${add(balcony)}.`,
      },
    };
  },
};

export const SUMS = [tickets, voucher, trick, pyramid, theatre];
