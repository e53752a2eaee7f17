import { NO_MARKS, type Marks, type Origin } from '../contract/origin.ts';
import type { Schema } from '../contract/schema.ts';
import { GateError } from '../errors/gate-error.ts';
import type { Document } from '../source/document.ts';
import { canonical, isRecord, own } from '../text/json.ts';
import { escapeToken } from '../text/pointer.ts';
import type { Naming } from './label.ts';

export const NOTE_KEYS = ['x-vibeflow-migration', 'x-migration'] as const;

const MARK_KEYS = new Set([
  ...NOTE_KEYS,
  'deprecated',
  'x-deprecated',
  'x-sunset',
  'x-stability-level',
]);

/** `3.1` also stands for 3.2, whose schemas mean the same. */
export type Dialect = '2.0' | '3.0' | '3.1';

/** What the files of one spec share. */
export interface SpecContext {
  readonly dialect: Dialect;
  readonly rootFile: string;
  /** Whether some schema has an `$id`, so that a `$ref` can mean different things in one file. */
  readonly hasIds: boolean;
  /** Where a reference written at `from` leads. Throws where it leads nowhere. */
  resolve(from: Node, reference: string): Node;
  /** The schemas with that `$dynamicAnchor`. */
  dynamicAnchors(name: string): readonly Node[];
}

export class SpecFile {
  readonly document: Document;
  readonly spec: SpecContext;
  readonly root: Node;
  /** The references of this file that were followed, outside any `$id`. */
  readonly targets = new Map<string, Node>();

  constructor(document: Document, spec: SpecContext) {
    this.document = document;
    this.spec = spec;
    this.root = new Node(this, undefined, '', document.value);
  }
}

/** A place in a file, with its value. Each place is one object, made when first asked for. */
export class Node implements Origin {
  readonly source: SpecFile;
  readonly parent: Node | undefined;
  readonly key: string;
  readonly value: unknown;
  /** What schema-node.ts and label.ts made of it. */
  schema: Schema | undefined;
  naming: Naming | undefined;
  private children: Map<string, Node> | undefined;
  private knownEnd: Node | undefined;
  private knownPointer: string | undefined;
  private knownMarks: Marks | undefined;

  constructor(source: SpecFile, parent: Node | undefined, key: string, value: unknown) {
    this.source = source;
    this.parent = parent;
    this.key = key;
    this.value = value;
  }

  get file(): string {
    return this.source.document.file;
  }

  get pointer(): string {
    this.knownPointer ??= this.parent ? `${this.parent.pointer}/${escapeToken(this.key)}` : '';
    return this.knownPointer;
  }

  get marks(): Marks {
    const isTop = !this.parent && this.file === this.source.spec.rootFile;
    return (this.knownMarks ??= isTop || !isRecord(this.value) ? NO_MARKS : readMarks(this.value));
  }

  findLine(): number | undefined {
    return this.source.document.lines([this.pointer]).get(this.pointer);
  }

  error(causeAndCure: string): GateError {
    return new GateError(causeAndCure, { file: this.file, line: this.findLine() });
  }

  /** The `$ref` written here. */
  get reference(): string | undefined {
    return isRecord(this.value) && typeof this.value.$ref === 'string'
      ? this.value.$ref
      : undefined;
  }

  /** The value under a key or index, as it is written. */
  child(key: string): Node | undefined {
    let child = this.children?.get(key);
    if (child || typeof this.value !== 'object' || this.value === null) return child;
    const value = own(this.value as Record<string, unknown>, key);
    if (value === undefined) return undefined;
    (this.children ??= new Map()).set(key, (child = new Node(this.source, this, key, value)));
    return child;
  }

  /** Where the `$ref` written here leads. */
  next(): Node | undefined {
    const { reference } = this;
    return reference === undefined ? undefined : this.source.spec.resolve(this, reference);
  }

  /** This node, then each that its `$ref` leads to in turn. */
  chain(): Node[] {
    const chain: Node[] = [this];
    if (this.resolved() === this) return chain;
    for (let next = this.next(); next; next = next.next()) chain.push(next);
    return chain;
  }

  /** The end of the chain. Throws where it has none. */
  resolved(): Node {
    if (this.reference === undefined) return this;
    const passed = new Set<Node>([this]);
    let end = this.knownEnd;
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
    return Object.keys(this.value).flatMap((name) => this.child(name) ?? []);
  }

  /** The items of the list under a key, each as it is written. */
  list(key: string): Node[] {
    const node = this.get(key);
    if (!node) return [];
    if (!Array.isArray(node.value)) throw node.error(wrongKind(key, 'a list', node.value));
    return node.value.flatMap((_, index) => node.child(String(index)) ?? []);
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

function readMarks(value: Record<string, unknown>): Marks {
  if (!Object.keys(value).some((key) => MARK_KEYS.has(key))) return NO_MARKS;
  const marks: { -readonly [K in keyof Marks]: Marks[K] } = {};
  const notes = NOTE_KEYS.map((key) => value[key]).filter((note) => typeof note === 'string');
  if (notes.length > 0) marks.note = notes.join('\n');
  if (flagOf(value.deprecated ?? value['x-deprecated'])) marks.deprecated = true;
  const [sunset, stability] = [value['x-sunset'], value['x-stability-level']];
  if (sunset !== undefined && sunset !== null) marks.sunset = textOf(sunset) ?? 'unreadable';
  if (typeof stability === 'string') marks.stability = stability;
  return Object.keys(marks).length > 0 ? marks : NO_MARKS;
}
