import { exactNumber, mayNeedExactNumber } from '../exact-number.ts';
import { MAX_DEPTH, MAX_VALUES, tooDeep, tooManyValues } from '../limits.ts';
import { Outline } from '../outline.ts';

/** What JSON.parse does not tell. It means nothing until JSON.parse has accepted the text. */
export interface JsonScan {
  outline: Outline;
  /** Objects in which two keys have one hash. */
  suspects: Place[];
  /** Numbers that JSON.parse rounds, and should not. */
  exact: (Place & { value: unknown })[];
}

/** A value: its entry in the outline, and its position in the object or list that holds it. */
export interface Place {
  readonly entry: number;
  readonly index: number;
  readonly outer: Place | undefined;
}

const [SPACE, QUOTE, COMMA, COLON, BACKSLASH] = [0x20, 0x22, 0x2c, 0x3a, 0x5c];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];
const FEW_KEYS = 24;

interface Frame extends Place {
  readonly outer: Frame | undefined;
  readonly depth: number;
  /** The hashes of an object's keys start here on the stack; -1 for a list. */
  readonly firstHash: number;
  /** The entry being read, and its position. */
  child: number;
  position: number;
}

/** One pass that enforces the limits before JSON.parse can run out of memory. It takes any text. */
export function scanJson(text: string, keyAt: (offset: number) => string | undefined): JsonScan {
  const outline: Outline = new Outline((entry) => keyAt(outline.offsetOf(entry)));
  const scan: JsonScan = { outline, suspects: [], exact: [] };
  const hashes: number[] = [];
  let hashCount = 0;
  let frame = frameIn(undefined, -1);
  let startsEntry = true;

  for (let at = 0; at < text.length; at++) {
    let char = text.charCodeAt(at);
    // Indentation is half of a large file.
    while (char === SPACE && at + 1 < text.length) char = text.charCodeAt(++at);
    if (char <= SPACE || char === COLON) continue;
    if (char === COMMA) {
      startsEntry = true;
      continue;
    }
    if (char === CLOSE_OBJECT || char === CLOSE_LIST) {
      if (!frame.outer) break;
      outline.close(frame.entry);
      if (frame.firstHash !== -1) {
        if (hasRepeat(hashes, frame.firstHash, hashCount)) scan.suspects.push(frame);
        hashCount = frame.firstHash;
      }
      frame = frame.outer;
      startsEntry = false;
      continue;
    }
    if (startsEntry) {
      startsEntry = false;
      frame.child = outline.add(at);
      frame.position++;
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
      frame = frameIn(frame, char === OPEN_OBJECT ? hashCount : -1);
      if (frame.depth > MAX_DEPTH) throw tooDeep(at);
      startsEntry = true;
    } else {
      const end = endOfWord(text, at);
      if (char < COLON) noteNumber(scan, frame, text.slice(at, end));
      at = end - 1;
    }
  }
  return scan;
}

/** Without `outer`, the frame that holds the root. */
function frameIn(outer: Frame | undefined, firstHash: number): Frame {
  const entry = outer?.child ?? -1;
  const depth = outer ? outer.depth + 1 : 0;
  return {
    entry,
    index: outer?.position ?? 0,
    outer,
    depth,
    firstHash,
    child: entry,
    position: -1,
  };
}

function noteNumber({ outline, exact }: JsonScan, frame: Frame, written: string): void {
  const { depth, entry, child, position } = frame;
  if (depth === 0 || !mayNeedExactNumber(written, depth)) return;
  const value = exactNumber(written, {
    depth,
    key: outline.keyOf(child),
    parentKey: outline.keyOf(entry),
  });
  if (typeof value !== 'number') exact.push({ entry: child, index: position, outer: frame, value });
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
