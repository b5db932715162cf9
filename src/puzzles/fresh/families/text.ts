import { counted } from '../../../common/words.js';
import type { Family } from '../family.js';
import { add, letter, ORDINALS, plus, TEXT_END, TIPS, word } from '../parts.js';

const SIGNS = [
  { sign: '!', name: 'exclamation mark', article: 'an' },
  { sign: '#', name: 'hash sign', article: 'a' },
  { sign: '$', name: 'dollar sign', article: 'a' },
  { sign: '&', name: 'ampersand', article: 'an' },
  { sign: '*', name: 'star', article: 'a' },
  { sign: '+', name: 'plus sign', article: 'a' },
  { sign: '-', name: 'hyphen', article: 'a' },
  { sign: '/', name: 'slash', article: 'a' },
  { sign: ':', name: 'colon', article: 'a' },
  { sign: '=', name: 'equals sign', article: 'an' },
  { sign: '@', name: '@ sign', article: 'an' },
].map(({ sign, name, article }) => ({ sign, name, one: `${article} ${name}`, code: sign.charCodeAt(0) }));

const beads: Family = {
  id: 'beads',
  difficulty: { brainfuck: 1 },
  isGuessable: true,
  make({ pick }) {
    const { name, one, code } = pick(SIGNS);
    const side = pick(['before', 'after']);
    return {
      title: 'Beads on a string',
      statement: `You get a word of 1 to 12 small letters. Print it with ${one} ${side} each letter. The code of that sign is ${code}. ${TEXT_END}`,
      values: 'text',
      hints: [
        `Make the code of the ${name} once, and keep it in a cell of its own. Printing does not use it up.`,
        `Build ${code} with a loop that multiplies, and read into the next cell. In a loop, print both cells in the right order, clear the letter with [-] and read again.`,
      ],
      input: [word(1, 12)],
      examples: ['cat', 'a', 'necklace', 'zoo', 'up'],
      edges: [],
      solutions: { brainfuck: `${add(code)}>,[${side === 'before' ? '<.>.' : '.<.>'}[-],]` },
    };
  },
};

const trill: Family = {
  id: 'trill',
  difficulty: { brainfuck: 1 },
  isGuessable: true,
  make({ roll, pick }) {
    const rise = roll(1, 6);
    const returns = pick([true, false]);
    const last = letter(26 - rise).toLowerCase();
    const higher = `the letter ${counted(rise, 'place')} later in the alphabet`;
    return {
      title: 'A tune with trills',
      statement: `You get a tune of 1 to 12 small letters, each from a to ${last}. For each, print ${returns ? `the letter itself, then ${higher}, and then the first one again` : `the letter itself and then ${higher}`}. ${TEXT_END}`,
      values: 'text',
      hints: [
        'The codes of the letters are in the order of the alphabet, so one cell is enough.',
        `Read a letter. In a loop, print it, add ${rise} and print${returns ? `, take ${rise} away and print once more` : ' again'}. Then clear the cell with [-] and read the next.`,
      ],
      input: [word(1, 12, `a-${last}`)],
      examples: ['ace', 'm', 'fade', 'aaa', 'song'],
      edges: [],
      solutions: { brainfuck: `,[.${plus(rise)}.${returns ? `${plus(-rise)}.` : ''}[-],]` },
    };
  },
};

const WORDS_BY_LENGTH: Readonly<Record<number, readonly string[]>> = {
  3: ['fox', 'hen', 'cat', 'pig', 'owl', 'elk'],
  4: ['wolf', 'bear', 'duck', 'mink', 'frog', 'swan'],
  5: ['horse', 'camel', 'tiger', 'snail', 'zebra', 'whale'],
  6: ['monkey', 'badger', 'walrus', 'spider', 'falcon', 'donkey'],
};

const acrostic: Family = {
  id: 'acrostic',
  difficulty: { brainfuck: 1 },
  isGuessable: true,
  make({ roll }) {
    const length = roll(3, 6);
    const place = roll(2, length);
    const words = (from: number, to: number): string => WORDS_BY_LENGTH[length].slice(from, to).join(' ');
    return {
      title: 'A message in hiding',
      statement: `You get 1 to 6 words of exactly ${length} small letters, with one space between each two. Print the ${ORDINALS[place - 1]} letter of every word, with nothing between them. ${TEXT_END}`,
      values: 'text',
      hints: [
        'You need not look at a letter to pass over it: just read the next one into the same cell.',
        `In each lap, read all ${length} letters, and print after the ${ORDINALS[place - 1]}. Then clear the cell and read once more. A space keeps the loop going, and the end of the text stops it.`,
      ],
      input: [{ ...word(length, length), words: { min: 1, max: 6 } }],
      examples: [words(0, 3), words(3, 4), words(4, 6), 'abcdef'.slice(0, length), words(1, 5)],
      edges: [],
      solutions: { brainfuck: `+[${','.repeat(place)}.${','.repeat(length - place)}[-],]` },
    };
  },
};

