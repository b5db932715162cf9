import { counted } from '../../../common/words.js';
import type { Family } from '../family.js';
import { add, anyLetters, LETTER_VALUES, letter, TIPS } from '../parts.js';

function often(count: number): string {
  return ['once', 'twice'][count - 1] ?? `${count} times`;
}

const cipher: Family = {
  id: 'cipher',
  difficulty: { cpu: 1, brainfuck: 3 },
  isGuessable: true,
  make({ roll }) {
    const shift = roll(3, 23);
    return {
      title: 'The secret wheel',
      statement: `You get three letters, each from A to Z. Print each of them moved ${shift} places on in the alphabet. After Z comes A again.`,
      hints: [
        `Moving on is adding. A becomes ${letter(1 + shift)}, and ${letter(27 - shift)} is the first letter that goes past Z.`,
        `Add ${shift} to each letter, wrap round after Z, and print it.`,
      ],
      tips: {
        cpu: `Sums wrap by themselves, and the letter ${letter(shift)} stands for ${shift}. Keep it in register D.`,
        brainfuck: `The code after Z's is 91. Take that away first, count up in ones, and take 26 away on reaching 0. ${TIPS.brainfuckZero}`,
      },
      input: anyLetters(3),
      examples: ['ABC', 'XYZ', 'CAT', 'AAA', 'SPY'],
      edges: [`${letter(25 - shift)}${letter(26 - shift)}${letter(27 - shift)}`],
      solutions: {
        cpu: `KD${letter(shift)} AAD VA ABD VB ACD VC`,
        brainfuck: `+++[>${add(shift)}>,${add(-91)}<[->+>+<[>-]>[-<${add(-26)}>>]<<<]>${add(91)}.[-]<<-]`,
      },
    };
  },
};

const checkLetter: Family = {
  id: 'check-letter',
  difficulty: { cpu: 1 },
  isGuessable: true,
  make({ roll, pick }) {
    const [first, second] = pick([
      [2, 1],
      [1, 2],
      [4, 1],
      [1, 4],
      [2, 3],
      [3, 2],
    ]);
    const extra = roll(3, 9);
    // The sum is built in the register with the even weight, by doubling it and adding the other.
    const [even, odd] = first % 2 ? 'BA' : 'AB';
    const [double, addOdd] = [`A${even}${even}`, `A${even}${odd}`];
    const start = { 2: '', 4: `${double} `, 6: `${addOdd} ` }[first * second];
    const times = (count: number): string => (count === 1 ? '' : `${count} × `);
    return {
      title: 'The check letter',
      statement: `${LETTER_VALUES} You get two letters, a and then b, each from A to Z. Work out ${times(first)}a + ${times(second)}b + ${extra}, take the remainder after dividing by 26, and print it as a letter.`,
      hints: [
        'You cannot multiply, but you can add a register more than once, or add it to itself.',
        `Put the letter ${letter(extra)}, which is ${extra}, into register C. Add register A to it ${often(first)} and register B ${often(second)}, and print it. Sums wrap by themselves.`,
      ],
      input: anyLetters(2),
      examples: ['AB', 'ZZ', 'JJ', 'AZ', 'ZA'],
      edges: [],
      solutions: { cpu: `${start}${double} ${addOdd} KC${letter(extra)} A${even}C V${even}` },
    };
  },
};

const rabbits: Family = {
  id: 'rabbits',
  difficulty: { cpu: 2 },
  isGuessable: true,
  make({ roll }) {
    const laps = roll(3, 8);
    return {
      title: 'Letters like rabbits',
      statement: `${LETTER_VALUES} A row starts with the two letters that you get, each from A to Z. Every further letter is the sum of the two before it, wrapping round at 26. Print the next ${2 * laps} letters, without the two that you got.`,
      hints: [
        'There is no need to swap registers if each lap makes two letters.',
        `Add register B to A and print A, then add A to B and print B. Count the laps in C, and go round again while C is earlier than the letter ${letter(laps)}.`,
      ],
      input: anyLetters(2),
      examples: ['AA', 'AZ', 'BE', 'ZZ', 'CA'],
      edges: [],
      solutions: { cpu: `lap: AAB VA ABA VB JC HC${letter(laps)} M@lap` },
    };
  },
};

const crab: Family = {
  id: 'crab',
  difficulty: { cpu: 2 },
  isGuessable: true,
  make({ roll }) {
    const stride = roll(1, 7);
    return {
      title: 'Walking backwards',
      statement: `You get a letter from A to Z, and then a count as a letter from A to L: A is 1, B is 2 and so on. Print that many letters. Start with the first letter that you got, and go ${counted(stride, 'place')} back in the alphabet each time. Before A comes Z again.`,
      hints: [
        'You can only go forwards. But the alphabet is a ring of 26.',
        `Going ${stride} back is going ${26 - stride} on, which is adding the letter ${letter(26 - stride)}. Keep that in register D. Print A, add D to it, and count in C until C reaches B.`,
      ],
      input: [...anyLetters(1), { letters: 'A-L' }],
      examples: ['XC', 'MA', 'BE', 'ZD', 'PB'],
      edges: [`${letter(stride)}B`],
      solutions: { cpu: `KD${letter(26 - stride)} lap: VA AAD JC SCB M@lap` },
    };
  },
};

const flea: Family = {
  id: 'flea',
  difficulty: { cpu: 2 },
  isGuessable: false,
  make({ pick }) {
    // These share no factor with 26, so the flea gets to every letter.
    const hop = pick([3, 5, 7, 9, 11, 15, 17, 19]);
    return {
      title: 'The flea and the dog',
      statement: `A flea hops along the alphabet, always ${hop} places on, and after Z comes A again. You get its letter and then that of a dog, each from A to Z. How many hops does it take to land on the dog? Print that as a letter: A for 1, B for 2 and so on, or Z if it is there already.`,
      hints: [
        `Let the flea hop, and count. One hop is adding the letter ${letter(hop)}.`,
        `Keep that letter in register D. Until A equals B, add D to A and move C on. Compare before the first hop too. Then print C.`,
      ],
      tips: { cpu: TIPS.cpuAddresses },
      input: anyLetters(2),
      examples: [`A${letter(1 + hop)}`, `T${letter(20 + 3 * hop)}`, 'KK', 'AB', 'BA'],
      edges: [`${letter(1 + hop)}A`],
      solutions: { cpu: `KD${letter(hop)} lap: SAB T@done AAD JC B@lap done: VC` },
    };
  },
};

const leapfrog: Family = {
  id: 'leapfrog',
  difficulty: { cpu: 3 },
  isGuessable: true,
  make({ roll }) {
    const factor = roll(2, 6);
    return {
      title: 'Leapfrog',
      statement: `You get two letters, each from A to Z. The first runs forwards through the alphabet until it reaches the second, and from there it leaps on ${often(factor)} as far as it ran. Print the letter that it lands on. After Z comes A again. If the two are the same, it does not move.`,
      hints: [
        'You can neither subtract nor multiply, but one loop can do both: let the leap grow with each step of the run.',
        `Put the letter ${letter(factor)}, which is ${factor}, into register D. Until A equals B, move A on and add D to C. Then add C to B, and print B.`,
      ],
      tips: { cpu: TIPS.cpuAddresses },
      input: anyLetters(2),
      examples: ['AB', 'AC', 'MM', 'KL', 'YA'],
      edges: ['BA'],
      solutions: { cpu: `KD${letter(factor)} lap: SAB T@done JA ACD B@lap done: ABC VB` },
    };
  },
};

export const LETTER_SUMS = [cipher, checkLetter, rabbits, crab, flea, leapfrog];
