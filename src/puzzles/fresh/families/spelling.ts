import { listed } from '../../../common/words.js';
import type { Family } from '../family.js';
import { anyLetters, LETTER_VALUES, letter, ORDINALS } from '../parts.js';

const shuffle: Family = {
  id: 'shuffle',
  difficulty: { cpu: 1, brainfuck: 1 },
  isGuessable: true,
  make({ roll, shuffled }) {
    const order = shuffled([0, 1, 2, 3, roll(0, 3)]);
    const walk = (from: number, to: number): string => (to < from ? '<' : '>').repeat(Math.abs(to - from));
    // Reading a letter only when it is due saves walking back to it.
    let [at, read] = [0, 1];
    const printing = order.map((place) => {
      const reading = place < read ? walk(at, place) : walk(at, read - 1) + '>,'.repeat(place + 1 - read);
      [at, read] = [place, Math.max(read, place + 1)];
      return `${reading}.`;
    });
    return {
      title: 'Musical chairs',
      statement: `You get four letters, each from A to Z. Print five, in this order: ${listed(order.map((place, index) => `the ${ORDINALS[place]}${order.indexOf(place) < index ? ' again' : ''}`))}.`,
      hints: [
        'Printing a letter does not use it up, so you can come back to it.',
        'Have each letter in a place of its own, and print from those places one by one. No loop is needed.',
      ],
      tips: { cpu: `The letters are in the registers A to D, so start with V${letter(order[0] + 1)}.` },
      input: anyLetters(4),
      examples: ['ABCD', 'STOP', 'LIME', 'WXYZ', 'NOON'],
      edges: [],
      solutions: {
        cpu: order.map((place) => `V${letter(place + 1)}`).join(' '),
        brainfuck: `,${printing.join('')}`,
      },
    };
  },
};

const GAP_WORDS = 'BRAVE CLOUD DRINK FLAME GHOST HONEY JUMPS LEMON MAGIC NOVEL PLANT QUICK RIVAL STORM TIGER WHALE';

const gaps: Family = {
  id: 'gaps',
  difficulty: { cpu: 1 },
  isGuessable: true,
  make({ pick, shuffled }) {
    const whole = [...pick(GAP_WORDS.split(' '))];
    const places = shuffled([0, 1, 2, 3, 4]).slice(0, 2).sort();
    const pattern = whole.map((one, place) => (places.includes(place) ? '_' : one));
    return {
      title: 'Fill in the gaps',
      statement: `A crossword has the entry ${pattern.join(' ')} with two gaps in it. You get two letters, each from A to Z. Print all five letters of the entry, with your first letter in the first gap and your second in the other. It need not make a real word.`,
      hints: [
        'Three of the five letters are the same every time. Registers C and D are free to hold them.',
        'Go through the entry from the left. For a fixed letter, put it into register C and print that. For a gap, print register A or B.',
      ],
      input: anyLetters(2),
      examples: [places.map((place) => whole[place]).join(''), 'XY', 'ZZ', 'AB', 'OF'],
      edges: [],
      solutions: {
        cpu: pattern.map((one, place) => (one === '_' ? `V${'AB'[places.indexOf(place)]}` : `KC${one} VC`)).join(' '),
      },
    };
  },
};

const CODE_WORDS = 'BRIDGE CASTLE DRAGON FLOWER GARDEN ISLAND MARKET ORANGE PENCIL PLANET SILVER WINTER';

