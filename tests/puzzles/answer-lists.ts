// Programs that list a built-in puzzle's answers in place of working them out, each as small as we could make its kind.

const upTo = (last: number, first = 0) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
const each = <T>(items: readonly T[], write: (item: T, index: number) => string, gap = '; ') =>
  items.map(write).join(gap);

const PRIMES = upTo(255, 2).filter((n) => upTo(n - 1, 2).every((divisor) => n % divisor));
const FIBONACCI = [1, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233];
/** The last input before each step up of the answer. */
const BEFORE_SQUARES = upTo(15, 1).map((side) => side * side - 1);
const MIRRORED = upTo(255).map((n) => Number.parseInt([...n.toString(2).padStart(8, '0')].reverse().join(''), 2));

/** Kreslo squares that push a number. */
function pushed(n: number): string {
  if (n < 10) return String(n);
  const factor = upTo(9, 2).findLast((one) => n % one === 0);
  return factor ? `${pushed(n / factor)} ${factor} *` : `${pushed(Math.floor(n / 9))} 9 * ${n % 9} +`;
}

/** Azimuth cards that put a number below 1,000 in T. */
const inT = (n: number) => (n < 100 ? `PT${Math.floor(n / 10)}${n % 10}` : `PT${String(n).slice(0, 2)}; PTT${n % 10}`);

/** Cards that take T from one prime to the next. */
const toPrime = (index: number) => {
  const gap = PRIMES[index] - (PRIMES[index - 1] ?? 0);
  return gap < 10 ? `ATT${gap}` : `ATT9; ATT${gap - 9}`;
};

/** Runes: each answer goes in the cell that its input points at. Cell 42 is W, so it is filled last. */
const inCells = (answers: number[]) =>
  `read 0; ${each(
    upTo(255, 1).filter((n) => n !== 42),
    (n) => `${answers[n] === answers[n - 1] && n !== 43 ? '' : `get ${answers[n]}; `}set ${n}`,
  )}; get ${answers[42]}; write $$0`;

/** Kreslo: pushes every answer, and drops as many as the input says. */
const onStack = (answers: number[]) => {
  const row = `${each(answers.toReversed(), pushed, ' ')} in =N`.split(' ');
  const indent = '. '.repeat(row.length);
  return `${row.join(' ')} → $N not skip? ↓ out end\n${indent}↑ . -N pop ←`;
};

export const ANSWER_LISTS: Record<string, Record<string, string>> = {
  'is-prime': {
    runes: `get 1; ${each(PRIMES, (prime) => `set ${prime}`)}; read 0; get 0; write $$0`,
    kreslo: `${each(PRIMES, (prime, index) => `${index ? '$A ' : ''}${pushed(prime - (PRIMES[index - 1] ?? 0))}${index ? ' +' : ''} =A +D`, ' ')} in =A $D out end`,
    azimuth: `I; QLN32; NMN; ${each(PRIMES, (_, index) => `${toPrime(index)}; WMT1`)}; RZMA; H`,
  },
  'square-root': {
    runes: `read 0; ${each(BEFORE_SQUARES, (last) => `get ${last}; minus $0; or; plus $1; set 1`)}; write $`,
    kreslo: `in =N ${each(BEFORE_SQUARES, (last, index) => (index ? `$N ${pushed(last + 1)} < -` : '5 3 * $N not -'), ' ')} out end`,
    azimuth: `I; ${each(BEFORE_SQUARES, (last) => `${last < 10 ? `YA${last}` : `${inT(last)}; YAT`}; AZZ1`)}; H`,
  },
  third: {
    runes: inCells(upTo(255).map((n) => Math.ceil(n / 3))),
    kreslo: `in 0 =R ${each(upTo(84), () => 'dup 0 > not skip? +R 3 -', ' ')} $R out end`,
    azimuth: `I; ${each(upTo(84), () => 'YAT; AZZ1; ATT3')}; H`,
    brainfuck: `,${'[>+<-[-[-'.repeat(85)}${']'.repeat(255)}>.`,
  },
  'mirror-byte': {
    runes: inCells(MIRRORED),
    kreslo: onStack(MIRRORED),
    azimuth: `I; QLN32; NMN; ${each(MIRRORED, (answer) => `${inT(answer)}; WMIT; AII1`)}; RZMA; H`,
  },
  factorial: {
    kreslo: `in =N 1 ${each(upTo(100, 2), (n) => `${pushed(n - 1)} dup $N < * 1 + *`, ' ')} out end`,
    azimuth: `I; VZ1; ${each(upTo(100), (n) => `${n ? 'ATT1; MZZT; ' : ''}EAT; H`)}`,
  },
  fibonacci: {
    runes: `read 0; write 1; write 1; ${each(FIBONACCI.slice(2), (n) => `get ${n - 1}; minus $0; or; if; write ${n}`)}`,
    kreslo: `in =N 1 out 1 out ${each(FIBONACCI.slice(2), (n) => `${pushed(n)} dup $N > skip? out`, ' ')} end`,
    azimuth: `I; VN2; ${each(FIBONACCI.slice(2), (n) => `${n < 10 ? `YA${n - 1}` : `${inT(n - 1)}; YAT`}; ANN1`)}; NZN
      WZ01; WZ11; ${each(FIBONACCI.slice(2), (n, index) => `${index < 8 ? `EN${index + 2}` : `PI1${index - 8}; ENI`}; H; ${inT(n)}; WZ${index < 8 ? index + 2 : 'I'}T`)}; H`,
  },
  countdown: {
    runes: `read 0; get 205; minus $0; goto $; ${each(upTo(200).reverse(), (n) => `write ${n}`)}`,
    brainfuck: `,${'[.-'.repeat(200)}${']'.repeat(200)}.`,
  },
  'three-in-a-row': {
    // A case for each letter, picked by counting the input down.
    brainfuck: `,.>++++++++[<-------->-]>+<<${each(upTo(25), () => '-[', '')}${each(
      upTo(25).reverse(),
      (place) => {
        const [next, after] = [(place + 1) % 26, (place + 2) % 26];
        const print = `++++++++[>++++++++<-]>${'+'.repeat(next + 1)}.${after > next ? '+' : '-'.repeat(25)}.<`;
        return `]>>[-${print}]<<`;
      },
      '',
    )}`,
  },
};
