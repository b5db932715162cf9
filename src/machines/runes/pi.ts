/** The first 256 digits of π, by Machin's formula: π = 16 arctan(1/5) − 4 arctan(1/239). */
export function piDigits(): Uint8Array {
  digits ??= Uint8Array.from(String(16n * arctanOfInverse(5n) - 4n * arctanOfInverse(239n)).slice(0, 256), Number);
  return digits;
}

let digits: Uint8Array | undefined;

/** Fixed point with 270 decimals: the spare ones absorb the rounding. */
function arctanOfInverse(x: bigint): bigint {
  let sum = 0n;
  for (let power = 10n ** 270n / x, n = 1n; power !== 0n; power /= -x * x, n += 2n) sum += power / n;
  return sum;
}
