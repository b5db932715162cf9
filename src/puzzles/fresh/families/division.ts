import { grouped } from '../../../common/words.js';
import type { Family } from '../family.js';
import { number, plus, TIPS } from '../parts.js';

const boxes: Family = {
  id: 'boxes',
  difficulty: { runes: 2, kreslo: 1, azimuth: 1, brainfuck: 3 },
  isGuessable: true,
  make({ roll, pick }) {
    const size = roll(3, 15);
    const things = pick(['eggs', 'peaches', 'pencils', 'candles']);
    return {
      title: `Boxes of ${things}`,
      statement: `A box holds ${size} ${things}. You get a number of ${things}, from 0 to 255, and fill as many boxes as you can. Give the number of full boxes, and then the number of ${things} left over.`,
      hints: [
        'The two answers are the two results of one division.',
        `Divide by ${size}, dropping the fraction. What is left over is the remainder.`,
      ],
      tips: {
        runes: `To divide, count how often you can take ${size} away. ${TIPS.runesCompare}`,
        kreslo: 'Copy the number with “dup”, as both / and % need it.',
        azimuth: TIPS.azimuthArray,
        brainfuck: `Pack one at a time, and count down the room in the box. ${TIPS.brainfuckZero}`,
      },
      input: [number(0, 255)],
      examples: [`${3 * size + 2}`, `${size}`, `${size - 1}`, `${10 * size + 1}`, '0'],
      edges: [`${size + 1}`, `${2 * size}`, `${255 - (255 % size)}`],
      solutions: {
        runes: `read; lap: minus ${size}; set 0; or; if; goto done; get $1; plus 1; set 1; get $0; goto lap; done: write $1; get $0; plus ${size}; write $`,
        kreslo: `in dup ${size} / out ${size} % out end`,
        azimuth: `Z <- ARR 2; B <- A / ${size}; Z[0] <- B; B <- A % ${size}; Z[1] <- B`,
        brainfuck: `,>${plus(size)}<[->>>>+<<+<-[>-]>[-<${plus(size)}>>>[-]>+<<]<<<]>>>>>.<.`,
      },
    };
  },
};

const dial: Family = {
  id: 'dial',
  difficulty: { runes: 2, kreslo: 1, azimuth: 1 },
  isGuessable: true,
  make({ roll }) {
    const size = roll(6, 24);
    return {
      title: 'The dial of a safe',
      statement: `A dial is numbered from 1 to ${size}. Each click moves it to the next number, and after ${size} comes 1 again. You get the number that it starts at, and then a number of clicks, from 0 to 200. Where does it stop?`,
      hints: [
        `Every ${size} clicks bring the dial back to where it was. Mind that it has no 0.`,
        `Add the two numbers and take away 1. Find the remainder after dividing by ${size}, and add the 1 back.`,
      ],
      tips: { runes: `You can take ${size} away until too little is left. ${TIPS.runesCompare}` },
      input: [number(1, size), number(0, 200)],
      examples: ['2 3', `${size - 2} 2`, `${size - 1} 5`, `${size} 1`, `4 ${2 * size}`],
      edges: [`${size} ${size}`, `1 ${3 * size - 1}`],
      solutions: {
        runes: `read 0; read; plus $0; minus 1; lap: plus ${256 - size}; set 0; or; set 1; get $0; if 1; goto lap; plus ${size + 1}; write $`,
        kreslo: `in in + 1 - ${size} % 1 + out end`,
        azimuth: `A <- A + B; A <- A - 1; A <- A % ${size}; Z <- A + 1`,
      },
    };
  },
};

const rounding: Family = {
  id: 'rounding',
  difficulty: { kreslo: 1, azimuth: 1 },
  isGuessable: true,
  make({ roll }) {
    const gap = roll(4, 25);
    const half = Math.floor(gap / 2);
    const firstUp = gap - half;
    const tie = gap % 2 ? '' : ' If two are equally near, give the later one.';
    return {
      title: 'The nearest bus stop',
      statement: `Along a road there is a bus stop at every multiple of ${gap}: at 0, ${gap}, ${2 * gap} and so on. You get your place on the road, from 0 to 9,999. Give the place of the nearest stop.${tie}`,
      hints: [
        `Dividing by ${gap} and multiplying again gives the stop at or behind you. When is the next one the answer?`,
        `Add ${half} first. Then divide by ${gap}, dropping the fraction, and multiply by ${gap}.`,
      ],
      input: [number(0, 9999)],
      examples: [`${gap + 1}`, `${2 * gap + firstUp}`, `${2 * gap + firstUp - 1}`, `${10 * gap - 1}`, '1'],
      edges: [`${firstUp}`, `${firstUp - 1}`, `${7 * gap}`],
      solutions: {
        kreslo: `in ${half} + dup ${gap} % - out end`,
        azimuth: `A <- A + ${half}; A <- A / ${gap}; Z <- A * ${gap}`,
      },
    };
  },
};

