import { isRecord, setOwn } from '../../text/json.ts';
import { code } from '../../text/code.ts';
import { mayNeedExactNumber } from '../exact-number.ts';
import { Flaw } from '../flaw.ts';
import { MAX_DEPTH, MAX_DUPLICATE_KEYS, MAX_FILE_BYTES, MAX_VALUES, tooDeep } from '../limits.ts';
import { type Outline, outlineOver } from '../outline.ts';
import type { DuplicateKey, Parsed } from '../parsed.ts';
import { plainScalar, plainValue } from './plain-scalar.ts';

const NO_BREAK_SPACE = 0xa0;

/** The size of a value with its aliases written out. */
interface Extent {
  values: number;
  characters: number;
  depth: number;
}

interface Anchor {
  readonly entry: number;
  readonly value: unknown;
  /** Of a scalar, which is read anew where it is used: as a key, say, or as a version. */
  readonly scalar?: { text: string; plain: boolean };
  /** Unset until the collection ends. */
  extent?: Extent;
}

interface Frame {
  readonly entry: number;
  readonly value: unknown[] | Record<string, unknown>;
  readonly isList: boolean;
  readonly anchored: { anchor: Anchor; before: Extent } | undefined;
  /** The key that awaits its value, and its entry. */
  key: string | undefined;
  child: number;
  deepest: number;
  /** What its `<<` keys bring. */
  sources: Record<string, unknown>[] | undefined;
}

/** Builds a value and its outline from the nodes of a YAML document, as either parser meets them. */
export class ValueBuilder {
  readonly #keys: (string | undefined)[] = [];
  readonly #outline: Outline;
  readonly #anchors = new Map<string, Anchor>();
  readonly #duplicates: DuplicateKey[] = [];
  readonly #root: unknown[] = [];
  readonly #outer: Frame[] = [];
  #frame = frameOf(-1, this.#root, undefined, 0);
  #values = 0;
  #characters = 0;

  constructor(text: string) {
    this.#outline = outlineOver(this.#keys, text);
  }

  scalar(text: string, plain: boolean, offset: number, anchor?: string): void {
    const frame = this.#frame;
    const isKey = !frame.isList && frame.key === undefined;
    this.#characters += text.length;
    if (isKey) {
      if (plain && text.charCodeAt(0) === NO_BREAK_SPACE) {
        throw new Flaw('this key is indented with no-break spaces (U+00A0). Use spaces.', offset);
      }
      frame.key = text;
      frame.child = this.#addEntry(text, offset);
      if (plain && text === '<<') this.#outline.merges.add(frame.child);
    } else {
      this.#startValue(offset);
      this.#put(plain ? this.#resolve(text) : text);
    }
    if (anchor !== undefined) {
      this.#anchors.set(anchor, { entry: frame.child, value: text, scalar: { text, plain } });
    }
  }

  open(isList: boolean, offset: number, name?: string): void {
    const before = name === undefined ? undefined : this.#total();
    const entry = this.#startValue(offset);
    const value = isList ? [] : {};
    const anchored = before && { anchor: { entry, value }, before };
    if (anchored) this.#anchors.set(name ?? '', anchored.anchor);
    const depth = this.#outer.push(this.#frame);
    if (depth > MAX_DEPTH) throw tooDeep(offset);
    this.#frame = frameOf(entry, value, anchored, depth);
  }

