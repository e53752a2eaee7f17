import type { Element, Example, Wording } from '../contract/http.ts';
import { isRecord, setOwn, toJson } from '../text/json.ts';
import type { Node, SpecFile } from './node.ts';

const WORDING_KEYS = [
  'title',
  'summary',
  'description',
  'externalDocs',
  'tags',
  '$comment',
  'example',
  'examples',
];
export const NO_WORDING: Wording = new Map();

/** The wording of an element. What stands beside a `$ref` overrides what it leads to. */
export function wordingOf(chain: readonly Node[], keys: readonly string[] = WORDING_KEYS): Wording {
  let wording: Map<string, Phrase> | undefined;
  for (let at = chain.length - 1; at >= 0; at--) {
    const node = chain[at];
    if (!isRecord(node?.value)) continue;
    const written = Object.keys(node.value).filter((key) => keys.includes(key));
    if (written.length > 1) written.sort((a, b) => keys.indexOf(a) - keys.indexOf(b));
    for (const key of written) (wording ??= new Map()).set(key, new Phrase(node, key));
  }
  return wording ?? NO_WORDING;
}

class Phrase {
  readonly value: unknown;
  readonly #holder: Node;
  readonly #key: string;

  constructor(holder: Node, key: string) {
    this.#holder = holder;
    this.#key = key;
    const written = (holder.value as Record<string, unknown>)[key];
    this.value = key === 'example' ? written : expand(written, holder.source, 3);
  }

  get origin(): Node {
    return this.#holder.child(this.#key) ?? this.#holder;
  }
}

/** The value with the references near its top followed. Wording never stops a run. */
function expand(value: unknown, source: SpecFile, depth: number): unknown {
  if (depth === 0 || typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => expand(item, source, depth - 1));
  const map = value as Record<string, unknown>;
  const target = source.targets.get(map.$ref as string);
  if (target) return expand(target.value, target.source, depth - 1);
  const expanded = {};
  for (const key in map)
    setOwn(expanded, key, expand(map[key], source, key === 'value' ? 0 : depth - 1));
  return expanded;
}

/** An element that may be written in place or behind references. */
export class ReadElement implements Element {
  readonly origin: Node;
  readonly origins: readonly Node[];

  constructor(written: Node) {
    this.origins = written.chain();
    this.origin = this.origins.at(-1) ?? written;
  }

  get wording(): Wording {
    return wordingOf(this.origins);
  }
}

export function examplesOf(holder: Node): Example[] {
  const single = holder.child('example') ?? holder.child('x-example');
  const named = isRecord(holder.child('examples')?.value) ? holder.entries('examples') : [];
  return [
    ...(single ? [{ name: undefined, value: toJson(single.value) }] : []),
    ...named.flatMap((entry) => {
      const example = entry.resolved();
      const value = example.child('dataValue') ?? example.child('value');
      return value ? [{ name: entry.key, value: toJson(value.value) }] : [];
    }),
  ];
}
