import type { Schema } from '../../contract/schema.ts';
import { splitPath } from '../split-path.ts';
import type { SchemaView } from './schema-view.ts';

/**
 * The paths, from the top of a body, that a registry's field means; none where the schema has no
 * such field. Lists take no key. A field that does not start at the top is looked for further in,
 * by its own name or by that of its schema, as in `Order.note`.
 */
export function locateField(field: string, top: SchemaView): string[][] {
  const keys = splitPath(field);
  const direct = resolve(keys, top.withItems()) ?? resolve([field], top.withItems());
  if (direct) return [direct];

  const found: string[][] = [];
  const seen = new Set<Schema>();
  const queue = [{ path: [] as string[], view: top.withItems() }];
  for (const { path, view } of queue) {
    const isNamed = view.schemas.some(({ name }) => name !== undefined && name === keys[0]);
    const rest = isNamed ? resolve(keys.slice(1), view) : undefined;
    const here = rest ?? (view.declares(keys[0] ?? '') ? resolve(keys, view) : undefined);
    if (here) found.push([...path, ...here]);
    const fresh = view.schemas.filter((schema) => !seen.has(schema));
    if (!fresh.some(({ keywords }) => keywords.properties ?? keywords.additionalProperties))
      continue;
    fresh.forEach((schema) => seen.add(schema));
    for (const name of view.propertyNames()) {
      queue.push({ path: [...path, name], view: view.property(name).withItems() });
    }
    queue.push({ path: [...path, '*'], view: view.otherProperties().withItems() });
  }
  return found;
}

/** The keys without their indices, if each is a property that the schema has or may have. */
function resolve(keys: readonly string[], top: SchemaView): string[] | undefined {
  const path: string[] = [];
  let view = top;
  for (const key of keys) {
    const isList = view.items().schemas.length > 0;
    if (isList && /^(\*|\d+)$/.test(key) && !view.declares(key)) continue;
    if (key === '*') return path;
    const isMap = view.otherProperties().schemas.some(({ keywords }) => !keywords.never);
    const isFree = path.length > 0 && view.propertyNames().length === 0;
    if (!view.declares(key) && !isMap && !isFree) return undefined;
    path.push(key);
    view = view.property(key).withItems();
  }
  return path;
}