  close(): void {
    const { entry, value, anchored, deepest, sources } = this.#frame;
    this.#outline.close(entry);
    this.#frame = this.#outer.pop() ?? this.#frame;
    if (deepest > this.#frame.deepest) this.#frame.deepest = deepest;
    if (sources) mergeInto(value as Record<string, unknown>, sources);
    if (anchored) {
      anchored.anchor.extent = {
        values: this.#values - anchored.before.values,
        characters: this.#characters - anchored.before.characters,
        depth: deepest - anchored.before.depth,
      };
    }
    this.#put(value);
  }

  alias(name: string, offset: number): void {
    const anchor = this.#anchors.get(name);
    if (!anchor) {
      const cure = 'Define the anchor first, or quote the value if it is text.';
      throw new Flaw(`the alias ${code(`*${name}`)} has no anchor before it. ${cure}`, offset);
    }
    if (anchor.scalar) this.scalar(anchor.scalar.text, anchor.scalar.plain, offset);
    else if (anchor.extent) {
      const depth = this.#outer.length + anchor.extent.depth;
      if (depth > MAX_DEPTH) throw tooDeep(offset);
      this.#frame.deepest = Math.max(this.#frame.deepest, depth);
      this.#outline.aliases.set(this.#startValue(offset), anchor.entry);
      this.#values += anchor.extent.values - 1;
      this.#characters += anchor.extent.characters;
      this.#put(anchor.value);
    } else {
      const cause = `the alias ${code(`*${name}`)} is recursive: it stands inside its own anchor.`;
      throw new Flaw(`${cause} Use $ref for a recursive schema.`, offset);
    }
    if (this.#values > MAX_VALUES || this.#characters > MAX_FILE_BYTES) {
      const limit = `${MAX_VALUES / 1e6} million values or ${MAX_FILE_BYTES / 2 ** 20} MB`;
      throw new Flaw(`aliases expand beyond the limit of ${limit}. Use $ref instead.`, offset);
    }
  }

  finish(): Parsed {
    if (this.#root.length === 0) this.scalar('', true, 0);
    return {
      format: 'yaml',
      value: this.#root[0],
      outline: this.#outline,
      duplicates: this.#duplicates,
    };
  }

  #total(): Extent {
    return { values: this.#values, characters: this.#characters, depth: this.#outer.length };
  }

  #addEntry(key: string | undefined, offset: number): number {
    this.#keys.push(key);
    return this.#outline.add(offset);
  }

  #startValue(offset: number): number {
    const frame = this.#frame;
    this.#values++;
    if (frame.isList) frame.child = this.#addEntry(undefined, offset);
    else if (frame.key === undefined) {
      throw new Flaw(
        'a key here is a map or a list, not text. Quote it; if this is a {{ template }}, render it first.',
        offset,
      );
    }
    return frame.child;
  }

  #resolve(text: string): unknown {
    const value = plainScalar(text);
    const depth = this.#outer.length;
    if (typeof value !== 'number' || !mayNeedExactNumber(text.length, depth)) return value;
    return plainValue(
      text,
      [...this.#outer, this.#frame].map(({ key }) => key),
    );
  }

  #put(value: unknown): void {
    const frame = this.#frame;
    const { key } = frame;
    if (key === undefined) {
      (frame.value as unknown[]).push(value);
      return;
    }
    const record = frame.value as Record<string, unknown>;
    if (key === '<<' && this.#outline.merges.has(frame.child)) this.#merge(value);
    else {
      if (Object.hasOwn(record, key)) this.#noteDuplicate(key, [record[key], value]);
      setOwn(record, key, value);
    }
    frame.key = undefined;
  }

  #merge(value: unknown): void {
    const sources: unknown[] = Array.isArray(value) ? value : [value];
    if (!sources.every(isRecord)) {
      throw new Flaw(
        'the merge key << takes a map or a list of maps. Point it at one, or quote it.',
        this.#outline.offsetOf(this.#frame.child),
      );
    }
    for (const source of sources) (this.#frame.sources ??= []).push(source);
  }

  #noteDuplicate(key: string, values: [unknown, unknown]): void {
    const { entry, child } = this.#frame;
    if (this.#duplicates.length > MAX_DUPLICATE_KEYS) return;
    const outline = this.#outline;
    const isEarlier = (other: number): boolean => other < child && outline.keyOf(other) === key;
    const frames = [...this.#outer, this.#frame].slice(1);
    this.#duplicates.push({
      path: frames.map((frame) => frame.key ?? String(frame.value.length)),
      entry: child,
      earlier: () => outline.childrenOf(entry).findLast(isEarlier) ?? child,
      values: () => values,
    });
  }
}

function frameOf(
  entry: number,
  value: Frame['value'],
  anchored: Frame['anchored'],
  deepest: number,
): Frame {
  const isList = Array.isArray(value);
  return { entry, value, isList, anchored, key: undefined, child: -1, deepest, sources: undefined };
}

/** A map's own keys win over merged ones, and an earlier source over a later one. */
function mergeInto(record: Record<string, unknown>, sources: Record<string, unknown>[]): void {
  for (const source of sources) {
    for (const key of Object.keys(source)) {
      if (!Object.hasOwn(record, key)) setOwn(record, key, source[key]);
    }
  }
}
