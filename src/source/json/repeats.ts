import type { Buffer } from 'node:buffer';
import type { Place } from './place.ts';

/** Below this, reading a list or an object again costs less than keeping track of it. */
export const LEAST_REPEATED_BYTES = 800;

/** A list or an object as it is written, from its key, if it has one, to its closing bracket. */
export interface Part {
  readonly place: Place;
  readonly start: number;
  readonly end: number;
  readonly depth: number;
  /** How many lie inside it. */
  readonly values: number;
  readonly lineBreaks: number;
}

/**
 * The larger parts of a JSON text, so that one that comes again is not read again. Most of a spec
 * stands in its baseline too, and generated specs repeat themselves. The hashes only propose a
 * candidate: the bytes decide.
 */
export class Repeats {
  readonly #bytes: Buffer;
  readonly #parts = new Map<number, Part>();
  /** Those of a text that has been parsed. */
  earlier: Repeats | undefined;

  constructor(bytes: Buffer, earlier: Repeats | undefined) {
    this.#bytes = bytes;
    this.earlier = earlier;
  }

  /** `way` is a hash of the keys and indices down to the part, and `key` one of its own key. */
  add(part: Part, way: number, key: number): void {
    this.#parts.set(slotOf(way, 0), part).set(slotOf(key, part.depth), part);
  }

  /** A part that is written just like what begins at `start`, and lies as deep. */
  find(start: number, depth: number, way: number, key: number): Part | undefined {
    const { earlier } = this;
    const bytes = this.#bytes;
    const namesake = slotOf(key, depth);
    if (!earlier) return this.#match(namesake, bytes, start, depth);
    return (
      earlier.#match(slotOf(way, 0), bytes, start, depth) ??
      this.#match(namesake, bytes, start, depth) ??
      earlier.#match(namesake, bytes, start, depth)
    );
  }

  #match(slot: number, bytes: Buffer, start: number, depth: number): Part | undefined {
    const part = this.#parts.get(slot);
    if (part?.depth !== depth) return undefined;
    const end = start + part.end - part.start;
    if (end > bytes.length || bytes[end - 1] !== this.#bytes[part.end - 1]) return undefined;
    return bytes.compare(this.#bytes, part.start, part.end, start, end) === 0 ? part : undefined;
  }
}

function slotOf(hash: number, depth: number): number {
  return (hash + Math.imul(depth, 0x9e3779b1)) >> 2;
}
