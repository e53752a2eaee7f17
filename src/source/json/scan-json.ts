import { exactNumber, mayNeedExactNumber } from '../exact-number.ts';
import { MAX_DEPTH, MAX_VALUES, tooDeep, tooManyValues } from '../limits.ts';
import { Outline } from '../outline.ts';

/** What JSON.parse does not tell. It means nothing until JSON.parse has accepted the text. */
export interface JsonScan {
  outline: Outline;
  /** Objects in which two keys have one hash. */
  suspects: { entry: number; path: string[] }[];
  /** Numbers that JSON.parse rounds, and should not. */
  exact: { path: string[]; value: unknown }[];
}

const [SPACE, QUOTE, COMMA, COLON, BACKSLASH] = [0x20, 0x22, 0x2c, 0x3a, 0x5c];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];
const FEW_KEYS = 24;

interface Frame {
  readonly entry: number;
  /** The hashes of an object's keys start here on the stack; -1 for a list. */
  readonly firstHash: number;
  /** The entry being read, and how many came before it. */
  child: number;
  index: number;
}

/** One pass that enforces the limits before JSON.parse can run out of memory. It takes any text. */
export function scanJson(text: string, keyAt: (offset: number) => string | undefined): JsonScan {
  const outline: Outline = new Outline((entry) => keyAt(outline.offsetOf(entry)));
  const scan: JsonScan = { outline, suspects: [], exact: [] };
  const frames: Frame[] = [];
  const hashes: number[] = [];
  let hashCount = 0;
  let frame: Frame = { entry: -1, firstHash: -1, child: -1, index: -1 };
  let startsEntry = true;
  const pathHere = (): string[] =>
    [...frames, frame].slice(1).map(({ child, index }) => outline.keyOf(child) ?? String(index));

  for (let at = 0; at < text.length; at++) {
    const char = text.charCodeAt(at);
    if (char <= SPACE || char === COLON) continue;
    if (char === COMMA) {
      startsEntry = true;
      continue;
    }
    if (char === CLOSE_OBJECT || char === CLOSE_LIST) {
      const { entry, firstHash } = frame;
      const outer = frames.pop();
      if (!outer) break;
      outline.close(entry);
      frame = outer;
      startsEntry = false;
      if (firstHash === -1) continue;
      if (hasRepeat(hashes, firstHash, hashCount)) scan.suspects.push({ entry, path: pathHere() });
      hashCount = firstHash;
      continue;
    }
    if (startsEntry) {
      startsEntry = false;
      frame.child = outline.add(at);
      frame.index++;
      if (frame.child >= MAX_VALUES) throw tooManyValues(MAX_VALUES);
      if (frame.firstHash !== -1 && char === QUOTE) {
        const end = endOfString(text, at);
        hashes[hashCount++] = hashOf(text, at + 1, end) ?? hashOfKey(keyAt(at) ?? '');
        at = end;
        continue;
      }
    }
    if (char === QUOTE) at = endOfString(text, at);
    else if (char === OPEN_OBJECT || char === OPEN_LIST) {
      if (frames.push(frame) > MAX_DEPTH) throw tooDeep(at);
      const firstHash = char === OPEN_OBJECT ? hashCount : -1;
      frame = { entry: frame.child, firstHash, child: frame.child, index: -1 };
      startsEntry = true;
    } else {
      const end = endOfWord(text, at);
      const written = char < COLON ? text.slice(at, end) : '';
      if (written && mayNeedExactNumber(written, frames.length)) {
        const path = pathHere();
        const value = exactNumber(written, Number(written), path);
        if (typeof value !== 'number') scan.exact.push({ path, value });
      }
      at = end - 1;
    }
  }
  return scan;
}

/** The offset of the quote that closes the string opened at `start`. */
export function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end !== -1; end = text.indexOf('"', end + 1)) {
    let before = end - 1;
    while (text.charCodeAt(before) === BACKSLASH) before--;
    if ((end - before) % 2 === 1) return end;
  }
  return text.length;
}

function endOfWord(text: string, start: number): number {
  let end = start + 1;
  for (; end < text.length; end++) {
    const char = text.charCodeAt(end);
    if (char <= SPACE || char === COMMA || char === CLOSE_LIST || char === CLOSE_OBJECT) break;
  }
  return end;
}

/** Undefined where there is an escape, since the same key can be written without it. */
function hashOf(text: string, start: number, end: number): number | undefined {
  let hash = 0;
  for (let at = start; at < end; at++) {
    const char = text.charCodeAt(at);
    if (char === BACKSLASH) return undefined;
    hash = (Math.imul(hash, 131) + char) & 0x3fffffff;
  }
  return hash;
}

function hashOfKey(key: string): number {
  return hashOf(key.replaceAll('\\', '/'), 0, key.length) ?? 0;
}

function hasRepeat(hashes: readonly number[], start: number, end: number): boolean {
  if (end - start > FEW_KEYS) return new Set(hashes.slice(start, end)).size < end - start;
  for (let one = start + 1; one < end; one++) {
    for (let other = start; other < one; other++) if (hashes[one] === hashes[other]) return true;
  }
  return false;
}
