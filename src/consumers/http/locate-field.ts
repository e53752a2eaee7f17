import type { Schema } from '../../contract/schema.ts';
import { splitPath } from '../split-path.ts';
import { SchemaView } from './schema-view.ts';

/** For each schema, the fields that a search has shown to be nowhere inside it. */
const lacking = new WeakMap<Schema, Set<string>>();

/**
 * The paths, from the top of a body, that a registry's field means; none where the schema has no
 * such field. Lists take no key. A field that does not start at the top means the nearest that has
 * its name, or whose schema has, as in `Order.note`.
 */
export function locateField(field: string, top: SchemaView): string[][] {
  const keys = splitPath(field);
  const view = top.withItems();
  const direct = view.declares(field) ? [field] : resolve(keys, view);
  // An open object has every key, which must not hide a declared field further in.
  const [first] = direct ?? [];
  if (direct && (first === undefined || view.declares(first))) return [direct];
  return [...(direct ? [direct] : []), ...nearest(field, keys, view)];
}

function nearest(field: string, keys: readonly string[], top: SchemaView): string[][] {
  const searched = new Set<Schema>();
  const isNew = (schema: Schema): boolean =>
    !searched.has(schema) && !lacking.get(schema)?.has(field);
  let level = [{ path: [] as string[], schemas: top.schemas }];
  while (level.length > 0) {
    const found = level.flatMap(({ path, schemas }) => {
      const rest = startingIn(schemas, keys);
      return rest ? [[...path, ...rest]] : [];
    });
    if (found.length > 0) return found;
    level = level.flatMap(({ path, schemas }) =>
      schemas.filter(isNew).flatMap((schema) => {
        searched.add(schema);
        return partsOf(schema).map(([key, inner]) => ({ path: [...path, key], schemas: inner }));
      }),
    );
  }
  for (const schema of searched) lacking.set(schema, (lacking.get(schema) ?? new Set()).add(field));
  return [];
}

function startingIn(schemas: readonly Schema[], keys: readonly string[]): string[] | undefined {
  const [first = '', ...rest] = keys;
  const named = schemas.filter(({ name }) => name === first);
  const inNamed = named.length > 0 ? resolve(rest, new SchemaView(named).withItems()) : undefined;
  const isDeclared = schemas.some(({ keywords }) => keywords.properties?.has(first));
  return inNamed ?? (isDeclared ? resolve(keys, new SchemaView(schemas)) : undefined);
}

const parts = new WeakMap<Schema, [key: string, schemas: readonly Schema[]][]>();

function partsOf(schema: Schema): [key: string, schemas: readonly Schema[]][] {
  const known = parts.get(schema);
  if (known) return known;
  const { properties = [], additionalProperties } = schema.keywords;
  const inner = [
    ...properties,
    ...(additionalProperties ? [['*', additionalProperties] as const] : []),
  ];
  parts.set(
    schema,
    inner.map(([key, part]) => [key, new SchemaView([part]).withItems().schemas]),
  );
  return partsOf(schema);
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
