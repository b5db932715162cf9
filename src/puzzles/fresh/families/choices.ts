import { counted } from '../../../common/words.js';
import type { Family } from '../family.js';
import { add, number, plus, TIPS, weighted } from '../parts.js';

const luggage: Family = {
  id: 'luggage',
  difficulty: { runes: 1, kreslo: 1, azimuth: 1, brainfuck: 1 },
  isGuessable: true,
  make({ roll }) {
    const charge = roll(2, 15);
    return {
      title: 'Any luggage?',
      statement: `A taxi charges ${charge} coins extra for luggage, however many bags there are. You get the number of bags, from 0 to 5, and then the fare on the meter, from 1 to 200. Give the price of the ride.`,
      hints: [
        'All that matters about the bags is whether their number is 0.',
        `If the first number is not 0, add ${charge} to the second, just once. Then give the second.`,
      ],
      tips: {
        kreslo: TIPS.kresloCompare,
        brainfuck: 'A loop that clears its own cell with [-] runs at most once.',
      },
      input: [number(0, 5), number(1, 200)],
      examples: ['1 20', '0 20', '4 100', '0 73', '2 1'],
      edges: ['0 200', '5 50'],
      solutions: {
        runes: `read 0; read; if 0; plus ${charge}; write $`,
        kreslo: `${charge} in skip? 0 in + out end`,
        azimuth: `IF A > 0; Z <- ${charge}; Z <- Z + B`,
        brainfuck: `,>,<[>${add(charge)}<[-]]>.`,
      },
    };
  },
};

const delivery: Family = {
  id: 'delivery',
  difficulty: { runes: 2, kreslo: 1, azimuth: 1 },
  isGuessable: true,
  make({ roll }) {
    const fee = roll(3, 9);
    const free = roll(25, 90);
    return {
      title: 'Free delivery',
      statement: `A shop charges ${fee} coins for delivery, but delivers for free if the order is worth ${free} or more. You get what an order is worth, from 1 to 255. Give the amount to pay, delivery included.`,
      hints: [
        `There are two cases, and an order of exactly ${free} belongs with the large ones.`,
        `If the number is below ${free}, add ${fee} to it. Then give it.`,
      ],
      tips: { runes: TIPS.runesCompare, kreslo: TIPS.kresloCompare },
      input: [number(1, 255)],
      examples: ['10', `${free}`, `${free - 1}`, '200', '21'],
      edges: [`${free + 1}`, `${free - fee}`],
      solutions: {
        runes: `read; set 0; minus ${free}; or; if; get ${fee}; plus $0; write $`,
        kreslo: `in dup ${free} < ${fee} * + out end`,
        azimuth: `IF A < ${free}; Z <- ${fee}; Z <- Z + A`,
      },
    };
  },
};

const porridge: Family = {
  id: 'porridge',
  difficulty: { runes: 2, kreslo: 1, azimuth: 1 },
  isGuessable: true,
  make({ roll }) {
    const low = roll(30, 60);
    const width = roll(8, 20);
    const high = low + width - 1;
    return {
      title: 'Just right',
      statement: `Goldilocks eats porridge only if its temperature is from ${low} to ${high} degrees, both included. You get the temperature of a bowl, from 0 to 150. Give 1 if she eats it, and 0 if she does not.`,
      hints: [
        'There are two ways to be wrong: too cold and too hot.',
        `Give 1 only if the number is above ${low - 1} and also below ${high + 1}.`,
      ],
      tips: {
        runes: `${TIPS.runesCompare} As W wraps round, one comparison is enough after minus ${low}.`,
        kreslo: 'Each comparison leaves 1 or 0, so multiply the two.',
        azimuth: 'Start with 1, and let each of two tests put 0 in its place.',
      },
      input: [number(0, 150)],
      examples: [`${low}`, `${low - 1}`, `${high + 1}`, `${high}`, `${low + (width >> 1)}`],
      edges: [`${low + 1}`, `${low + 3}`, `${high - 1}`],
      solutions: {
        runes: `read; minus ${low}; minus ${width}; or; write $`,
        kreslo: `in ${low - width} - ${width} / 1 = out end`,
        azimuth: `IF A < ${high + 1}; Z <- 1; IF A < ${low}; Z <- 0`,
      },
    };
  },
};

