import { accepts } from '../contract/accepts.ts';
import { eachAlternative } from '../contract/alternatives.ts';
import { openConditionsOf } from '../contract/conditions.ts';
import { dereference } from '../contract/references.ts';
import type { Direction, Schema } from '../contract/schema.ts';
import { shapeOf, type Shape } from '../contract/shape.ts';
import { syntheticSchema } from '../contract/synthetic-schema.ts';
import { ARRAY, BOOLEAN, KINDS, NUMBER, OBJECT, STRING } from '../contract/type-set.ts';
import { unionsOf } from '../contract/unions.ts';
import { canonical, toJson, type Json } from '../text/json.ts';
import { arrayCandidates, objectCandidates, type Builder } from './container-candidates.ts';
import { negationsOf } from './negations.ts';
import { numberCandidates } from './number-candidates.ts';
import { stringCandidates } from './string-candidates.ts';

// The search is bounded in steps, not in time, so that it finds the same on every machine.
const STEPS = 4_000;
const SCALAR_STEP = 0.1;
const DEEPEST = 40;
const MOST_REFINEMENTS = 8;

const firsts = {
  plain: new WeakMap<Shape, Json>(),
  request: new WeakMap<Shape, Json>(),
  response: new WeakMap<Shape, Json>(),
};

/**
 * A bounded search for values that a shape accepts. It builds the plainest candidates first. When
 * a `not`, a condition or a rival `oneOf` branch rejects one, it adds keywords that get round that
 * obstacle and builds again. With a direction, the spec's own examples come first.
 */
export class Search implements Builder {
  readonly direction: Direction | undefined;
  private readonly underWay = new Set<Shape>();
  private steps: number;

  constructor(direction?: Direction, steps = STEPS) {
    this.steps = steps;
    this.direction = direction;
  }

  first(shape: Shape): Json | undefined {
    const known = firsts[this.direction ?? 'plain'];
    if (known.has(shape)) return known.get(shape);
    if (this.underWay.has(shape) || this.underWay.size > DEEPEST) return undefined;
    const outermost = this.underWay.size === 0;
    this.underWay.add(shape);
    const [value] = this.values(shape);
    this.underWay.delete(shape);
    // What was found inside a cycle is valid too, but may not be what a fresh search would find.
    if (value !== undefined && (outermost || !this.direction)) known.set(shape, value);
    return value;
  }

  *values(shape: Shape, refinements = 0): Generator<Json> {
    if (this.steps-- <= 0) return;
    const isNew = novelty();
    for (const { shape: alternative } of eachAlternative(shape)) {
      let mayRefine = !alternative.values && refinements < MOST_REFINEMENTS;
      for (const value of this.candidates(alternative)) {
        if (this.steps <= 0) return;
        if (accepts(shape, value, this.direction)) {
          if (isNew(value)) yield value;
          continue;
        }
        this.steps -= typeof value === 'object' ? 1 : SCALAR_STEP;
        for (const refined of mayRefine ? refine(alternative, value) : []) {
          for (const found of this.values(refined, refinements + 1)) if (isNew(found)) yield found;
        }
        mayRefine = false;
      }
    }
    if (accepts(shape, null) && isNew(null)) yield null;
  }

  private *candidates(shape: Shape): Generator<Json> {
    if (this.direction) {
      yield* [...shape.all('examples').flat(), ...shape.all('default')].filter((v) => v !== null);
    }
    if (shape.values) {
      for (const value of shape.values.values()) if (value !== null) yield toJson(value);
      return;
    }
    for (const kind of kindsInOrder(shape)) {
      if (kind === STRING) yield* stringCandidates(shape);
      if (kind === NUMBER) yield* numberCandidates(shape);
      if (kind === BOOLEAN) yield* [true, false];
      if (kind === OBJECT) yield* objectCandidates(shape, this);
      if (kind === ARRAY) yield* arrayCandidates(shape, this);
    }
  }
}

/** Tells whether a value is met for the first time. Most searches end at the first, however large. */
function novelty(): (value: Json) => boolean {
  let first: Json | undefined;
  let met: Set<string> | undefined;
  return (value) => {
    if (first === undefined) {
      first = value;
      return true;
    }
    met ??= new Set([canonical(first)]);
    return met.size < met.add(canonical(value)).size;
  };
}

/** A schema with no `type` is still meant for the type whose keywords it has. */
function kindsInOrder(shape: Shape): number[] {
  const meant = [
    ...(shape.holder('properties') || shape.holder('required') ? [OBJECT] : []),
    ...(shape.holder('items') || shape.holder('prefixItems') ? [ARRAY] : []),
  ];
  return [...new Set([...meant, ...KINDS])].filter((kind) => kind & shape.types);
}

/** Narrower shapes, each of which avoids the first obstacle that rejected the value. */
function* refine(shape: Shape, value: Json): Generator<Shape> {
  for (const condition of openConditionsOf(shape)) {
    if (accepts(accepts(condition.if, value) ? condition.then : condition.else, value)) continue;
    yield shape.and([condition.if, condition.then], [condition.key]);
    yield shape.and([condition.unless, condition.else], [condition.key]);
    return;
  }
  // The newest `not` is the innermost reason; those before it only repeat it.
  const obstacle = [...rivalBranches(shape), ...shape.all('not')].findLast(
    (schema) => !shape.settled.has(`not${schema.id}`) && accepts(schema, value),
  );
  if (!obstacle) return;
  for (const keywords of negationsOf(shapeOf(obstacle), shape)) {
    yield shape.and([syntheticSchema(keywords)], [`not${obstacle.id}`]);
  }
}

function rivalBranches(shape: Shape): Schema[] {
  return unionsOf(shape)
    .filter(({ keyword, tag }) => keyword === 'oneOf' && tag === undefined)
    .flatMap(({ branches }) => branches)
    .filter((branch) => !shape.roots.includes(dereference(branch)));
}
