import { append } from '../text/append.ts';
import type { Discriminator, Schema } from '../contract/schema.ts';
import { isRecord } from '../text/json.ts';
import { asText, textOf, type Node } from './node.ts';
import { SpecFiles } from './spec-files.ts';
import { isComponentName } from './survey.ts';

const children = new WeakMap<SpecFiles, Map<Node, Node[]>>();

export function readDiscriminator(
  node: Node,
  schemaAt: (node: Node) => Schema,
): Discriminator | undefined {
  const { spec } = node.source;
  const written = node.child('discriminator');
  const property = textOf(written?.value) ?? written?.text('propertyName');
  if (!written || property === undefined || !(spec instanceof SpecFiles)) return undefined;

  const mapping = new Map<Schema, string[]>();
  const mapped = new Set<Node>();
  const add = (target: Node, value: string): void => {
    const schema = schemaAt(target.resolved());
    mapping.set(schema, [...(mapping.get(schema) ?? []), value]);
    mapped.add(target.resolved());
  };
  for (const entry of isRecord(written.value) ? written.entries('mapping') : []) {
    const name = asText(entry.value);
    const target = isComponentName(name) ? componentsOf(spec)?.child(name) : spec.find(entry, name);
    if (typeof target === 'object') add(target, entry.key);
  }
  if (node.child('oneOf') || node.child('anyOf')) return { property, mapping, subtypes: [] };

  const descendants = new Set([node]);
  for (const parent of descendants) {
    for (const child of childrenOf(spec).get(parent) ?? []) descendants.add(child);
  }
  descendants.delete(node);
  for (const child of descendants) {
    const value = child.text('x-discriminator-value') ?? child.text('x-ms-discriminator-value');
    if (value !== undefined) add(child, value);
  }
  return { property, mapping, subtypes: [...new Set([...mapped, ...descendants])].map(schemaAt) };
}

export function componentsOf({ root }: SpecFiles): Node | undefined {
  return root.get('components')?.get('schemas') ?? root.get('definitions');
}

/** For each schema, the named schemas whose `allOf` refers to it. */
function childrenOf(spec: SpecFiles): ReadonlyMap<Node, readonly Node[]> {
  let index = children.get(spec);
  if (index) return index;
  children.set(spec, (index = new Map<Node, Node[]>()));
  for (const child of spec.survey.composed) {
    for (const member of Array.isArray(child.child('allOf')?.value) ? child.list('allOf') : []) {
      const found = member.reference === undefined ? '' : spec.find(member, member.reference);
      if (typeof found !== 'string') append(index, found.resolved(), child);
    }
  }
  return index;
}