const backSlang: Family = {
  id: 'back-slang',
  difficulty: { brainfuck: 1 },
  isGuessable: true,
  make({ roll, pick }) {
    const count = roll(2, 4);
    const isReversed = pick([true, false]);
    return {
      title: 'Playground slang',
      statement: `You get a word of 5 to 12 small letters. Print it with its first ${count} letters moved to the end, in ${isReversed ? 'reverse' : 'the same'} order. ${TEXT_END}`,
      values: 'text',
      hints: [
        `Only the first ${count} letters have to be kept. The others can be printed as they come.`,
        `Read ${count} letters into cells of their own. In the next cell, copy the rest of the word with ,[.[-],] and then go back to print the ones that you kept.`,
      ],
      input: [word(5, 12)],
      examples: ['planet', 'abcdefgh', 'crisp', 'playground', 'monkey'],
      edges: [],
      solutions: {
        brainfuck: `${',>'.repeat(count)},[.[-],]${isReversed ? '<.'.repeat(count) : '<'.repeat(count + 1) + '>.'.repeat(count)}`,
      },
    };
  },
};

const afterSign: Family = {
  id: 'after-sign',
  difficulty: { brainfuck: 2 },
  isGuessable: true,
  make({ pick }) {
    const { sign, name, one, code } = pick(SIGNS);
    return {
      title: 'Skip to the good part',
      statement: `You get two words of 1 to 8 small letters each, joined by ${one}, whose code is ${code}. Print only the second word. ${TEXT_END}`,
      values: 'text',
      hints: [
        `Use two loops: one that reads up to the ${name}, and one that copies the rest.`,
        `In the first loop, read a character and take ${code} from it, so that the loop ends at the sign. Put 1 in the cell to get that loop started.`,
      ],
      input: [word(1, 8), { pick: [sign] }, word(1, 8)],
      separator: '',
      examples: [`salt${sign}pepper`, `a${sign}b`, `thunder${sign}storm`, `up${sign}stairs`, `vitamin${sign}c`],
      edges: [],
      solutions: { brainfuck: `+[,${add(-code)}],[.[-],]` },
    };
  },
};

const barChart: Family = {
  id: 'bar-chart',
  difficulty: { brainfuck: 2 },
  isGuessable: true,
  make({ pick }) {
    const { name, code } = pick(SIGNS);
    return {
      title: 'A bar chart',
      statement: `You get 1 to 6 digits. For each, print a line of that many ${name}s, ending in a line break. The codes are ${code} for the sign, 10 for the line break, and 48 to 57 for the digits 0 to 9. ${TEXT_END}`,
      values: 'text',
      hints: [
        'Make the two codes that you print once, before the loop. A digit less 48 is a count.',
        'For each digit, take 48 from it. Then count it down to 0, printing the sign in each lap, and print the line break after that.',
      ],
      input: [word(1, 6, '0-9')],
      examples: ['314', '5', '202', '1234', '91'],
      edges: ['0', '007'],
      solutions: { brainfuck: `${add(code)}>${plus(10)}>,[${add(-48)}[<<.>>-]<.>,]` },
    };
  },
};

const ditto: Family = {
  id: 'ditto',
  difficulty: { brainfuck: 3 },
  isGuessable: true,
  make({ pick }) {
    const { one, code } = pick(SIGNS);
    return {
      title: 'Ditto',
      statement: `You get a word of 1 to 12 small letters. Print it, but where a letter comes several times in a row, keep only the first and print ${one} for each of the others. The sign's code is ${code}. ${TEXT_END}`,
      values: 'text',
      hints: [
        'Keep the letter before in a cell. Comparing uses up both letters, so copy the new one as you go.',
        `Take the new letter from the old one while pouring it into a spare cell. Print the copy if something is left, and the sign if not. The copy then becomes the old letter. ${TIPS.brainfuckZero}`,
      ],
      input: [word(1, 12, 'a-d')],
      examples: ['balloon', 'banana', 'brrr', 'a', 'aardvark'],
      edges: ['zzyzzz', 'bookkeeper'],
      solutions: { brainfuck: `${add(code)}>>,[[<->>+<-]+<[>->.<<[-]]>[-<<.>>]>[<<+>>-]<,]` },
    };
  },
};

export const TEXT = [beads, trill, acrostic, backSlang, afterSign, barChart, ditto];
