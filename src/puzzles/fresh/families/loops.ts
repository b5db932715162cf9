import { counted } from '../../../common/words.js';
import type { Family } from '../family.js';
import { NEXT_LAP, number, plus, TIPS } from '../parts.js';

const timetable: Family = {
  id: 'timetable',
  difficulty: { runes: 1, kreslo: 2, azimuth: 2, brainfuck: 1 },
  isGuessable: true,
  make({ roll }) {
    const gap = roll(2, 15);
    return {
      title: 'The tram timetable',
      statement: `A tram leaves every ${gap} minutes. You get a number of trams, from 1 to 12, and then the minute at which the first one leaves, from 0 to 59. Give the minute of each tram in order. The minutes go on past 59, and do not start again.`,
      hints: [
        'One number counts the laps of a loop, and the other grows in each lap.',
        `Make the minute the next number of your answer, add ${gap} to it, and take 1 from the number of trams. Repeat until no tram is left.`,
      ],
      tips: { azimuth: 'Z <- ARR A makes an array of the right length.' },
      input: [number(1, 12), number(0, 59)],
      examples: ['3 10', '1 25', '4 55', '5 0', '2 7'],
      edges: [],
      solutions: {
        runes: `read 0; read 1; lap: write $1; get $1; plus ${gap}; set 1; ${NEXT_LAP}`,
        kreslo: `in =B in { dup out ${gap} + -B $B skip? end }`,
        azimuth: `Z <- ARR A; LABEL L; Z[I] <- B; B <- B + ${gap}; I <- I + 1; IF I < A; GOTO L`,
        brainfuck: `,>,<[>.${plus(gap)}<-]`,
      },
    };
  },
};

const pond: Family = {
  id: 'pond',
  difficulty: { kreslo: 2, azimuth: 1 },
  isGuessable: true,
  make({ roll }) {
    const factor = roll(2, 3);
    const planted = roll(1, 9);
    return {
      title: 'The lily pond',
      statement: `Every night the lilies in a pond ${factor === 2 ? 'double' : 'triple'} in number, and every morning a gardener plants ${planted} more. You get the number of lilies at noon today, from 0 to 99, and then a number of days, from 1 to 20. How many lilies are there at noon that many days later?`,
      hints: [
        'Work out one day, and put that in a loop that counts the days down.',
        `Multiply the lilies by ${factor}, add ${planted}, and take 1 from the days. Repeat while days are left, and then give the lilies.`,
      ],
      input: [number(0, 99), number(1, 20)],
      examples: ['10 1', '10 2', '0 1', '10 3', '50 1'],
      edges: [],
      solutions: {
        kreslo: `in in =B { ${factor} * ${planted} + -B $B skip? v } out end`,
        azimuth: `LABEL L; Z <- A * ${factor}; A <- Z + ${planted}; B <- B - 1; IF B > 0; GOTO L; Z <- A`,
      },
    };
  },
};

const snail: Family = {
  id: 'snail',
  difficulty: { runes: 2, kreslo: 2, azimuth: 2 },
  isGuessable: false,
  make({ roll }) {
    const slip = roll(1, 4);
    const climb = 2 * slip + roll(1, 6);
    const gain = climb - slip;
    const atOnce = 'One division can take the place of that loop.';
    return {
      title: 'The snail in the well',
      statement: `A snail starts at the bottom of a well. Each day it climbs ${climb} bricks, and each night it slips back ${counted(slip, 'brick')}. It is out as soon as it reaches the top. You get the depth of the well in bricks, from 1 to 255. On which day does the snail get out? The first is day 1.`,
      hints: [
        `A day and a night together gain ${gain} bricks, but the last day has no night.`,
        `Start at day 1. While more than ${climb} bricks are left, take ${gain} from them and add 1 to the day.`,
      ],
      tips: { runes: TIPS.runesCompare, kreslo: atOnce, azimuth: atOnce },
      input: [number(1, 255)],
      examples: [`${climb + 3 * gain}`, `${climb}`, `${climb + 1}`, `${climb + 3 * gain + 1}`, '1'],
      edges: [`${slip}`, `${climb + gain}`, `${climb + 20 * gain}`],
      solutions: {
        runes: `read; minus ${slip + 1}; set 0; lap: get $1; plus 1; set 1; get $0; plus ${slip + 1}; plus ${255 - climb}; set 0; or; if; goto lap; write $1`,
        kreslo: `in ${slip + 1} - ${gain} / 1 + out end`,
        azimuth: `A <- A - ${slip + 1}; A <- A / ${gain}; Z <- A + 1`,
      },
    };
  },
};

