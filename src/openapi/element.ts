import type { Element, Example, Wording } from '../contract/http.ts';
import { isRecord, toJson } from '../text/json.ts';
import type { Node } from './node.ts';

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
  let wording: Map<string, { value: unknown; origin: Node }> | undefined;
  for (const node of chain.toReversed()) {
    if (!isRecord(node.value)) continue;
    for (const key of keys) {
      const origin = node.value[key] === undefined ? undefined : node.child(key);
      if (origin)
        (wording ??= new Map()).set(key, {
          value: expand(origin, key === 'example' ? 0 : 3),
          origin,
        });
    }
  }
  return wording ?? NO_WORDING;
}

/** The value with the references near its top followed. Wording never stops a run. */
function expand(node: Node, depth: number): unknown {
  const target = node.reference === undefined ? undefined : node.source.targets.get(node.reference);
  if (depth === 0 || typeof node.value !== 'object' || node.value === null) return node.value;
  if (target) return expand(target, depth - 1);
  const expandKey = (key: string): unknown => {
    const child = node.child(key);
    return child && expand(child, key === 'value' ? 0 : depth - 1);
  };
  const keys = Object.keys(node.value);
  if (Array.isArray(node.value)) return keys.map(expandKey);
  return Object.fromEntries(keys.map((key) => [key, expandKey(key)]));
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
