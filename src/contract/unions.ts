import { append } from '../text/append.ts';
import { canonical } from '../text/json.ts';
import { dereference, nameOf, referenceChain } from './references.ts';
import { propertyOf } from './members.ts';
import type { Discriminator, Schema } from './schema.ts';
import { perShape, shapeOf, type Shape } from './shape.ts';
import { syntheticSchema } from './synthetic-schema.ts';
import { NULL } from './type-set.ts';

export interface Union {
  /** Names it in `Shape.settled`. */
  readonly key: string;
  readonly holder: Schema;
  readonly keyword: 'oneOf' | 'anyOf' | 'discriminator';
  readonly branches: readonly Schema[];
  /** The property whose value selects the branch. */
  readonly tag: string | undefined;
  /** For each branch that the discriminator can select, a schema that admits only its tags. */
  readonly tagSchemas: ReadonlyMap<Schema, Schema>;
  readonly branchesByTag: ReadonlyMap<string, readonly Schema[]>;
}

const known = new WeakMap<Schema, readonly Union[]>();

/** The unions that one schema's own keywords make. */
export function ownUnions(holder: Schema): readonly Union[] {
  const { oneOf, anyOf, discriminator } = holder.keywords;
  if (!oneOf && !anyOf && !discriminator) return [];
  let unions = known.get(holder);
  if (!unions) {
    const subtypes = discriminator?.subtypes.length ? discriminator.subtypes : undefined;
    unions = [
      ...(oneOf ? [readUnion(holder, 'oneOf', oneOf, discriminator)] : []),
      ...(anyOf ? [readUnion(holder, 'anyOf', anyOf, oneOf ? undefined : discriminator)] : []),
      ...(subtypes ? [readUnion(holder, 'discriminator', subtypes, discriminator)] : []),
    ];
    known.set(holder, unions);
  }
  return unions;
}

/** All unions that bear on the shape. A subtype has already made its parent's choice. */
export const unionsOf = perShape((shape): readonly Union[] =>
  shape.parts
    .flatMap(ownUnions)
    .filter((union) => shape.settled.has(union.key) || !isMadeBySubtype(union, shape))
    .filter(
      (union, at, all) =>
        shape.settled.has(union.key) || !all.slice(0, at).some((other) => isCopy(union, other)),
    ),
);

/** Two `allOf` members may each hold a copy of one union, which is still one choice. */
function isCopy(union: Union, other: Union): boolean {
  return (
    union.keyword === other.keyword &&
    (union.tag ?? other.tag) === undefined &&
    union.branches.length === other.branches.length &&
    union.branches.every((branch, at) => other.branches[at]?.isTwinOf(branch))
  );
}

export function openUnionsOf(shape: Shape): readonly Union[] {
  if (shape.settled.size === 0) return unionsOf(shape);
  return unionsOf(shape).filter(({ key }) => !shape.settled.has(key));
}

export function isNullBranch(branch: Schema): boolean {
  return shapeOf(branch).types === NULL;
}

/** A `oneOf` with a branch that says "or null" accepts null, even if another branch does too. */
export function namesNull(branch: Schema): boolean {
  const parts = new Set(shapeOf(branch).parts);
  for (const { keywords } of parts) {
    if (keywords.orNull || keywords.type?.includes('null') || keywords.enum?.includes(null))
      return true;
    for (const inner of [...(keywords.anyOf ?? []), ...(keywords.oneOf ?? [])])
      for (const part of shapeOf(inner).parts) parts.add(part);
  }
  return false;
}

const LEAST_INDEXED = 16;
const listings = new WeakMap<Union, Map<string | undefined, Schema[]>>();

/** The branches that could accept a value. A long list of constants is looked up, not searched. */
export function candidateBranches(union: Union, value: unknown): readonly Schema[] {
  if (union.branches.length < LEAST_INDEXED || value === null) return union.branches;
  let index = listings.get(union);
  if (!index) {
    listings.set(union, (index = new Map<string | undefined, Schema[]>()));
    for (const branch of union.branches) {
      for (const key of shapeOf(branch).values?.keys() ?? [undefined]) append(index, key, branch);
    }
  }
  if (index.size === 1 && index.has(undefined)) return union.branches;
  return [...(index.get(canonical(value)) ?? []), ...(index.get(undefined) ?? [])];
}

const extenders = new WeakMap<Union, ReadonlySet<Schema>>();

/** The branches that include the union's own schema, as `Cat` does with `allOf: [Pet]`. */
export function extendersOf(union: Union): ReadonlySet<Schema> {
  let found = extenders.get(union);
  if (!found) {
    const extending = union.branches
      .map(dereference)
      .filter((branch) => branch !== union.holder && shapeOf(branch).parts.includes(union.holder));
    extenders.set(union, (found = new Set(extending)));
  }
  return found;
}

function isMadeBySubtype(union: Union, shape: Shape): boolean {
  return shape.parts[0] !== union.holder && shape.parts.some((p) => extendersOf(union).has(p));
}

function readUnion(
  holder: Schema,
  keyword: Union['keyword'],
  branches: readonly Schema[],
  discriminator: Discriminator | undefined,
): Union {
  const tagSchemas = new Map<Schema, Schema>();
  const branchesByTag = new Map<string, Schema[]>();
  for (const branch of branches) {
    const values = discriminator && tagValuesOf(branch, discriminator);
    if (!values) continue;
    tagSchemas.set(branch, tagSchema(discriminator.property, values, holder));
    for (const value of values) {
      append(branchesByTag, value, branch);
    }
  }
  const tag = tagSchemas.size > 0 ? discriminator?.property : undefined;
  const key = `${holder.id}:${keyword}`;
  return { key, holder, keyword, branches, tag, tagSchemas, branchesByTag };
}

/** The mapping decides; then the branch's name, where its own `enum` allows that; then the `enum`. */
function tagValuesOf(branch: Schema, discriminator: Discriminator): readonly string[] | undefined {
  const listed = propertyOf(shapeOf(branch), discriminator.property).values;
  const own = listed && [...listed.values()].filter((value) => typeof value === 'string');
  const mapped = referenceChain(branch).flatMap((link) => discriminator.mapping.get(link) ?? []);
  if (mapped.length > 0) return mapped;
  const name = nameOf(branch);
  if (name !== undefined && (!own || own.includes(name))) return [name];
  return own?.length ? own : undefined;
}

/** The shape once a union has taken one of its branches. */
export function choose(shape: Shape, union: Union, branch: Schema): Shape {
  const tagged = union.tagSchemas.get(branch);
  return shape.and(tagged ? [branch, tagged] : [branch], [union.key]);
}

/** A schema that limits one property to the given values, placed at `holder`. */
export function tagSchema(name: string, values: readonly unknown[], holder: Schema): Schema {
  const place = { origin: holder.origin, label: `${holder.label}.${name}` };
  const properties = new Map([[name, syntheticSchema({ enum: values }, place)]]);
  return syntheticSchema({ properties }, holder);
}
