import { canonical } from '../text/json.ts';
import { limitError, LIMITS } from './limits.ts';
import { dereference } from './references.ts';
import type { Keywords, Schema } from './schema.ts';
import { syntheticSchema } from './synthetic-schema.ts';
import { ANY_TYPE, typeOfValue, typeSetOf, type TypeSet } from './type-set.ts';

export type MinKeyword = 'minLength' | 'minItems' | 'minProperties';
export type MaxKeyword = 'maxLength' | 'maxItems' | 'maxProperties';

const NOTHING_SETTLED: ReadonlySet<string> = new Set();
const NONE: readonly never[] = [];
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
  const targets = schemas.map(dereference);
  const roots = targets.length > 1 ? [...new Set(targets)] : targets;
  // The newest root holds the entry, so that a shape made for one search dies with it.
  const { shapes } = roots.length > 1 ? roots.reduce(newer) : (roots[0] ?? NO_ROOT);
  if (roots.length <= 1 && settled.size === 0 && mask === ANY_TYPE) {
    return (shapes.alone ??= new Shape(roots, settled, mask));
  }
  const key = `${idsOf(roots)}|${settled.size > 0 ? [...settled].sort().join() : ''}|${mask}`;
  let shape = (shapes.combined ??= new Map<string, Shape>()).get(key);
  if (!shape) shapes.combined.set(key, (shape = new Shape(roots, settled, mask)));
  return shape;
}

function newer(a: Schema, b: Schema): Schema {
  return b.id > a.id ? b : a;
}

export function idsOf(schemas: readonly Schema[]): string {
  const a = schemas[0]?.id ?? 0;
  const b = schemas[1]?.id ?? 0;
  if (schemas.length === 1) return `${a}`;
  if (schemas.length === 2) return a < b ? `${a},${b}` : `${b},${a}`;
  return schemas
    .map(({ id }) => id)
    .sort((x, y) => x - y)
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
  /** Those that some part may have. Most questions are about one that none has. */
  readonly #keywords: readonly string[];

  constructor(roots: readonly Schema[], settled: ReadonlySet<string>, mask: TypeSet) {
    this.roots = roots;
    this.settled = settled;
    this.mask = mask;
    this.parts = flatten(roots);
    this.#keywords = keywordsOf(this.parts);
    let types = mask;
    let values: Map<string, unknown> | undefined;
    for (const { keywords } of this.parts) {
      if (keywords.never) types = 0;
      if (keywords.type) types &= typeSetOf(keywords.type);
      if (keywords.enum) values = listedIn(keywords.enum, values);
    }
    let listedTypes = 0;
    values?.forEach((value) => (listedTypes |= typeOfValue(value)));
    this.values = values;
    this.types = values ? types & listedTypes : types;
  }

  /** The parts that have the keyword. */
  holders(keyword: keyof Keywords): readonly Schema[] {
    if (!this.#keywords.includes(keyword)) return NONE;
    return this.parts.filter((part) => part.keywords[keyword] !== undefined);
  }

  /** The outermost part that has the keyword. */
  holder(keyword: keyof Keywords): Schema | undefined {
    return this.#keywords.includes(keyword)
      ? this.parts.find((part) => part.keywords[keyword] !== undefined)
      : undefined;
  }

  hasAny(keywords: readonly (keyof Keywords)[]): boolean {
    return (this.#keywords as (keyof Keywords)[]).some(
      (own) => keywords.includes(own) && this.holder(own),
    );
  }

  all<K extends keyof Keywords>(keyword: K): readonly NonNullable<Keywords[K]>[] {
    if (!this.#keywords.includes(keyword)) return NONE;
    return this.parts
      .map(({ keywords }) => keywords[keyword])
      .filter((value) => value !== undefined && value !== null);
  }

  is(flag: 'readOnly' | 'writeOnly' | 'uniqueItems' | 'orNull'): boolean {
    return this.#keywords.includes(flag) && this.all(flag).includes(true);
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
    const isImplied = (this.types & ~mask) === 0 && !this.values && !this.is('orNull');
    return mask === this.mask || isImplied ? this : intern(this.roots, this.settled, mask);
  }
}

function keywordsOf(parts: readonly Schema[]): string[] {
  const names = Object.keys(parts[0]?.keywords ?? NONE);
  for (let at = 1; at < parts.length; at++) {
    for (const name in parts[at]?.keywords) if (!names.includes(name)) names.push(name);
  }
  return names;
}

function listedIn(values: readonly unknown[], earlier: Shape['values']): Map<string, unknown> {
  const listed = new Map<string, unknown>();
  for (const value of values) {
    const key = canonical(value);
    if (!earlier || earlier.has(key)) listed.set(key, value);
  }
  return listed;
}

function flatten(roots: readonly Schema[]): readonly Schema[] {
  const first = roots[0];
  if (!first || roots.every(({ keywords }) => !keywords.ref && !keywords.allOf)) return roots;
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
