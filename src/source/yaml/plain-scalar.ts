import { exactNumber, type KeyPath, mayNeedExactNumber } from '../exact-number.ts';

const WORDS = new Map<string, unknown>([
  ...['', '~', 'null', 'Null', 'NULL'].map((word) => [word, null] as const),
  ...['true', 'True', 'TRUE'].map((word) => [word, true] as const),
  ...['false', 'False', 'FALSE'].map((word) => [word, false] as const),
]);
const NUMBER = /^(?:[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?|0o[0-7]+|0x[\da-fA-F]+)$/;
const INFINITY = /^[-+]?\.(?:inf|Inf|INF)$/;
const NOT_A_NUMBER = /^\.(?:nan|NaN|NAN)$/;

/** An unquoted scalar at a place, where a number may have to be kept exactly. */
export function plainValue(text: string, path: KeyPath): unknown {
  const value = plainScalar(text);
  const isExact = Number.isFinite(value) && mayNeedExactNumber(text.length, path.length - 1);
  return isExact ? exactNumber(text, path) : value;
}

/** What an unquoted scalar means in the core schema of YAML 1.2. */
export function plainScalar(text: string): unknown {
  if (text === '') return null;
  if (text.charCodeAt(0) > 0x39) {
    const word = text.length <= 5 ? WORDS.get(text) : undefined;
    return word === undefined ? text : word;
  }
  // What overflows, such as the id 12e4567, was not meant as a number.
  if (NUMBER.test(text)) return Number.isFinite(Number(text)) ? Number(text) : text;
  if (INFINITY.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  return NOT_A_NUMBER.test(text) ? NaN : text;
}
