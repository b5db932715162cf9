import type { Family } from '../family.js';
import { anyLetters, letter, TIPS } from '../parts.js';

const doorman: Family = {
  id: 'doorman',
  difficulty: { cpu: 1 },
  isGuessable: true,
  make({ roll }) {
    const value = roll(6, 22);
    const password = letter(value);
    return {
      title: 'The password',
      statement: `You get three letters, each from A to Z. The first is a guess at the password, which is ${password}. If the guess is right, print the second letter. If it is wrong, print the third.`,
      hints: [
        'The program needs two endings, and a jump that chooses between them.',
        `Compare with HA${password}. For a wrong guess, just print register C. For a right one, jump to a part that prints register B.`,
      ],
      tips: { cpu: TIPS.cpuBranch },
      input: anyLetters(3),
      examples: [`${password}AB`, `${letter(value + 1)}AB`, `${password}YX`, `${letter(value - 1)}YX`, 'CDZ'],
      edges: [`${password}ZA`, `${password}${password}C`, `A${password}Z`, `ZA${password}`, `${password}EW`],
      solutions: { cpu: `HA${password} T@right VC _ right: VB` },
    };
  },
};

const twins: Family = {
  id: 'twins',
  difficulty: { cpu: 1 },
  isGuessable: true,
  make({ roll }) {
    const between = letter(roll(13, 25));
    return {
      title: 'Keep the twins apart',
      statement: `You get two letters, each from A to Z. Print them in the order that you got them. If they are the same, print the letter ${between} between them.`,
      hints: [
        'The first letter is printed either way, so do that before you decide.',
        `Print register A and compare it with B. If they differ, just print B. If they are equal, jump to a part that prints the letter ${between} first.`,
      ],
      tips: { cpu: TIPS.cpuBranch },
      input: anyLetters(2),
      examples: ['EE', 'GO', 'LL', 'KA', 'AB'],
      edges: [`${between}${between}`, `${between}A`, 'BB', 'ZY'],
      solutions: { cpu: `VA SAB T@same VB _ same: KA${between} VA VB` },
    };
  },
};

const sieve: Family = {
  id: 'letter-sieve',
  difficulty: { cpu: 2 },
  isGuessable: true,
  make({ roll }) {
    const value = roll(7, 20);
    const [before, least] = [letter(value - 1), letter(value)];
    return {
      title: 'Through the sieve',
      statement: `Letters that come before ${least} in the alphabet fall through a sieve. You get three letters, each from A to Z. Print those that stay in the sieve, in the order that you got them. That may be none.`,
      hints: [
        'Treat each letter alike: a comparison, and a jump over the printing.',
        `Compare with HA${least}, and jump with M to just after the VA. That takes 7 cells, so the parts for the other two letters start at the addresses G and N.`,
      ],
      input: anyLetters(3),
      examples: ['WAY', `${before}${least}Z`, 'BED', 'ZUV', `${least}C${least}`],
      edges: [least.repeat(3), before.repeat(3)],
      solutions: { cpu: `HA${least} M@b VA b: HB${least} M@c VB c: HC${least} M@done VC done:` },
    };
  },
};

const auction: Family = {
  id: 'auction',
  difficulty: { cpu: 2 },
  isGuessable: true,
  make({ roll }) {
    const value = roll(12, 22);
    const limit = letter(value);
    return {
      title: 'The letter auction',
      statement: `You get two bids, each a letter from A to Z. Print the one that is later in the alphabet. But no price may go beyond ${limit}: if that bid is later than ${limit}, print ${limit} instead.`,
      hints: [
        'Make two decisions, one after the other. After the first, have the later bid in register B, whichever it was.',
        `Unless A is earlier than B, copy A into B: put the letter Z there and add A. Then, unless B is earlier than the letter ${limit}, put that letter into B. Print B.`,
      ],
      tips: { cpu: TIPS.cpuAddresses },
      input: anyLetters(2),
      examples: ['CH', 'JD', 'BY', 'ZX', `${letter(value - 1)}A`],
      edges: ['EE', `A${limit}`, `${letter(value + 1)}A`, `A${letter(value + 1)}`, `A${letter(value - 1)}`],
      solutions: { cpu: `SAB M@limit KBZ ABA limit: HB${limit} M@print KB${limit} print: VB` },
    };
  },
};

const vote: Family = {
  id: 'vote',
  difficulty: { cpu: 3 },
  isGuessable: true,
  make({ roll }) {
    const tie = letter(roll(14, 25));
    return {
      title: 'Two out of three',
      statement: `Three judges each vote for a letter from A to Z, and you get their votes. Print the letter that has at least two of them. If all three differ, print the letter ${tie}. The hard part is fitting it all into 26 cells.`,
      hints: [
        'There are three pairs to compare, but two of them lead to the same answer.',
        `If register A equals B or C, print A. Otherwise print B, but first put the letter ${tie} into it unless it equals C.`,
      ],
      tips: { cpu: TIPS.cpuAddresses },
      input: anyLetters(3),
      examples: ['EEL', 'ABC', 'DAD', 'BEE', 'KID'],
      edges: ['ZAA', 'AZZ', 'ZZA', 'MMM', 'CBA', `${tie}BB`],
      solutions: { cpu: `SAB T@first SAC T@first SBC T@second KB${tie} second: VB _ first: VA` },
    };
  },
};

export const LETTER_TESTS = [doorman, twins, sieve, auction, vote];
