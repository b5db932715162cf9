/** Each built-in puzzle's answer, worked out without any of the machines. */
type Formula = (input: string) => string[];
type Value = number | bigint;

/** A list's elements are spread among the arguments, without its length. */
function onNumbers(formula: (...values: number[]) => Value | Value[]): Formula {
  return (input) => [formula(...(input.match(/\d+/g) ?? []).map(Number))].flat().map(String);
}

function onLetters(formula: (...letters: string[]) => string | string[]): Formula {
  return (input) => [formula(...input.replaceAll(' ', ''))].flat();
}

function onText(formula: (text: string) => string): Formula {
  return (input) => [...Buffer.from(formula(input))].map(String);
}

const ALPHABET = 'ZABCDEFGHIJKLMNOPQRSTUVWXY';
const PI = '31415926535897932384626433832795028841971693993751058209749445923078164062862089986280348253421170679';

const place = (letter: string): number => ALPHABET.indexOf(letter);
const letterAt = (index: number): string => ALPHABET[index % 26];
const distance = (from: string, to: string): number => (place(to) - place(from) + 26) % 26;
const range = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, i) => first + i);
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const reversed = (text: string): string => [...text].reverse().join('');
const isPrime = (n: number): boolean => range(1, n).filter((divisor) => n % divisor === 0).length === 2;

function fibonacciUpTo(limit: number, current = 1, next = 1): number[] {
  return current > limit ? [] : [current, ...fibonacciUpTo(limit, next, current + next)];
}

function collatzMoves(n: number): number {
  return n === 1 ? 0 : 1 + collatzMoves(n % 2 === 0 ? n / 2 : 3 * n + 1);
}

function lastChild(n: number, k: number): number {
  const circle = range(1, n);
  for (let at = 0; circle.length > 1; circle.splice(at, 1)) at = (at + k - 1) % circle.length;
  return circle[0];
}

function powerModulo(base: bigint, exponent: bigint, modulus: bigint): bigint {
  if (exponent === 0n) return 1n;
  return (powerModulo(base, exponent / 2n, modulus) ** 2n * base ** (exponent % 2n)) % modulus;
}

function longestClimb(...heights: number[]): number {
  const endingAt: number[] = [];
  for (const height of heights) endingAt.push(1 + Math.max(0, ...endingAt.filter((_, i) => heights[i] < height)));
  return Math.max(...endingAt);
}

function fewestCoins(amount: number, ...coins: number[]): number {
  const fewest = [0];
  for (const total of range(1, amount)) {
    fewest.push(1 + Math.min(...coins.filter((coin) => coin <= total).map((coin) => fewest[total - coin])));
  }
  return Number.isFinite(fewest[amount]) ? fewest[amount] : 0;
}

function leastDifference(...weights: number[]): number {
  let differences = new Set([0]);
  for (const weight of weights) {
    differences = new Set([...differences].flatMap((gap) => [gap + weight, Math.abs(gap - weight)]));
  }
  return Math.min(...differences);
}

/** For an endless sequence, the formula gives as many values as the statement says are checked. */
export const FORMULAS: Readonly<Record<string, Formula>> = {
  add: onNumbers((a, b) => a + b),
  'all-ones': onNumbers(() => range(0, 8).map((n) => 2 ** n - 1)),
  collatz: onNumbers(collatzMoves),
  'count-to-100': onNumbers(() => range(1, 100)),
  countdown: onNumbers((n) => range(0, n).reverse()),
  'counting-out': onNumbers(lastChild),
  'digit-sum': onNumbers((n) => sum([...String(n)].map(Number))),
  factorial: onNumbers((n) => range(1, n).reduce((product, factor) => product * BigInt(factor), 1n)),
  'fair-split': onNumbers(leastDifference),
  'fewest-coins': onNumbers(fewestCoins),
  fibonacci: onNumbers(fibonacciUpTo),
  gcd: onNumbers((a, b) => Math.max(...range(1, a).filter((divisor) => a % divisor === 0 && b % divisor === 0))),
  'huge-power': onNumbers((a, b, m) => powerModulo(BigInt(a), BigInt(b), BigInt(m))),
  'is-prime': onNumbers((n) => Number(isPrime(n))),
  'least-unused': onNumbers((...taken) => Math.min(...range(0, taken.length).filter((n) => !taken.includes(n)))),
  'list-sum': onNumbers((...prices) => sum(prices)),
  'longest-climb': onNumbers(longestClimb),
  'max-of-three': onNumbers(Math.max),
  'mirror-byte': onNumbers((n) => Number.parseInt(reversed(n.toString(2).padStart(8, '0')), 2)),
  'pi-digits': onNumbers((n) => [...PI.slice(0, n)].map(Number)),
  primes: onNumbers(() => range(1, 255).filter(isPrime)),
  remainder: onNumbers((a, b) => a % b),
  'reverse-digits': onNumbers((n) => Number(reversed(String(n)))),
  sevens: onNumbers(() => range(1, 200).map(() => 7)),
  sort: onNumbers((...values) => values.sort((a, b) => a - b)),
  'square-root': onNumbers((n) => Math.floor(Math.sqrt(n))),
  staircase: onNumbers(() => range(1, 24).flatMap((top) => range(1, top))),
  third: onNumbers((n) => Math.ceil(n / 3)),

  backwards: onLetters((...letters) => letters.reverse()),
  'first-letter': onLetters((...letters) => letters.sort()[0]),
  'last-vowel': onLetters((letter) => [...'AEIOU'].filter((vowel) => vowel <= letter).slice(-1)),
  'letter-distance': onLetters((from, to) => letterAt(distance(from, to))),
  'letter-product': onLetters((a, b) => letterAt(place(a) * place(b))),
  'letter-sort': onLetters((...letters) => [...new Set(letters)].sort()),
  'letter-walk': onLetters((from, to) => range(0, distance(from, to)).map((step) => letterAt(place(from) + step))),
  'three-in-a-row': onLetters((letter) => range(0, 2).map((step) => letterAt(place(letter) + step))),

  greeting: onText((name) => `Hi, ${name}!`),
  'growing-word': onText((word) =>
    range(1, word.length)
      .map((length) => `${word.slice(0, length)}\n`)
      .join(''),
  ),
  initials: onText((text) => text.replace(/(\w)\w* ?/g, '$1').toUpperCase()),
  'plus-one': onText((digits) => String(BigInt(digits) + 1n)),
  stutter: onText((text) => text.replace(/./g, '$&$&')),
  unpack: onText((text) => text.replace(/(\d)(.)/g, (_, count, letter) => letter.repeat(Number(count)))),
};