const codeBook: Family = {
  id: 'code-book',
  difficulty: { cpu: 1 },
  isGuessable: true,
  make({ pick }) {
    const meanings = pick(CODE_WORDS.split(' '));
    const [first, ...rest] = [...meanings];
    return {
      title: 'The code book',
      statement: `In a spy's code, T stands for ${first}, ${listed(rest.map((one, index) => `${letter(21 + index)} for ${one}`))}. You get three letters, each from T to Y. Print what they stand for.`,
      hints: [
        'There is no room to compare with six letters. But T to Y are also the addresses of six cells.',
        `Put T: ${meanings} after your program. OAA loads into A the cell whose address is in A. Print that, and do the same for B and C.`,
      ],
      input: [{ letters: 'T-Y' }, { letters: 'T-Y' }, { letters: 'T-Y' }],
      examples: ['TUV', 'WXY', 'YTT', 'VXU', 'WWW'],
      edges: [],
      solutions: { cpu: `OAA VA OBB VB OCC VC T: ${meanings}` },
    };
  },
};

const escort: Family = {
  id: 'escort',
  difficulty: { cpu: 1 },
  isGuessable: true,
  make({ roll }) {
    const end = roll(11, 24);
    const last = letter(end);
    return {
      title: 'Never alone',
      statement: `You get a letter from A to ${last}, and then its companion, from A to Z. Go through the alphabet from the first letter up to ${last}, both included. Print each letter on the way, and the companion after each.`,
      hints: [
        'Every lap of a loop prints two letters, and only one of them changes.',
        `Print registers A and B, and move A on. Jump back to the start, which is address Z, while A is earlier than the letter ${letter(end + 1)}.`,
      ],
      input: [{ letters: `A-${last}` }, { letters: 'A-Z' }],
      examples: [
        `${letter(end - 2)}A`,
        `${last}Z`,
        `${letter(end - 4)}E`,
        `${letter(end - 1)}Y`,
        `${letter(end - 6)}B`,
      ],
      edges: [`${last}${last}`],
      solutions: { cpu: `lap: VA VB JA HA${letter(end + 1)} M@lap` },
    };
  },
};

const chant: Family = {
  id: 'chant',
  difficulty: { cpu: 1 },
  isGuessable: true,
  make({ roll }) {
    const ending = letter(roll(16, 25));
    return {
      title: 'A chant from the stands',
      statement: `You get two letters, each from A to Z, and then a third from A to J that is a count: A is once, B is twice and so on. Print the first two letters, as a pair, that many times. Then finish with the letter ${ending}.`,
      hints: [
        'Register D gets no input, so it starts as Z, which is 0. It can count the laps.',
        `Print registers A and B, move D on, and jump back to the start while D is earlier than C. After the loop, put the letter ${ending} into a register and print it.`,
      ],
      input: [...anyLetters(2), { letters: 'A-J' }],
      examples: ['LAC', 'GOA', 'HOB', 'NAE', 'OOB'],
      edges: [],
      solutions: { cpu: `lap: VA VB JD SDC M@lap KA${ending} VA` },
    };
  },
};

const KEY_WORDS = 'BIRD CAKE DUSK FERN FROG GOLD HARP KITE LAMP MOTH NEST PLUM RAIN SHIP TWIG WOLF';

const drift: Family = {
  id: 'drifting-key',
  difficulty: { cpu: 3 },
  isGuessable: true,
  make({ pick }) {
    const secret = pick(KEY_WORDS.split(' '));
    return {
      title: 'The drifting key',
      statement: `${LETTER_VALUES} You get a key and then a drift, each a letter from A to Z. Print the word ${secret} with the key added to each of its letters. After each letter, the drift is added to the key. Sums wrap round at 26.`,
      hints: [
        'Four letters written out one by one do not fit into 26 cells. A loop over a table just does.',
        'Keep the word in the cells V to Y, and point at it with register C. Load a letter into register D, add the key and print it. Add the drift to the key, move C on, and go round again while C is earlier than the letter Z.',
      ],
      input: anyLetters(2),
      examples: ['AZ', 'ZZ', 'ZA', 'CZ', 'YB'],
      edges: [],
      solutions: { cpu: `KC@word lap: ODC ADA VD AAB JC HCZ M@lap _ word: ${secret}` },
    };
  },
};

export const SPELLING = [shuffle, gaps, codeBook, escort, chant, drift];
