import type { Numeric } from './schema.ts';

/** An exact rational, so that 0.3 is a multiple of 0.1 and 64-bit bounds differ. `d` is positive. */
export interface Fraction {
  readonly n: bigint;
  readonly d: bigint;
}

export const ONE: Fraction = { n: 1n, d: 1n };

/** The number as the decimal that it is written as. It must be finite. */
export function fractionOf(value: Numeric): Fraction {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return { n: BigInt(value), d: 1n };
  const [digits = '', exponent = '0'] = String(value).split('e');
  const [whole = '', decimals = ''] = digits.split('.');
  const shift = Number(exponent) - decimals.length;
  const n = BigInt(whole + decimals);
  return shift >= 0 ? { n: n * 10n ** BigInt(shift), d: 1n } : { n, d: 10n ** BigInt(-shift) };
}

export function toNumber({ n, d }: Fraction): number {
  return Number(n) / Number(d);
}

export function compareFractions(a: Fraction, b: Fraction): number {
  return Math.sign(Number(a.n * b.d - b.n * a.d));
}

export function isMultiple(value: Fraction, step: Fraction): boolean {
  return (value.n * step.d) % (value.d * step.n) === 0n;
}

export function commonMultiple(a: Fraction | undefined, b: Fraction): Fraction {
  if (!a) return b;
  const [x, y] = [a.n * b.d, b.n * a.d];
  return { n: (x / gcd(x, y)) * y, d: a.d * b.d };
}

export function times(step: Fraction, count: bigint): Fraction {
  return { n: step.n * count, d: step.d };
}

/** How many whole steps fit below the value, counting down for negative values. */
export function floorDivide(value: Fraction, step: Fraction): bigint {
  const [n, d] = [value.n * step.d, value.d * step.n];
  return n / d - (n % d < 0n ? 1n : 0n);
}

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}
