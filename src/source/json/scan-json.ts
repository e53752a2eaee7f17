import { mayNeedExactNumber } from '../exact-number.ts';
import { MAX_DEPTH, MAX_VALUES, tooDeep, tooManyValues } from '../limits.ts';
import type { Outline } from '../outline.ts';
import { Place } from './place.ts';
import { LEAST_REPEATED_BYTES, type Part, type Repeats } from './repeats.ts';

const [LINE_FEED, RETURN, SPACE, QUOTE, COMMA, COLON] = [0x0a, 0x0d, 0x20, 0x22, 0x2c, 0x3a];
const [OPEN_LIST, BACKSLASH, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [
  0x5b, 0x5c, 0x5d, 0x7b, 0x7d,
];
const FEW_KEYS = 24;
/** V8 optimises a function that is called often sooner, and better, than one long loop. */
const STRIDE = 4096;

/** A value, from its first byte to the one after its last. */
export interface Span {
  readonly place: Place;
  readonly start: number;
  readonly end: number;
}

/** A list or an object that was passed over, since it has been read before. */
export interface Repeat extends Span {
  readonly line: number;
  readonly original: Place;
}

/** A list or an object that is open, and the entry that is being read in it. */
class Level {
  /** Where the hashes of its keys start; -1 for a list. */
  firstHash = -1;
  /** A hash of the keys and indices down to it. */
  way = 0;
  index = -1;
  entry = 0;
  key = 0;
  valuesBefore = 0;
  place: Place | undefined;
}

/**
 * What JSON.parse does not tell, from one pass over UTF-8 that also enforces the limits before
 * JSON.parse can run out of memory. It takes any bytes, and means nothing unless they are JSON.
 */
export class JsonScan {
  readonly root: Place;
  /** Objects that may have a key twice. */
  readonly suspects = new Set<Place>();
  /** Numbers that JSON.parse may round. */
  readonly numbers: Span[] = [];
  /** Strings beyond ASCII. Undefined where they are many, or where one is a key. */
  wide: Span[] | undefined = [];
  readonly repeated: Repeat[] = [];

  readonly #bytes: Uint8Array;
  readonly #words: DataView;
  readonly #outline: Outline;
  readonly #repeats: Repeats | undefined;
  /** The first stands for the text, which holds the root as a list would. */
  readonly #levels: Level[];
  readonly #hashes: number[] = [];
  #level = new Level();
  #hashCount = 0;
  #depth = 0;
  #line = 1;
  #values = 0;
  #startsEntry = true;
  #isEscaped = false;
  #isWide = false;

  constructor(bytes: Uint8Array, outline: Outline, repeats?: Repeats) {
    this.#bytes = bytes;
    this.#words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#outline = outline;
    this.#repeats = repeats;
    this.#levels = [this.#level];
    this.root = new Place(outline, undefined, outline.size, 0);
  }

  /** Adds a value to the outline, with all that is inside it. */
  read(start: number, end: number, line: number): this {
    this.#line = line;
    for (let at = start; at < end;) at = this.#scan(at, Math.min(at + STRIDE, end));
    return this;
  }

  #scan(start: number, stop: number): number {
    const bytes = this.#bytes;
    const words = this.#words;
    const lastWord = bytes.length - 4;
    let at = start;
    while (at < stop) {
      const char = bytes[at] as number;
      if (char <= SPACE) {
        if (char === LINE_FEED || (char === RETURN && bytes[at + 1] !== LINE_FEED)) this.#line++;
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
        this.#close(++at);
      } else at = this.#token(char, at);
    }
    return at;
  }

  #token(char: number, at: number): number {
    const level = this.#level;
    let isKey = false;
    if (this.#startsEntry) {
      this.#startsEntry = false;
      level.entry = this.#outline.add(at, this.#line);
      level.index++;
      level.key = 0;
      level.valuesBefore = ++this.#values;
      level.place = undefined;
      if (this.#values > MAX_VALUES) throw tooManyValues(MAX_VALUES);
      isKey = level.firstHash !== -1;
    }
    if (char === QUOTE) {
      const end = this.#endOfString(at);
      if (isKey) level.key = this.#hashes[this.#hashCount++] = this.#hashOf(at, end);
      if (this.#isWide || (isKey && this.#isEscaped)) this.#noteString(at, end, isKey);
      return end;
    }
    return char === OPEN_OBJECT || char === OPEN_LIST ? this.#open(char, at) : this.#word(char, at);
  }

  #open(char: number, at: number): number {
    const { firstHash, index, entry, key, way: outerWay } = this.#level;
    const way = (Math.imul(outerWay, 0x01000193) + (firstHash === -1 ? index + 1 : key)) >> 1;
    const part = this.#repeats?.find(this.#outline.offsetOf(entry), this.#depth, way, key);
    if (part) return this.#passOver(part, at, way);
    if (++this.#depth > MAX_DEPTH) throw tooDeep(at);
    const level = (this.#level = this.#levels[this.#depth] ??= new Level());
    level.firstHash = char === OPEN_OBJECT ? this.#hashCount : -1;
    level.way = way;
    level.index = -1;
    this.#startsEntry = true;
    return at + 1;
  }

  #passOver(part: Part, start: number, way: number): number {
    const place = this.#placeAt(this.#depth);
    const end = this.#outline.offsetOf(place.entry) + part.end - part.start;
    this.repeated.push({ place, start, end, line: this.#line, original: part.place });
    this.#line = this.#outline.lineOf(place.entry) + part.lineBreaks;
    this.#values += part.values;
    if (this.#values > MAX_VALUES) throw tooManyValues(MAX_VALUES);
    this.#remember(end, way);
    return end;
  }

  #close(end: number): void {
    const { firstHash, way } = this.#level;
    const { entry } = (this.#level = this.#levels[--this.#depth] as Level);
    this.#startsEntry = false;
    this.#outline.close(entry);
    if (end - this.#outline.offsetOf(entry) >= LEAST_REPEATED_BYTES) this.#remember(end, way);
    if (firstHash === -1) return;
    if (hasRepeat(this.#hashes, firstHash, this.#hashCount))
      this.suspects.add(this.#placeAt(this.#depth));
    this.#hashCount = firstHash;
  }

  #remember(end: number, way: number): void {
    if (!this.#repeats) return;
    const { entry, key, valuesBefore } = this.#level;
    const part = {
      place: this.#placeAt(this.#depth),
      start: this.#outline.offsetOf(entry),
      end,
      depth: this.#depth,
      values: this.#values - valuesBefore,
      lineBreaks: this.#line - this.#outline.lineOf(entry),
    };
    this.#repeats.add(part, way, key);
  }

  /** Of the entry that is being read at that depth. */
  #placeAt(depth: number): Place {
    if (depth === 0) return this.root;
    const level = this.#levels[depth] as Level;
    level.place ??= new Place(this.#outline, this.#placeAt(depth - 1), level.entry, level.index);
    return level.place;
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

  /** Of a key with its quotes, four bytes at a time. */
  #hashOf(start: number, end: number): number {
    const words = this.#words;
    if (end - start < 5 || end > words.byteLength) return this.#bytes[start + 1] ?? 0;
    let hash = words.getInt32(end - 5, true) + end - start;
    for (let at = start + 1; at < end - 5; at += 4)
      hash = Math.imul(hash ^ (hash >>> 15), 0x01000193) ^ words.getInt32(at, true);
    return Math.imul(hash ^ (hash >>> 15), 0x01000193) >> 1;
  }

  #noteString(start: number, end: number, isKey: boolean): void {
    // The same key can be written without the escape.
    if (isKey && this.#isEscaped) this.suspects.add(this.#placeAt(this.#depth - 1));
    if (!this.#isWide || !this.wide) return;
    if (isKey || this.wide.length > this.#bytes.length / 10_000) this.wide = undefined;
    else this.wide.push({ place: this.#placeAt(this.#depth), start, end });
  }

  #word(first: number, start: number): number {
    let end = start + 1;
    for (; end < this.#bytes.length; end++) {
      const char = this.#bytes[end] as number;
      if (char <= SPACE || char === COMMA || char === CLOSE_LIST || char === CLOSE_OBJECT) break;
    }
    if (mayNeedExactNumber(end - start, this.#depth) && first < COLON && this.#depth > 0)
      this.numbers.push({ place: this.#placeAt(this.#depth), start, end });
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
