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

/** A node as it is written: no alias is expanded, and no key has replaced an equal one. */
export class YamlNode {
  readonly kind: (typeof KINDS)[number] | 'alias';
  /** A scalar's text, an alias's name, a list of nodes, or a map from a key's id to a node. */
  readonly content: unknown;
  readonly offset: number;
  tag: string | null = null;
  anchor: string | null = null;
  readonly #keys: YamlNode[];

  constructor(kind: YamlNode['kind'], content: unknown, offset: number, keys: YamlNode[]) {
    this.kind = kind;
    this.content = content;
    this.offset = offset;
    this.#keys = keys;
  }

  /** js-yaml stores a pair under the text of its key, so each key gives a new id as its text. */
  toString(): string {
    return String(this.#keys.push(this) - 1);
  }

  /** js-yaml would not ask a plain object for its text. */
  get [Symbol.toStringTag](): string {
    return 'YamlNode';
  }
}

export interface Composed {
  readonly documents: readonly YamlNode[];
  /** By the ids under which the maps hold their values. */
  readonly keys: readonly YamlNode[];
}

/**
 * Parses with js-yaml, which gives values but no positions. Its listener swaps each value for a
 * node as it is completed, so the library alone decides what belongs to which list or key.
 */
export function compose(text: string): Composed {
  const keys: YamlNode[] = [];
  const starts: number[] = [];
  const listener = (event: 'open' | 'close', state: LoaderState): void => {
    if (event === 'open') return void starts.push(state.position);
    const node = nodeAt(starts.pop() ?? 0, state, keys);
    node.tag = state.tag ?? node.tag;
    node.anchor = state.anchor ?? node.anchor;
    state.result = node;
  };
  // The parser counts a scalar, and a look-ahead for a key, as levels.
  const options = { schema: AS_WRITTEN, listener, maxDepth: MAX_DEPTH + 3 };
  return { documents: loadAll(text, null, options as unknown as LoadOptions) as YamlNode[], keys };
}

function nodeAt(start: number, state: LoaderState, keys: YamlNode[]): YamlNode {
  const { input, position, kind, result } = state;
  // What js-yaml first tried to read as a key is completed twice.
  if (kind !== null && result instanceof YamlNode) return result;
  BEFORE_CONTENT.lastIndex = start;
  if (input.charCodeAt(start) <= AMPERSAND) BEFORE_CONTENT.test(input);
  const offset = (ALIAS.lastIndex = BEFORE_CONTENT.lastIndex);
  if (kind !== null) return new YamlNode(kind, result, offset, keys);
  const alias = offset < position ? ALIAS.exec(input)?.[1] : undefined;
  if (alias !== undefined) return new YamlNode('alias', alias, offset, keys);
  return new YamlNode('scalar', null, start, keys);
}
