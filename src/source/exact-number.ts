const BOUNDS = new Set(['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'const']);
const VERSIONS = new Set(['/openapi', '/swagger', 'info/version']);
/** In an `info` object that has a file of its own, and in the config. */
const LIKELY_VERSIONS = new Set(['/version', 'sdk/version']);
const INTEGER = /^(?:[-+]?\d{1,400}|0x[\da-fA-F]{1,400}|0o[0-7]{1,400})$/;

/** The keys down to a value. The root, which comes first, and a list's item have none. */
export type KeyPath = readonly (string | undefined)[];

/** Whether `exactNumber` can differ from a plain number: a quick test for the parsers' loops. */
export function mayNeedExactNumber(length: number, depth: number): boolean {
  return depth <= 2 || length >= 16;
}

/**
 * A number, in the form that loses nothing where that matters: a version as the text that was
 * written (`1.10` is not `1.1`), and an integer beyond 2^53 in a bound or an enum as a bigint.
 */
export function exactNumber(written: string, path: KeyPath): number | bigint | string {
  const [depth, key, parentKey] = [path.length - 1, path.at(-1), path.at(-2)];
  const rounded = Number(written);
  if (depth <= 2 && key !== undefined) {
    const place = `${depth === 1 ? '' : parentKey}/${key}`;
    if (VERSIONS.has(place)) return written;
    if (LIKELY_VERSIONS.has(place) && String(rounded) !== written) return written;
  }
  if (Number.isSafeInteger(rounded) || !INTEGER.test(written)) return rounded;
  return (key === undefined ? parentKey === 'enum' : BOUNDS.has(key)) ? BigInt(written) : rounded;
}
