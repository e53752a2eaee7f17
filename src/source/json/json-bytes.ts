import type { Buffer } from 'node:buffer';

const [SPACE, QUOTE, COMMA, COLON, BACKSLASH] = [0x20, 0x22, 0x2c, 0x3a, 0x5c];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];

export function parseSpan(bytes: Buffer, start: number, end: number): unknown {
  return JSON.parse(bytes.toString('utf8', start, end));
}

/** The key of the entry at an offset; undefined for a list's item. */
export function keyAt(bytes: Buffer, offset: number): string | undefined {
  if (bytes[offset] !== QUOTE) return undefined;
  const end = closingQuote(bytes, offset);
  let after = end + 1;
  while ((bytes[after] ?? COMMA) <= SPACE) after++;
  if (bytes[after] !== COLON) return undefined;
  const key = bytes.toString('utf8', offset + 1, end);
  try {
    return key.includes('\\') ? (JSON.parse(`"${key}"`) as string) : key;
  } catch {
    return key;
  }
}

/** The value of the member whose key is at an offset, in valid JSON. */
export function valueAt(bytes: Buffer, offset: number): unknown {
  const start = bytes.indexOf(COLON, closingQuote(bytes, offset)) + 1;
  for (let [end, depth] = [start, 0]; ; end++) {
    const char = bytes[end] ?? COMMA;
    if (depth === 0 && (char === COMMA || char === CLOSE_OBJECT))
      return parseSpan(bytes, start, end);
    if (char === QUOTE) end = closingQuote(bytes, end);
    else if (char === OPEN_LIST || char === OPEN_OBJECT) depth++;
    else if (char === CLOSE_LIST || char === CLOSE_OBJECT) depth--;
  }
}

function closingQuote(bytes: Buffer, start: number): number {
  let at = start + 1;
  while (at < bytes.length && bytes[at] !== QUOTE) at += bytes[at] === BACKSLASH ? 2 : 1;
  return at;
}
