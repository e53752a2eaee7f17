import { mayNeedExactNumber } from '../exact-number.ts';
import { MAX_DEPTH, MAX_VALUES, tooDeep, tooManyValues } from '../limits.ts';
import { BLOCK_BITS } from '../line-index.ts';
import type { Outline } from '../outline.ts';

const [LINE_FEED, RETURN, SPACE, QUOTE, COMMA, COLON] = [0x0a, 0x0d, 0x20, 0x22, 0x2c, 0x3a];
const [OPEN_LIST, BACKSLASH, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [
  0x5b, 0x5c, 0x5d, 0x7b, 0x7d,
];
const FEW_KEYS = 24;
/** V8 optimises a function that is called often sooner, and better, than one long loop. */
const STRIDE = 4096;

/** A scalar, from its first byte to the one after its last. */
export interface Span {
  readonly entry: number;
  readonly start: number;
  readonly end: number;
}

/**
 * What JSON.parse does not tell, from one pass over UTF-8 that also enforces the limits before
 * JSON.parse can run out of memory. It takes any bytes, and means nothing unless they are JSON.
 */
export class JsonScan {
  /** Objects that may have a key twice. */
  readonly suspects: number[] = [];
  /** Numbers that JSON.parse may round. */
  readonly numbers: Span[] = [];
  /** Strings beyond ASCII. Undefined where they are many, or where one is a key. */
  wide: Span[] | undefined = [];
  /** The line breaks in each block of bytes. */
  readonly breaks: Uint16Array;

  readonly #bytes: Uint8Array;
  readonly #words: DataView;
  readonly #outline: Outline;
  /** For each open list or object: its entry, and where its keys' hashes start; -1 for a list. */
  readonly #open = new Int32Array(2 * (MAX_DEPTH + 2)).fill(-1);
  readonly #hashes: number[] = [];
  #hashCount = 0;
  #depth = 0;
  #entry = -1;
  #startsEntry = true;
  #isEscaped = false;
  #isWide = false;

  constructor(bytes: Uint8Array, outline: Outline) {
    this.#bytes = bytes;
    this.#words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#outline = outline;
    this.breaks = new Uint16Array((bytes.length >> BLOCK_BITS) + 1);
    for (let at = 0; at < bytes.length;) at = this.#scan(at, Math.min(at + STRIDE, bytes.length));
  }

  #scan(start: number, stop: number): number {
    const bytes = this.#bytes;
    const words = this.#words;
    const lastWord = bytes.length - 4;
    let at = start;
    while (at < stop) {
      const char = bytes[at] as number;
      if (char <= SPACE) {
        if (char === LINE_FEED || (char === RETURN && bytes[at + 1] !== LINE_FEED))
          (this.breaks[at >> BLOCK_BITS] as number)++;
        at++;
        // Indentation is half of a large file.
        while (at <= lastWord) {
          const others = words.getInt32(at, true) ^ 0x20202020;
          if (others === 0) at += 4;
          else {
            at += firstByte(others);
            break;
          }
        }
      } else if (char === COMMA) {
        this.#startsEntry = true;
        at++;
      } else if (char === COLON) at++;
      else if (char === CLOSE_OBJECT || char === CLOSE_LIST) {
        if (this.#depth === 0) return bytes.length;
        this.#close();
        at++;
      } else at = this.#token(char, at);
    }
    return at;
  }

  #token(char: number, at: number): number {
    let isKey = false;
    if (this.#startsEntry) {
      this.#startsEntry = false;
      this.#entry = this.#outline.add(at);
      if (this.#entry >= MAX_VALUES) throw tooManyValues(MAX_VALUES);
      isKey = this.#open[2 * this.#depth + 1] !== -1;
    }
    if (char === QUOTE) {
      const end = this.#endOfString(at);
      if (isKey) this.#hashes[this.#hashCount++] = this.#hashOf(at, end);
      if (this.#isWide || (isKey && this.#isEscaped)) this.#noteString(at, end, isKey);
      return end;
    }
    if (char !== OPEN_OBJECT && char !== OPEN_LIST) return this.#word(char, at);
    if (++this.#depth > MAX_DEPTH) throw tooDeep(at);
    this.#open[2 * this.#depth] = this.#entry;
    this.#open[2 * this.#depth + 1] = char === OPEN_OBJECT ? this.#hashCount : -1;
    this.#startsEntry = true;
    return at + 1;
  }

  #close(): void {
    const entry = this.#open[2 * this.#depth] as number;
    const firstHash = this.#open[2 * this.#depth + 1] as number;
    this.#depth--;
    this.#startsEntry = false;
    this.#outline.close(entry);
    if (firstHash === -1) return;
    if (hasRepeat(this.#hashes, firstHash, this.#hashCount)) this.suspects.push(entry);
    this.#hashCount = firstHash;
  }

  /** Passes four bytes at a time that hold no quote, no backslash and nothing beyond ASCII. */
  #endOfString(start: number): number {
    const bytes = this.#bytes;
    const lastWord = bytes.length - 4;
    let isEscaped = false;
    let isWide = false;
    let at = start + 1;
    while (at < bytes.length) {
      if (at <= lastWord) {
        const word = this.#words.getInt32(at, true);
        const found =
          (word | ((word ^ 0x22222222) - 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101)) &
          0x80808080;
        if (found === 0) {
          at += 4;
          continue;
        }
        at += firstByte(found);
      }
      const char = bytes[at++] as number;
      if (char === QUOTE) break;
      isWide = char > 0x7f || isWide;
      if (char === BACKSLASH) {
        isEscaped = true;
        at++;
      }
    }
    this.#isEscaped = isEscaped;
    this.#isWide = isWide;
    return at;
  }

  /** Of a key with its quotes, by its length and its two ends. */
  #hashOf(start: number, end: number): number {
    const words = this.#words;
    if (end - start < 5 || end > words.byteLength) return this.#bytes[start + 1] ?? 0;
    const ends = Math.imul(words.getInt32(start + 1, true), 31) + words.getInt32(end - 5, true);
    const middle = words.getInt32((start + end - 4) >> 1, true);
    return (Math.imul(ends, 131) + Math.imul(middle, 7) + end - start) | 0;
  }

  #noteString(start: number, end: number, isKey: boolean): void {
    // The same key can be written without the escape.
    if (isKey && this.#isEscaped) this.suspects.push(this.#open[2 * this.#depth] as number);
    if (!this.#isWide || !this.wide) return;
    if (isKey || this.wide.length > this.#bytes.length / 10_000) this.wide = undefined;
    else this.wide.push({ entry: this.#entry, start, end });
  }

  #word(first: number, start: number): number {
    let end = start + 1;
    for (; end < this.#bytes.length; end++) {
      const char = this.#bytes[end] as number;
      if (char <= SPACE || char === COMMA || char === CLOSE_LIST || char === CLOSE_OBJECT) break;
    }
    if (mayNeedExactNumber(end - start, this.#depth) && first < COLON && this.#depth > 0)
      this.numbers.push({ entry: this.#entry, start, end });
    return end;
  }
}

/** The position of the first byte that is not zero, in a little-endian word. */
function firstByte(word: number): number {
  return (31 - Math.clz32(word & -word)) >> 3;
}

function hasRepeat(hashes: readonly number[], start: number, end: number): boolean {
  if (end - start > FEW_KEYS) return new Set(hashes.slice(start, end)).size < end - start;
  for (let one = start + 1; one < end; one++) {
    for (let other = start; other < one; other++) if (hashes[one] === hashes[other]) return true;
  }
  return false;
}
