/** Kreslo: squares and divides a huge number for ever, so the clock runs out long before the steps do. */
export const SLOW = {
  language: 'kreslo',
  code: 'in =B ↓\n. . → $B dup * $B / $B % pop',
  input: '9'.repeat(150),
} as const;

/** Azimuth: fills arrays with millions of different huge numbers. */
export const HUNGRY = {
  language: 'azimuth',
  code: [
    'INIT\nN <- 1 << 6\nB <- ARR N\nC <- ARR N\nD <- ARR N\nLABEL L',
    'A <- A + 1\nB[I] <- A\nA <- A + 1\nC[I] <- A\nA <- A + 1\nD[I] <- A',
    'I <- I + 1\nIF I < N\nGOTO L\nHALT',
  ].join('\n'),
  input: '9'.repeat(300),
} as const;

export function requestFor({ code, ...rest }, maxSteps?) {
  return { parts: [{ text: code }], ...rest, maxSteps };
}

/** Azimuth: a solution to the built-in puzzle `gcd`. */
export const GCD = 'I; LL; VZB; ZBAB; VAZ; YB0; GL; H';
