import { canonical } from '../text/json.ts';
import { limitError, LIMITS } from './limits.ts';
import { dereference } from './references.ts';
import type { Keywords, Schema } from './schema.ts';
import { syntheticSchema } from './synthetic-schema.ts';
import { ANY_TYPE, typeOfValue, typeSetOf, type TypeSet } from './type-set.ts';

export type MinKeyword = 'minLength' | 'minItems' | 'minProperties';
export type MaxKeyword = 'maxLength' | 'maxItems' | 'maxProperties';

const NOTHING_SETTLED: ReadonlySet<string> = new Set();
const NO_ROOT = syntheticSchema({});

/** The values that all of the schemas accept. */
export function shapeOf(...schemas: readonly Schema[]): Shape {
  const known = schemas.length === 1 ? schemas[0]?.shapes.alone : undefined;
  if (known) return known;
  const shape = intern(schemas, NOTHING_SETTLED, ANY_TYPE);
  // A reference remembers the shape of its target.
  if (schemas.length === 1 && schemas[0]) schemas[0].shapes.alone = shape;
  return shape;
}

export function asShape(schema: Schema | Shape): Shape {
  return schema instanceof Shape ? schema : shapeOf(schema);
}

function intern(schemas: readonly Schema[], settled: ReadonlySet<string>, mask: TypeSet): Shape {
  const roots =
    schemas.length > 1 ? [...new Set(schemas.map(dereference))] : schemas.map(dereference);
  // The newest root holds the entry, so that a shape made for one search dies with it.
  const { shapes } = roots.reduce((a, b) => (b.id > a.id ? b : a), roots[0] ?? NO_ROOT);
  if (roots.length <= 1 && settled.size === 0 && mask === ANY_TYPE) {
    return (shapes.alone ??= new Shape(roots, settled, mask));
  }
  const key = `${idsOf(roots)}|${settled.size > 0 ? [...settled].sort().join() : ''}|${mask}`;
  let shape = (shapes.combined ??= new Map<string, Shape>()).get(key);
  if (!shape) shapes.combined.set(key, (shape = new Shape(roots, settled, mask)));
  return shape;
}

export function idsOf(schemas: readonly Schema[]): string {
  if (schemas.length === 1) return String(schemas[0]?.id);
  return schemas
    .map(({ id }) => id)
    .sort((a, b) => a - b)
    .join();
}

/**
 * The normal form of a schema: everything that applies to one value, with `allOf` and `$ref` laid
 * flat. Nothing is copied or merged ahead of need, and equal sets of schemas give the same object,
 * so cycles end by themselves. See members.ts, items.ts, unions.ts and conditions.ts for its parts.
 */
export class Shape {
  readonly roots: readonly Schema[];
  /** The roots and all that they include, outermost first. */
  readonly parts: readonly Schema[];
  /** The unions and conditions among `parts` whose outcome is already among the roots. */
  readonly settled: ReadonlySet<string>;
  readonly mask: TypeSet;
  /** What `enum` and `const` leave, by canonical text; undefined where there is neither. */
  readonly values: ReadonlyMap<string, unknown> | undefined;
  /** The types left by `type` and `values`. Unions and `not` may leave fewer. */
  readonly types: TypeSet;
  /** The results of the functions made by `perShape`. */
  readonly remembered: unknown[] = [];

  constructor(roots: readonly Schema[], settled: ReadonlySet<string>, mask: TypeSet) {
    this.roots = roots;
    this.settled = settled;
    this.mask = mask;
    this.parts = flatten(roots);
    let types = mask;
    let values: Map<string, unknown> | undefined;
    for (const { keywords } of this.parts) {
      if (keywords.never) types = 0;
      if (keywords.type) types &= typeSetOf(keywords.type);
      if (keywords.enum) {
        const listed = keywords.enum.map((value) => [canonical(value), value] as const);
        const earlier = values;
        values = new Map(earlier ? listed.filter(([key]) => earlier.has(key)) : listed);
      }
    }
    if (values) types &= [...values.values()].reduce<TypeSet>((t, v) => t | typeOfValue(v), 0);
    this.values = values;
    this.types = types;
  }

  /** The parts that have the keyword. */
  holders(keyword: keyof Keywords): Schema[] {
    return this.parts.filter((part) => part.keywords[keyword] !== undefined);
  }

  /** The outermost part that has the keyword. */
  holder(keyword: keyof Keywords): Schema | undefined {
    for (const part of this.parts) if (part.keywords[keyword] !== undefined) return part;
    return undefined;
  }

  all<K extends keyof Keywords>(keyword: K): NonNullable<Keywords[K]>[] {
    const found: NonNullable<Keywords[K]>[] = [];
    for (const { keywords } of this.parts) {
      const value = keywords[keyword];
      if (value !== undefined && value !== null) found.push(value);
    }
    return found;
  }

  is(flag: 'readOnly' | 'writeOnly' | 'uniqueItems' | 'orNull'): boolean {
    return this.parts.some((part) => part.keywords[flag] === true);
  }

  least(keyword: MinKeyword): number {
    return Math.max(0, ...this.all(keyword));
  }

  most(keyword: MaxKeyword): number {
    return Math.min(...this.all(keyword));
  }

  /** This shape with further schemas, and with the named unions or conditions settled by them. */
  and(schemas: readonly Schema[], settling: readonly string[] = []): Shape {
    const settled = settling.length > 0 ? new Set([...this.settled, ...settling]) : this.settled;
    return intern([...this.roots, ...schemas], settled, this.mask);
  }

  with(keywords: Keywords): Shape {
    return this.and([syntheticSchema(keywords)]);
  }

  only(types: TypeSet): Shape {
    const mask = this.mask & types;
    return mask === this.mask ? this : intern(this.roots, this.settled, mask);
  }
}

function flatten(roots: readonly Schema[]): readonly Schema[] {
  const [first] = roots;
  if (!first || (roots.length === 1 && !first.keywords.ref && !first.keywords.allOf)) return roots;
  const parts = new Set<Schema>();
  const pending = roots.toReversed();
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (parts.has(next)) continue;
    if (parts.add(next).size > LIMITS.parts) throw limitError(first, LIMITS.parts, 'parts');
    const { ref, allOf = [] } = next.keywords;
    for (const member of allOf.toReversed()) pending.push(member);
    if (ref) pending.push(ref);
  }
  return [...parts];
}

let slots = 0;

/** Remembers a function of a shape for as long as the shape lives. */
export function perShape<T>(compute: (shape: Shape) => T): (shape: Shape) => T {
  const slot = slots++;
  return (shape) => (shape.remembered[slot] ??= compute(shape)) as T;
}
