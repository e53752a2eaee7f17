import { NO_MARKS, type Marks, type Origin } from '../contract/origin.ts';
import type { Schema } from '../contract/schema.ts';
import { GateError } from '../errors/gate-error.ts';
import type { Document } from '../source/document.ts';
import { canonical, isRecord, own } from '../text/json.ts';
import { escapeToken } from '../text/pointer.ts';
import type { Naming } from './label.ts';

export const NOTE_KEYS = ['x-vibeflow-migration', 'x-migration'] as const;

const MOST_CHAINED = 6;

/** `3.1` also stands for 3.2, whose schemas mean the same. */
export type Dialect = '2.0' | '3.0' | '3.1';

/** What the files of one spec share. */
export interface SpecContext {
  readonly dialect: Dialect;
  readonly rootFile: string;
  /** Whether some schema has an `$id`, so that a `$ref` can mean different things in one file. */
  readonly hasIds: boolean;
  readonly skipIdentical: boolean;
  /** Where a reference written at `from` leads. Throws where it leads nowhere. */
  resolve(from: Node, reference: string): Node;
  /** The schemas with that `$dynamicAnchor`. */
  dynamicAnchors(name: string): readonly Node[];
}

export class SpecFile {
  readonly document: Document;
  readonly spec: SpecContext;
  readonly root: Node;
  /** Whether what stands beside a `$ref` counts. A 3.0 spec can refer into one that is 3.1. */
  readonly readsSiblings: boolean;
  /** The references of this file that were followed, outside any `$id`. */
  readonly targets = new Map<string, Node>();

  constructor(document: Document, spec: SpecContext) {
    this.document = document;
    this.spec = spec;
    this.root = new Node(this, undefined, '', document.value);
    const version = isRecord(document.value) ? textOf(document.value.openapi) : undefined;
    this.readsSiblings = spec.dialect === '3.1' || /^3\.[12]/.test(version ?? '');
  }
}

/** A place in a file, with its value. Each place is one object, made when first asked for. */
export class Node implements Origin {
  readonly source: SpecFile;
  readonly parent: Node | undefined;
  readonly key: string;
  readonly value: unknown;
  /** The `$ref` written here. */
  readonly reference: string | undefined;
  /** What schema-node.ts and label.ts made of it. */
  schema: Schema | undefined;
  naming: Naming | undefined;
  /** The children made so far: a few are chained, since a Map for each would double the memory. */
  private lastChild: Node | undefined;
  private readonly earlierSibling: Node | undefined;
  private manyChildren: Map<string, Node> | undefined;
  private knownEnd: Node | undefined;
  private knownPointer: string | undefined;
  private knownMarks: Marks | undefined;

  constructor(source: SpecFile, parent: Node | undefined, key: string, value: unknown) {
    this.source = source;
    this.parent = parent;
    this.key = key;
    this.value = value;
    this.earlierSibling = parent?.lastChild;
    const reference = isRecord(value) && own(value, '$ref');
    this.reference = typeof reference === 'string' ? reference : undefined;
  }

  get file(): string {
    return this.source.document.file;
  }

  get pointer(): string {
    this.knownPointer ??= this.parent ? `${this.parent.pointer}/${escapeToken(this.key)}` : '';
    return this.knownPointer;
  }

  get marks(): Marks {
    if (this.knownMarks) return this.knownMarks;
    const isTop = !this.parent && this.file === this.source.spec.rootFile;
    return (this.knownMarks = isTop || !isRecord(this.value) ? NO_MARKS : readMarks(this.value));
  }

  findLine(): number | undefined {
    return this.source.document.lines([this.pointer]).get(this.pointer);
  }

  error(causeAndCure: string): GateError {
    return new GateError(causeAndCure, { file: this.file, line: this.findLine() });
  }

  /** The value under a key or index, as it is written. */
  child(key: string): Node | undefined {
    if (typeof this.value !== 'object' || this.value === null) return undefined;
    const value = own(this.value as Record<string, unknown>, key);
    if (value === undefined) return undefined;
    let child = this.manyChildren?.get(key);
    if (child) return child;
    let chained = 0;
    for (child = this.lastChild; child; child = child.earlierSibling, chained++)
      if (child.key === key) return child;
    child = new Node(this.source, this, key, value);
    if (chained < MOST_CHAINED) this.lastChild = child;
    else (this.manyChildren ??= new Map()).set(key, child);
    return child;
  }

  /** Where the `$ref` written here leads. */
  next(): Node | undefined {
    const { reference } = this;
    return reference === undefined ? undefined : this.source.spec.resolve(this, reference);
  }

  /** This node, then each that its `$ref` leads to in turn. */
  chain(): Node[] {
    const end = this.resolved();
    if (end === this) return [end];
    const chain: Node[] = [this];
    for (let next = this.next(); next; next = next.next()) chain.push(next);
    return chain;
  }

