import { fitsFormat } from './formats.ts';
import { fractionOf, isMultiple } from './fraction.ts';
import { matches } from './pattern.ts';
import type { Keywords, Numeric } from './schema.ts';

const SURROGATE_PAIR = /[\ud800-\udbff][\udc00-\udfff]/g;

/** Whether a string or number keeps to one schema's own bounds, pattern and format. */
export function fitsScalar(keywords: Keywords, value: unknown): boolean {
  if (keywords.format !== undefined && !fitsFormat(keywords.format, value)) return false;
  if (typeof value === 'string') return fitsString(keywords, value);
  return typeof value === 'number' || typeof value === 'bigint'
    ? fitsNumber(keywords, value)
    : true;
}

function fitsString({ minLength, maxLength, pattern }: Keywords, text: string): boolean {
  if (minLength !== undefined || maxLength !== undefined) {
    const length = text.length - (text.match(SURROGATE_PAIR)?.length ?? 0);
    if (length < (minLength ?? 0) || length > (maxLength ?? Infinity)) return false;
  }
  return pattern === undefined || matches(pattern, text) !== false;
}

function fitsNumber(keywords: Keywords, value: Numeric): boolean {
  const { minimum = -Infinity, maximum = Infinity, multipleOf } = keywords;
  const { exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity } = keywords;
  if (value < minimum || value > maximum) return false;
  if (value <= exclusiveMinimum || value >= exclusiveMaximum) return false;
  return multipleOf === undefined || isMultiple(fractionOf(value), fractionOf(multipleOf));
}
