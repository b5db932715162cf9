/** Stories about letters, for CPU. `{limit}`, `{amount}` and `{otherwise}` are its constants as letters. */
import type { Story } from './story.js';

const LETTERS = {
  more: 'later',
  less: 'earlier',
  over: 'after',
  under: 'before',
  'test low': 'before {limit}',
  'test high': 'after {limit}',
  'test exact': '{limit}',
  'test other': 'not {limit}',
  'test beats': 'later in the alphabet than {target}',
  'test trails': 'earlier in the alphabet than {target}',
  'any low high': 'every {one} {test} in the alphabet',
  'any exact': '{one} {limit}',
  'first exact': '{one} {limit}',
  'first low high': 'the first {one} {test} in the alphabet',
  values: 'A is 1, B is 2 and so on, up to Z for 26',
  asLetter: 'as a letter: A for 1, B for 2 and so on, and Z for 0 or 26',
};

function story(titles: readonly string[], words: Story['words']): Story {
  return { titles, most: 26, words: { ...LETTERS, ...words } };
}

const BOARD = 'A board game has a ring of squares from A to Z, and after Z comes A.';
const CABINS = 'A big wheel has cabins from A to Z, and after Z comes A.';
const CLOCK = 'A clock has the marks A to Z, and after Z comes A.';
const WHEEL = "A spy's code wheel has the letters A to Z, and after Z comes A.";