  /** The end of the chain. Throws where it has none. */
  resolved(): Node {
    if (this.reference === undefined) return this;
    let end = this.knownEnd ?? this.next();
    if (end?.reference === undefined) return (this.knownEnd = end ?? this);
    end = undefined;
    const passed = new Set<Node>([this]);
    for (const link of passed) {
      end ??= link.knownEnd;
      const next = end ? undefined : link.next();
      if (!next) end ??= link;
      else if (passed.size === passed.add(next).size) {
        const quoted = JSON.stringify(link.reference);
        throw (link.child('$ref') ?? link).error(
          `$ref ${quoted} leads back to itself. Point it at a definition.`,
        );
      }
    }
    for (const link of passed) link.knownEnd = end;
    return end ?? this;
  }

  /** What a key holds, after any `$ref`. An empty value counts as absent. */
  get(key: string): Node | undefined {
    const node = this.child(key)?.resolved();
    return node?.value === null ? undefined : node;
  }

  text(key: string): string | undefined {
    return textOf(this.get(key)?.value);
  }

  flag(key: string): boolean | undefined {
    return flagOf(this.child(key)?.value);
  }

  /** The entries of the map under a key, each as it is written. Bundlers keep those beside a `$ref`. */
  entries(key: string): Node[] {
    const map = this.child(key);
    if (map?.reference === undefined) return map?.members() ?? [];
    const written = map
      .chain()
      .toReversed()
      .flatMap((link) => link.members());
    const kept = written.filter((entry) => entry.key !== '$ref' || typeof entry.value !== 'string');
    return [...new Map(kept.map((entry) => [entry.key, entry])).values()];
  }

  members(): Node[] {
    if (this.value === null || (Array.isArray(this.value) && this.value.length === 0)) return [];
    if (!isRecord(this.value)) throw this.error(wrongKind(this.key, 'a map', this.value));
    return this.childrenAt(Object.keys(this.value));
  }

  /** The items of the list under a key, each as it is written. */
  list(key: string): Node[] {
    const node = this.get(key);
    if (!node) return [];
    if (!Array.isArray(node.value)) throw node.error(wrongKind(key, 'a list', node.value));
    return node.childrenAt(node.value.map((_, index) => String(index)));
  }

  private childrenAt(keys: readonly string[]): Node[] {
    return keys.map((key) => this.child(key)).filter((child) => child !== undefined);
  }
}

export function wrongKind(key: string, expected: string, found: unknown): string {
  const kind = Array.isArray(found) ? 'a list' : isRecord(found) ? 'a map' : undefined;
  const actual = kind ?? (found === null ? 'empty' : JSON.stringify(String(found).slice(0, 60)));
  const what = /^\d*$/.test(key) ? 'This entry' : JSON.stringify(key);
  return `${what} must be ${expected}, but is ${actual}. Check its value and its indentation.`;
}

/** A scalar as text: an unquoted `2024` is still a name. */
export function textOf(value: unknown): string | undefined {
  return typeof value === 'object' || value === undefined ? undefined : String(value);
}

/** Any value as text. `String` would throw on a map that has a `toString` key. */
export function asText(value: unknown): string {
  return textOf(value) ?? canonical(value);
}

/** YAML 1.1 tools write booleans as yes and no, and people quote them. */
export function flagOf(value: unknown): boolean | undefined {
  if (typeof value !== 'string') return typeof value === 'boolean' ? value : undefined;
  if (/^(true|yes|on)$/i.test(value)) return true;
  return /^(false|no|off)$/i.test(value) ? false : undefined;
}

function readMarks(raw: Record<string, unknown>): Marks {
  let marks = NO_MARKS;
  for (const key in raw) {
    if (key === 'deprecated' || key.startsWith('x-')) {
      const mark = readMark(raw, key);
      if (mark) marks = { ...marks, ...mark };
    }
  }
  return marks;
}

function readMark(raw: Record<string, unknown>, key: string): Marks | false {
  const value = raw[key];
  switch (key) {
    case NOTE_KEYS[0]:
    case NOTE_KEYS[1]: {
      const notes = NOTE_KEYS.map((each) => raw[each]).filter((note) => typeof note === 'string');
      return notes.length > 0 && { note: notes.join('\n') };
    }
    case 'deprecated':
    case 'x-deprecated':
      return flagOf(raw.deprecated ?? raw['x-deprecated']) === true && { deprecated: true };
    case 'x-sunset':
      return value !== null && { sunset: textOf(value) ?? 'unreadable' };
    default:
      return key === 'x-stability-level' && typeof value === 'string' && { stability: value };
  }
}
