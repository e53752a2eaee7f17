import { MAX_VALUES, MAX_YAML_VALUES, tooManyValues } from '../limits.ts';

const START_OF_VALUE = /[-:?]\s|[,[{]|^\.\.\./gm;
/** Each costs the parser one more piece of a string. */
const LINE_OR_ESCAPE = /\r\n?|\n|\\[^]|''/g;

/** A full parser holds all its events at once, so they are estimated first, from the punctuation. */
export function checkYamlSize(text: string): void {
  if (hasMoreValues(text, MAX_YAML_VALUES)) throw tooManyValues(MAX_YAML_VALUES);
  if (text.length > MAX_VALUES && exceeds(text, LINE_OR_ESCAPE, MAX_VALUES))
    throw tooManyValues(MAX_VALUES, 'lines and escapes');
}

/** A value takes two characters at least. */
export function hasMoreValues(text: string, limit: number): boolean {
  return text.length > 2 * limit && exceeds(text, START_OF_VALUE, limit);
}

function exceeds(text: string, pattern: RegExp, limit: number): boolean {
  pattern.lastIndex = 0;
  for (let count = 0; count <= limit; count++) if (!pattern.test(text)) return false;
  return true;
}