export const LETTER_STORIES: readonly Story[] = [
  story(['Round the board', 'Ladders and slides'], {
    one: 'square',
    target: "your rival's",
    targetInput: "Last comes your rival's square, from A to Z.",
    'letter-single': `${BOARD} You get the square that you have landed on.`,
    'letter-sum': `${BOARD} You get your square, and then a throw as a letter: {values}. You move that far.`,
    'letter-sum3': `${BOARD} You get your square, and then two throws as letters: {values}. You move by both.`,
    bonus: 'If your square is {test}, a ladder takes you {m} further.',
    double: 'If your square is {test}, you go as far again as you are from Z, so from C to F.',
    fixed: 'If your square is {test}, a slide takes you to {amount}.',
    cap: 'If your square is after {limit}, it is flooded, and you go back to {limit}.',
    floor: 'If your square is before {limit}, a ferry takes you on to {limit}.',
    give: 'Print the square where you end up.',
    either: 'If your square is {test}, you draw card {amount}, and otherwise card {otherwise}. Print your card.',
  }),
  story(['The code wheel', 'For your eyes only'], {
    one: 'letter',
    target: 'the sign of the day',
    targetInput: 'Last comes the sign of the day, from A to Z.',
    'letter-single': `${WHEEL} You get the letter that she is about to send.`,
    'letter-sum': `${WHEEL} You get a letter, and then a key by which she moves it on: {values}.`,
    'letter-sum3': `${WHEEL} You get a letter, and then two keys by which she moves it on: {values}.`,
    'letter-weighted': `${WHEEL} You get a key and then a letter, which she moves on by the key twice: {values}.`,
    'letter-larger': `${WHEEL} You get two letters, and she sets it to the one that is later in the alphabet.`,
    'letter-smaller': `${WHEEL} You get two letters, and she sets it to the one that is earlier in the alphabet.`,
    bonus: 'If the letter on the wheel is {test}, she turns it {m} further.',
    double: 'If the letter on the wheel is {test}, she turns it on as far again as it is from Z, so that C becomes F.',
    fixed: 'If the letter on the wheel is {test}, she sets it to the decoy {amount}.',
    cap: 'If the letter on the wheel is after {limit}, it is too worn to read, and she turns back to {limit}.',
    floor: 'If the letter on the wheel is before {limit}, it is too easy to guess, and she turns on to {limit}.',
    give: 'Print the letter that she sends.',
    either: 'If the letter on the wheel is {test}, she signals {amount}, and otherwise {otherwise}. Print her signal.',
  }),
  story(['A seat at the cinema', 'The usher'], {
    one: 'row',
    target: "the usher's",
    targetInput: 'Last comes the row where the usher stands, from A to Z.',
    'letter-single': 'The rows of a cinema go from A to Z. You get the row on your ticket.',
    'letter-larger':
      'The rows of a cinema go from A to Z. You get the rows of two free seats, and take the one later in the alphabet.',
    'letter-smaller':
      'The rows of a cinema go from A to Z. You get the rows of two free seats, and take the one earlier in the alphabet.',
    bonus: 'If your row is {test}, you move {m} rows on, going round from Z to A.',
    fixed: 'If your row is {test}, you are sent to row {amount}.',
    cap: 'If your row is after {limit}, it is closed, and you move to {limit}.',
    floor: 'If your row is before {limit}, it is reserved, and you move to {limit}.',
    give: 'Print the row in which you sit.',
    either: 'If your row is {test}, you go in by door {amount}, and otherwise by door {otherwise}. Print your door.',
  }),
  story(['The big wheel', 'A ride at the fair'], {
    one: 'cabin',
    target: "your friend's",
    targetInput: "Last comes your friend's cabin, from A to Z.",
    'letter-single': `${CABINS} You get the cabin on your ticket.`,
    'letter-sum': `${CABINS} You get the cabin at the gate, and then how many go by before yours, as a letter: {values}.`,
    'letter-larger': `${CABINS} You get two empty ones, and take the one that is later in the alphabet.`,
    'letter-smaller': `${CABINS} You get two empty ones, and take the one that is earlier in the alphabet.`,
    bonus: 'If your cabin is {test}, you lose your nerve and take the one {m} further on.',
    fixed: 'If your cabin is {test}, the attendant puts you in {amount} instead.',
    cap: 'If your cabin is after {limit}, it is being painted, and you get {limit}.',
    floor: 'If your cabin is before {limit}, it is for children, and you get {limit}.',
    give: 'Print the cabin in which you ride.',
    either: 'If your cabin is {test}, you join queue {amount}, and otherwise queue {otherwise}. Print your queue.',
  }),
  story(['The flea on the clock', 'A clock with letters'], {
    one: 'mark',
    target: 'the one under the hand',
    targetInput: 'Last comes the mark under the hand, from A to Z.',
    'letter-single': `${CLOCK} You get the mark on which a flea sits.`,
    'letter-sum': `${CLOCK} You get a flea's mark, and then how far it hops, as a letter: {values}.`,
    'letter-sum3': `${CLOCK} You get a flea's mark, and then the two hops that it makes, as letters: {values}.`,
    'letter-weighted': `${CLOCK} You get a hop as a letter, and then the mark from which a flea makes it twice: {values}.`,
    bonus: 'If its mark is {test}, it takes fright and hops {m} further.',
    double: 'If its mark is {test}, it hops as far again as it is from Z, so from C to F.',
    fixed: 'If its mark is {test}, a draught blows it to {amount}.',
    cap: 'If its mark is after {limit}, it slips on oil and slides back to {limit}.',
    floor: 'If its mark is before {limit}, it sneezes at the dust and hurries on to {limit}.',
    give: 'Print the mark on which it ends up.',
  }),
  story(['The ring line', 'All aboard'], {
    one: 'stop',
    all: 'the stops',
    kept: 'the stops at which it halts',
    walk: 'A tram runs round a ring of stops from A to Z, and after Z comes A. You get the stop where it starts and the one where it ends, and it halts at both and all between.',
    'stop exact': 'But the line is dug up at {first}, and the tram gives up just before it.',
    'stop high':
      'But the stops {test} in the alphabet have no power, and the tram gives up just before the first of them.',
    drop: 'But today it goes straight past {any}.',
    each: 'Print {them}, in order.',
    count: 'How many times does it halt? Print that {asLetter}.',
    last: 'Print the last of {them}.',
    none: 'Print Z if there is none.',
  }),
  story(["The spy's dial", 'The secret notebook'], {
    one: 'letter',
    all: 'the letters',
    kept: 'the letters that she notes',
    walk: `${WHEEL} You get two letters. She turns it from the first to the second, and notes both and all between.`,
    hops: `${WHEEL} You get a letter, a key, and a count from A to H: {values}. That many times, she moves the letter on by the key and notes it.`,
    stop: 'She breaks off at {first}, without noting it.',
    drop: 'She leaves out {any}.',
    plus: 'She writes each as the letter {m} further on.',
    cap: 'In place of any letter after {limit} she writes {limit}.',
    each: 'Print what she writes.',
    count: 'How many letters does she note? Print that {asLetter}.',
    total:
      'Her check letter is the sum of what she writes, where A is 1 and sums wrap round at 26. Print it, or Z for nothing.',
    running: 'After each letter that she writes, print the sum so far, where A is 1 and sums wrap round at 26.',
    last: 'Print the last letter that she writes.',
    none: 'Print Z if there is none.',
  }),
];