const folding: Family = {
  id: 'folding',
  difficulty: { kreslo: 2, azimuth: 2 },
  isGuessable: true,
  make({ roll }) {
    const layers = roll(2, 7);
    // With 4 layers, a length that is even and yet stays shows that the rule is not halving.
    const stuck = 10 * layers + (layers % 2 ? 1 : layers / 2);
    return {
      title: 'Fold it small',
      statement: `Folding a ribbon divides its length by ${layers}, and you can fold it only if that leaves a whole number. You get its length, from 1 to 1,000,000, and fold it as often as you can. How long is it then?`,
      hints: [
        `The remainder after dividing by ${layers} tells whether another fold is possible. There may be none at all.`,
        `While that remainder is 0, divide the length by ${layers}. Then give the length.`,
      ],
      input: [number(1, 1_000_000)],
      examples: [`${11 * layers ** 2}`, `${stuck}`, `${layers ** 4}`, `${13 * layers}`, `${17 * layers ** 3}`],
      edges: [`${layers ** 7}`, `${layers}`, `${(layers + 1) * layers ** 5}`],
      solutions: {
        kreslo: `in { dup ${layers} % not skip? v ${layers} / } out end`,
        azimuth: `LABEL L; Z <- A; R <- A % ${layers}; A <- A / ${layers}; IF R = 0; GOTO L`,
      },
    };
  },
};

const luckyDigit: Family = {
  id: 'lucky-digit',
  difficulty: { kreslo: 2, azimuth: 2 },
  isGuessable: true,
  make({ roll }) {
    const lucky = roll(0, 9);
    const [a, b] = [1, 2, 4, 7].filter((digit) => digit !== lucky);
    const others = '9876543210'.replace(`${lucky}`, '');
    return {
      title: 'My lucky digit',
      statement: `My lucky digit is ${lucky}. You get the number on a raffle ticket, from 1 to 999,999,999, with no zeros in front. How many of its digits are my lucky one?`,
      hints: [
        'The remainder after dividing by 10 is the last digit, and the division itself drops that digit.',
        `Add 1 to a count if the last digit is ${lucky}, and divide the number by 10. Repeat until the number is 0, and give the count.`,
      ],
      input: [number(1, 999_999_999)],
      examples: [
        `${a}${lucky}${b}${lucky}`,
        others,
        `${b}${`${lucky}`.repeat(5)}`,
        `${a}${lucky}`,
        `${a}${lucky}${lucky}${b}${b}${lucky}${a}`,
      ],
      edges: [`${lucky || 5}`, `${lucky || 5}00${lucky}${a}`],
      solutions: {
        kreslo: `in { dup 10 % ${lucky ? `${lucky} -` : ''} skip? +B 10 / dup skip? v } $B out end`,
        azimuth: `LABEL L; R <- A % 10; IF R = ${lucky}; Z <- Z + 1; A <- A >> 1; IF A > 0; GOTO L`,
      },
    };
  },
};

const frog: Family = {
  id: 'frog',
  difficulty: { kreslo: 3, azimuth: 3 },
  isGuessable: false,
  make({ roll }) {
    const leap = roll(3, 9);
    return {
      title: 'A frog on the stairs',
      statement: `A frog goes up a staircase, either 1 step or exactly ${leap} steps at a time. You get the number of steps, from 1 to 150. In how many ways can it land exactly on the top one? The same jumps in another order count as another way. Give every digit: the answer can be huge.`,
      hints: [
        'There are too many ways to try them all. From which steps can the last jump start?',
        `Fill a table from the ground up. There is 1 way to be on the ground. For each step, add the entry just before it and the one ${leap} places before it, if there is one.`,
      ],
      tips: { kreslo: TIPS.kresloTable },
      input: [number(1, 150)],
      examples: [`${leap + 1}`, `${leap - 1}`, `${2 * leap}`, `${leap}`, '30'],
      edges: [],
      solutions: {
        kreslo: `in =B 1 { dup =D $A ${leap - 1} - =A $D + $A ${leap} + =A -B $B skip? v } out end`,
        azimuth: `T <- ARR A; Z <- 1; LABEL L; T[I] <- Z; I <- I + 1; J <- I - ${leap}; IF I > ${leap - 1}; X <- T[J]; Z <- Z + X; IF I < A; GOTO L`,
      },
    };
  },
};

export const LOOPS = [timetable, pond, snail, folding, luckyDigit, frog];