const COUNTS = ['', 'one', 'two', 'three', 'four', 'five', 'six'];

const carousel: Family = {
  id: 'carousel',
  difficulty: { kreslo: 2, azimuth: 1 },
  isGuessable: true,
  make({ roll }) {
    const moved = roll(1, 3);
    const kept = roll(moved === 1 ? 2 : 1, 3);
    const length = moved + kept;
    const [tail, head] = [10 ** moved, 10 ** kept];
    const cut = (digits: string): string => digits.slice(0, length);
    const part = moved === 1 ? 'digit' : `${COUNTS[moved]} digits`;
    return {
      title: 'Digits on a carousel',
      statement: `You get a number with exactly ${COUNTS[length]} digits. Move its last ${part} to the front${moved === 1 ? '' : ', in the same order'}, and give the number that this makes. Zeros that end up in front vanish.`,
      hints: [
        `The remainder after dividing by ${grouped(tail)} is the last ${part}. What does the division itself leave?`,
        `Multiply that remainder by ${grouped(head)}. Then add the number divided by ${grouped(tail)}, dropping the fraction.`,
      ],
      tips: { azimuth: `The card T <- 1 << ${moved} makes ${grouped(tail)}.` },
      input: [number(10 ** (length - 1), 10 ** length - 1)],
      examples: [
        cut('123456'),
        cut('947285'),
        `${cut('83625').slice(0, kept)}${'0'.repeat(moved)}`,
        cut('551177'),
        cut('604913'),
      ],
      edges: [],
      solutions: {
        kreslo: `in dup =B ${tail} % ${head} * $B ${tail} / + out end`,
        azimuth: `B <- A >> ${moved}; C <- B << ${moved}; A <- A - C; A <- A << ${kept}; Z <- A + B`,
      },
    };
  },
};

const cashier: Family = {
  id: 'cashier',
  difficulty: { runes: 3, kreslo: 2, azimuth: 1 },
  isGuessable: false,
  make({ roll }) {
    const middle = roll(3, 6);
    const large = roll(2 * middle + 1, 25);
    return {
      title: 'The hasty cashier',
      statement: `A country has coins worth ${large}, ${middle} and 1. Its cashiers pay one coin at a time, always the largest that is not too much. You get an amount to pay out, from 0 to 255. How many coins does a cashier use?`,
      hints: [
        'Deal with one kind of coin at a time. A division says how many, and its remainder is what is still owed.',
        `Divide by ${large}, and then divide the remainder by ${middle}. Add up both results and the last remainder.`,
      ],
      tips: { runes: `To divide, count how often you can take a coin away. ${TIPS.runesCompare}` },
      input: [number(0, 255)],
      examples: [`${2 * large + middle + 1}`, `${middle - 1}`, `${large}`, `${large - 1}`, `${middle}`],
      edges: [`${large + 2 * middle}`, `${large * middle}`],
      solutions: {
        runes: `read 0; get ${large}; coin: set 1; lap: get $0; minus $1; set 3; or; if; goto smaller; get $3; set 0; get $2; plus 1; set 2; goto lap; smaller: get $1; xor ${large}; if; goto done; get ${middle}; goto coin; done: get $0; plus $2; write $`,
        kreslo: `in dup ${large} % =B ${large} / $B ${middle} / + $B ${middle} % + out end`,
        azimuth: `Z <- A / ${large}; A <- A % ${large}; B <- A / ${middle}; A <- A % ${middle}; Z <- Z + B; Z <- Z + A`,
      },
    };
  },
};

export const DIVISION = [boxes, dial, rounding, carousel, cashier];
