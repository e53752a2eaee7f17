import { FAILSAFE_SCHEMA, type LoadOptions, loadAll, Type } from 'js-yaml';
import { MAX_DEPTH } from '../limits.ts';

/** What js-yaml shows its listener, beyond the fields that its typings name. */
interface LoaderState {
  readonly input: string;
  readonly position: number;
  readonly kind: 'scalar' | 'sequence' | 'mapping' | null;
  /** `?` for a plain scalar. */
  readonly tag: string | null;
  readonly anchor: string | null;
  result: unknown;
}

const KINDS = ['scalar', 'sequence', 'mapping'] as const;
/** Every scalar stays text and every tag is let through: their meaning is ValueBuilder's job. */
const AS_WRITTEN = FAILSAFE_SCHEMA.extend(
  KINDS.flatMap((kind) => [
    new Type('', { kind, multi: true }),
    ...['str', 'seq', 'map'].map((name) => new Type(`tag:yaml.org,2002:${name}`, { kind })),
  ]),
);
const AMPERSAND = 0x26;
/** Space, comments, an anchor and a tag. None starts with a character above `&`. */
const BEFORE_CONTENT = /(?:[ \t\r\n]+|#[^\r\n]*|[&!][^ \t\r\n,[\]{}]*)*/y;
const ALIAS = /\*([^ \t\r\n,[\]{}]+)/y;

/** The ids of a map's keys, by their position. With so few names, V8 keeps the maps compact. */
const SHORT_IDS = Array.from({ length: 16 }, (_, position) => `key${position}`);
const idAt = (position: number): string => SHORT_IDS[position] ?? String(position);

/** An empty key or value may have no node. */
export type Child = YamlNode | null;
type Pairs = Record<string, Child | undefined>;

/** The keys that js-yaml has stored in the nodes that it is still reading. */
interface OpenKeys {
  readonly stack: YamlNode[];
  /** Where those of the innermost node start. */
  base: number;
}

/** A node as it is written: no alias is expanded, and no key has replaced an equal one. */
export class YamlNode {
  readonly kind: (typeof KINDS)[number] | 'alias';
  /** A scalar's text, an alias's name, a list's items, or a map's keys and values in turn. */
  readonly content: string | null | readonly Child[];
  readonly offset: number;
  tag: string | null = null;
  anchor: string | null = null;
  readonly #keys: OpenKeys;

  constructor(
    kind: YamlNode['kind'],
    content: YamlNode['content'],
    offset: number,
    keys: OpenKeys,
  ) {
    this.kind = kind;
    this.content = content;
    this.offset = offset;
    this.#keys = keys;
  }

  /** js-yaml stores a pair under the text of its key, so each key gives a new id as its text. */
  toString(): string {
    return idAt(this.#keys.stack.push(this) - 1 - this.#keys.base);
  }

  /** js-yaml would not ask a plain object for its text. */
  get [Symbol.toStringTag](): string {
    return 'YamlNode';
  }
}

/**
 * Parses with js-yaml, which gives values but no positions. Its listener swaps each value for a
 * node as it is completed, so the library alone decides what belongs to which list or key.
 */
export function compose(text: string): YamlNode[] {
  const keys: OpenKeys = { stack: [], base: 0 };
  const [starts, bases]: [number[], number[]] = [[], []];
  const listener = (event: 'open' | 'close', state: LoaderState): void => {
    if (event === 'open') {
      starts.push(state.position);
      bases.push(keys.base);
      keys.base = keys.stack.length;
      return;
    }
    const node = nodeAt(starts.pop() ?? 0, state, keys);
    while (keys.stack.length > keys.base) keys.stack.pop();
    keys.base = bases.pop() ?? 0;
    node.tag = state.tag ?? node.tag;
    node.anchor = state.anchor ?? node.anchor;
    state.result = node;
  };
  // The parser counts a scalar, and a look-ahead for a key, as levels.
  const options = { schema: AS_WRITTEN, listener, maxDepth: MAX_DEPTH + 3 };
  return loadAll(text, null, options as unknown as LoadOptions) as YamlNode[];
}

function nodeAt(start: number, state: LoaderState, keys: OpenKeys): YamlNode {
  const { input, position, kind, result } = state;
  // What js-yaml first tried to read as a key is completed twice.
  if (kind !== null && result instanceof YamlNode) return result;
  const offset = input.charCodeAt(start) <= AMPERSAND ? contentAfter(start, input) : start;
  if (kind === 'scalar') return new YamlNode(kind, result as string, offset, keys);
  if (kind === 'mapping') return new YamlNode(kind, pairsOf(result as Pairs, keys), offset, keys);
  if (kind === 'sequence')
    return new YamlNode(kind, itemsOf(result as Child[], offset, keys), offset, keys);
  ALIAS.lastIndex = offset;
  const alias = offset < position ? ALIAS.exec(input)?.[1] : undefined;
  if (alias !== undefined) return new YamlNode('alias', alias, offset, keys);
  return new YamlNode('scalar', null, start, keys);
}

function contentAfter(start: number, input: string): number {
  BEFORE_CONTENT.lastIndex = start;
  BEFORE_CONTENT.test(input);
  return BEFORE_CONTENT.lastIndex;
}

function pairsOf(pairs: Pairs, { stack, base }: OpenKeys): Child[] {
  // Of its exact size, as there are many, and an array that grows takes room for seventeen.
  const children = new Array<Child>(2 * (stack.length - base));
  for (let position = 0; base + position < stack.length; position++) {
    children[2 * position] = stack[base + position] ?? null;
    children[2 * position + 1] = pairs[idAt(position)] ?? null;
  }
  return pairs.null === undefined ? children : [...children, null, pairs.null];
}

/** `[a: b]` holds a map that js-yaml makes no node of. */
function itemsOf(items: readonly (Child | Pairs)[], offset: number, keys: OpenKeys): Child[] {
  let next = keys.base;
  return items.map((item) => {
    if (item === null || item instanceof YamlNode) return item;
    const key = 'null' in item ? null : (keys.stack[next++] ?? null);
    return new YamlNode(
      'mapping',
      [key, Object.values(item)[0] ?? null],
      key?.offset ?? offset,
      keys,
    );
  });
}
