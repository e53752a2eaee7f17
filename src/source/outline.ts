import { pointerKeys } from '../text/pointer.ts';
import { lineIndex } from './line-index.ts';

const [OFFSET, END, LINE, WIDTH] = [0, 1, 2, 3];
const ROOT = 0;

/**
 * Where each value of a document is written. An entry is the root, a member or a list item. Entries
 * are numbered in the order of the text, so those inside one follow it, up to its `end`. They lie
 * in one typed array, which costs the parser next to nothing and the garbage collector nothing.
 */
export class Outline {
  size = 0;
  /** From an alias to the entry that it stands for. */
  readonly aliases = new Map<number, number>();
  /** Entries whose key is `<<`. */
  readonly merges = new Set<number>();
  /** Undefined for a list item. */
  readonly keyOf: (entry: number) => string | undefined;
  readonly #lineAt: ((offset: number) => number) | undefined;
  readonly #deferred = new Map<number, () => void>();
  readonly #members = new Map<number, Map<string, number>>();
  // At 64 bytes or less, V8 needs no separate buffer.
  #cells = new Int32Array(5 * WIDTH);

  /** Without `lineAt`, each entry's line is given as it is added. */
  constructor(keyOf: Outline['keyOf'], lineAt?: (offset: number) => number) {
    this.keyOf = keyOf;
    this.#lineAt = lineAt;
  }

  /** `offset` is that of the entry's key, or of the item. */
  add(offset: number, line = 0): number {
    const at = this.size * WIDTH;
    if (at === this.#cells.length) {
      const cells = new Int32Array(at * 4);
      cells.set(this.#cells);
      this.#cells = cells;
    }
    this.#cells[at + OFFSET] = offset;
    this.#cells[at + END] = this.size + 1;
    this.#cells[at + LINE] = line;
    return this.size++;
  }

  /** Puts all that was added since the entry inside it. */
  close(entry: number): void {
    this.#cells[entry * WIDTH + END] = this.size;
  }

  /** Leaves out what is inside an entry until it is asked for. Then `add` adds its value anew. */
  defer(entry: number, add: () => void): void {
    this.#deferred.set(entry, add);
  }

  offsetOf(entry: number): number {
    return this.#cells[entry * WIDTH + OFFSET] ?? 0;
  }

  lineOf(entry: number): number {
    return this.#lineAt?.(this.offsetOf(entry)) ?? this.#cells[entry * WIDTH + LINE] ?? 1;
  }

  childrenOf(entry: number): number[] {
    const children: number[] = [];
    const end = this.endOf(entry);
    for (let child = entry + 1; child < end; child = this.endOf(child)) children.push(child);
    return children;
  }

  /** The entry that a pointer names, or else its nearest ancestor. */
  find(pointer: string): number {
    let entry = ROOT;
    for (const key of pointerKeys(pointer)) {
      const member = this.#membersOf(entry).get(key);
      if (member === undefined) break;
      entry = member;
    }
    return entry;
  }

  /** The first entry that is not inside it. */
  endOf(entry: number): number {
    return this.#cells[entry * WIDTH + END] ?? this.size;
  }

  #membersOf(written: number): Map<string, number> {
    const add = this.#deferred.get(written);
    if (add && !this.aliases.has(written)) {
      this.aliases.set(written, this.size);
      add();
    }
    const entry = this.aliases.get(written) ?? written;
    const known = this.#members.get(entry);
    if (known) return known;
    const members = new Map<string, number>();
    this.childrenOf(entry).forEach((child, index) => {
      if (!this.merges.has(child)) members.set(this.keyOf(child) ?? String(index), child);
      else
        for (const [key, from] of this.#merged(child))
          if (!members.has(key)) members.set(key, from);
    });
    this.#members.set(entry, members);
    return members;
  }

  #merged(merge: number): [string, number][] {
    const children = this.childrenOf(this.aliases.get(merge) ?? merge);
    const isList = children.some((child) => this.keyOf(child) === undefined);
    return (isList ? children : [merge]).flatMap((source) => [...this.#membersOf(source)]);
  }
}

/** For a parser that lists each entry's key as it goes. */
export function outlineOver(keys: readonly (string | undefined)[], text: string): Outline {
  let lineAt: ((offset: number) => number) | undefined;
  return new Outline(
    (entry) => keys[entry],
    (offset) => (lineAt ??= lineIndex(text))(offset),
  );
}