const bullseye: Family = {
  id: 'bullseye',
  difficulty: { runes: 1, kreslo: 2, azimuth: 1, brainfuck: 2 },
  isGuessable: true,
  make({ roll }) {
    const target = roll(13, 29);
    const prize = 10 * roll(5, 9);
    return {
      title: 'Two lucky darts',
      statement: `You throw two darts, and get the points of each, from 0 to 20. Your score is their sum, except that a sum of exactly ${target} scores ${prize}. Give your score.`,
      hints: [
        'Work out the sum first. Only one of its values is special.',
        `Add the two numbers. If that makes ${target}, put ${prize} in its place. Then give it.`,
      ],
      tips: {
        runes: TIPS.runesEqual,
        kreslo: `${TIPS.kresloCompare} The prize is ${prize - target} more than the sum.`,
        brainfuck: `The sum is ${target} if taking ${target} away leaves 0. ${TIPS.brainfuckZero}`,
      },
      input: [number(0, 20), number(0, 20)],
      examples: ['3 4', `10 ${target - 10}`, `11 ${target - 10}`, `13 ${target - 13}`, `9 ${target - 10}`],
      edges: [`${target - 9} 9`],
      solutions: {
        runes: `read 0; read; plus $0; minus ${target}; if; goto back; get ${prize - target}; back: plus ${target}; write $`,
        kreslo: `in in + dup ${target} = ${prize - target} * + out end`,
        azimuth: `Z <- A + B; IF Z = ${target}; Z <- ${prize}`,
        brainfuck: `,>,[<+>-]<${add(-target)}>${add(prize - target)}<[>[-]<[>+<-]]>${add(target)}.`,
      },
    };
  },
};

const lift: Family = {
  id: 'lift',
  difficulty: { runes: 2, kreslo: 2, azimuth: 1, brainfuck: 3 },
  isGuessable: true,
  make({ roll }) {
    const pace = roll(2, 6);
    const doors = roll(2, 9);
    return {
      title: 'Going up, going down',
      statement: `A lift takes ${pace} seconds for each floor, up or down, and then ${doors} seconds to open its doors. You get the floor that it is on and the floor that you are on, each from 0 to 30. How many seconds pass until its doors are open for you?`,
      hints: [
        'The number of floors between the two is never negative, whichever is higher.',
        `Take the smaller number from the larger, multiply by ${pace}, and add ${doors}.`,
      ],
      tips: {
        runes: TIPS.runesCompare,
        kreslo: TIPS.kresloCompare,
        brainfuck: `Count both down together until one runs out. ${TIPS.brainfuckZero}`,
      },
      input: [number(0, 30), number(0, 30)],
      examples: ['2 12', '7 7', '9 8', '8 9', '25 5'],
      edges: ['0 1', '1 0'],
      solutions: {
        runes: `read 0; read; minus $0; set 0; or; set 1; get $0; if 1; xor 255; plus $1; set 0; ${weighted(pace).replace('plus $0; ', '')}; plus ${doors}; write $`,
        kreslo: `in in - dup 0 > 2 * 1 - * ${pace} * ${doors} + out end`,
        azimuth: `Z <- A - B; IF Z < 0; Z <- B - A; Z <- Z * ${pace}; Z <- Z + ${doors}`,
        brainfuck: `,>,<[->>+<[->-]>[->>${plus(pace)}<]<<<]>[>>>${plus(pace)}<<<-]>>>${plus(doors)}.`,
      },
    };
  },
};

const pirates: Family = {
  id: 'pirates',
  difficulty: { kreslo: 2, azimuth: 1 },
  isGuessable: true,
  make({ roll }) {
    const crew = roll(3, 9);
    const parrot = roll(1, crew - 1);
    return {
      title: 'Shares for pirates',
      statement: `A captain and the crew, ${crew} pirates in all, find a chest of coins. They take equal shares if that leaves none over. Otherwise the captain tosses ${counted(parrot, 'coin')} to the parrot and keeps the rest. You get the number of coins, from 10 to 9,999. How many does the captain get?`,
      hints: [
        `The remainder after dividing by ${crew} tells which of the two happens.`,
        `If that remainder is 0, give the number divided by ${crew}. Otherwise give the number less ${parrot}.`,
      ],
      tips: { kreslo: 'Put both answers on the stack, and let “skip?” decide whether a “pop” drops the upper one.' },
      input: [number(10, 9999)],
      examples: [`${10 * crew}`, `${10 * crew + 1}`, `${7 * crew}`, `${100 * crew - 1}`, `${111 * crew}`],
      edges: [`${crew ** 3}`, `${8 * crew + parrot}`, `${1001 * crew}`],
      solutions: {
        kreslo: `in dup =B ${crew} / $B ${parrot} - $B ${crew} % skip? pop out end`,
        azimuth: `Z <- A / ${crew}; B <- A % ${crew}; IF B > 0; Z <- A - ${parrot}`,
      },
    };
  },
};

export const CHOICES = [luggage, delivery, porridge, bullseye, lift, pirates];
