import { canonical, isRecord } from '../text/json.ts';
import { ownConditions } from './conditions.ts';
import { fitsScalar } from './fits-scalar.ts';
import { ownItemSchema } from './items.ts';
import { isHidden, ownPropertySchemas } from './members.ts';
import { dereference } from './references.ts';
import type { Direction, Keywords, Schema } from './schema.ts';
import { asShape, perShape, shapeOf, type Shape } from './shape.ts';
import { typeOfValue, typeSetOf } from './type-set.ts';
import { candidateBranches, extendersOf, ownUnions, type Union } from './unions.ts';

/**
 * Whether a schema accepts a value. A discriminator selects its branch, and with a direction a
 * required property may be missing where readOnly or writeOnly hides it. Witnesses are checked
 * again by a library; this one is for the comparison and the search, which need it to be quick.
 */
export function accepts(schema: Schema | Shape, value: unknown, direction?: Direction): boolean {
  const shape = asShape(schema);
  if ((typeOfValue(value) & shape.mask) === 0) return false;
  // The search builds many values out of the same few objects, and never changes one.
  const known = isRecord(value) && !direction ? verdictsOf(shape) : undefined;
  let verdict = known?.get(value as object);
  if (verdict === undefined) {
    const evaluation = new Evaluation(shape, value, direction);
    verdict = shape.roots.every((root) => evaluation.run(root) !== undefined);
    known?.set(value as object, verdict);
  }
  return verdict;
}

const verdictsOf = perShape(() => new WeakMap<object, boolean>());

/** The property names or item indices that a schema evaluated; undefined when it rejects. */
type Outcome = readonly (string | number)[] | undefined;

const NONE: Outcome = [];
const DEEPEST = 500;
const listed = new WeakMap<readonly unknown[], ReadonlySet<string>>();

function isListed(values: readonly unknown[], value: unknown): boolean {
  let keys = listed.get(values);
  if (!keys) listed.set(values, (keys = new Set(values.map(canonical))));
  return keys.has(canonical(value));
}

/** Whether no other schema applies to the same value, as is so for most. */
function isFlat(keywords: Keywords): boolean {
  const { ref, allOf, anyOf, oneOf, discriminator, not, dependentRequired, dependentSchemas } =
    keywords;
  return !(
    ref ??
    allOf ??
    anyOf ??
    oneOf ??
    discriminator ??
    not ??
    keywords.if ??
    dependentRequired ??
    dependentSchemas
  );
}

/** The schemas that apply to one value, each evaluated once. */
class Evaluation {
  private outcomes: Map<Schema, Outcome> | undefined;
  private readonly underWay: Schema[] = [];
  private readonly shape: Shape;
  private readonly value: unknown;
  private readonly direction: Direction | undefined;

  constructor(shape: Shape, value: unknown, direction: Direction | undefined) {
    this.shape = shape;
    this.value = value;
    this.direction = direction;
  }

  run(schema: Schema): Outcome {
    if (isFlat(schema.keywords)) return this.evaluate(schema, true);
    this.outcomes ??= new Map<Schema, Outcome>();
    if (this.outcomes.has(schema)) return this.outcomes.get(schema);
    if (this.underWay.includes(schema) || this.underWay.length > DEEPEST) return NONE;
    this.underWay.push(schema);
    const outcome = this.evaluate(schema);
    this.underWay.pop();
    this.outcomes.set(schema, outcome);
    return outcome;
  }

  private evaluate(schema: Schema, flat = false): Outcome {
    const { value } = this;
    const { keywords } = schema;
    if (value === null && keywords.orNull) return NONE;
    if (keywords.never) return undefined;
    if (keywords.type && (typeSetOf(keywords.type) & typeOfValue(value)) === 0) return undefined;
    if (keywords.enum && !isListed(keywords.enum, value)) return undefined;
    let own = NONE;
    if (Array.isArray(value)) own = this.items(schema, value);
    else if (isRecord(value)) own = this.properties(schema, value);
    else if (!fitsScalar(keywords, value)) return undefined;
    const inPlace = own && (flat ? NONE : this.inPlace(schema));
    if (!own || !inPlace) return undefined;
    return this.unevaluated(schema, inPlace.length > 0 ? [...new Set([...own, ...inPlace])] : own);
  }

  private inPlace(schema: Schema): Outcome {
    const { ref, allOf = [], not } = schema.keywords;
    const outcomes: Outcome[] = [];
    const passes = (outcome: Outcome): boolean => outcomes.push(outcome) > 0 && !!outcome;
    if (ref && !passes(this.run(ref))) return undefined;
    if (!allOf.every((member) => passes(this.run(member)))) return undefined;
    if (!ownUnions(schema).every((union) => passes(this.union(union)))) return undefined;
    if (not && this.run(not)) return undefined;
    for (const condition of ownConditions(schema)) {
      const met = passes(this.run(condition.if));
      if (!passes(this.run(met ? condition.then : condition.else))) return undefined;
    }
    return outcomes.flatMap((outcome) => outcome ?? []);
  }

  private union(union: Union): Outcome {
    const extenders = extendersOf(union);
    if (extenders.size > 0 && this.underWay.some((s) => extenders.has(s))) return NONE;
    const tag = union.tag !== undefined && isRecord(this.value) ? this.value[union.tag] : undefined;
    if (union.keyword === 'discriminator' && typeof tag !== 'string') return NONE;
    const selected =
      typeof tag === 'string'
        ? (union.branchesByTag.get(tag) ?? union.branches.filter((b) => !union.tagSchemas.has(b)))
        : candidateBranches(union, this.value).filter((b) => dereference(b) !== union.holder);
    const passed = selected.map((branch) => this.run(branch)).filter((outcome) => !!outcome);
    const exclusive = union.keyword === 'oneOf' && typeof tag !== 'string';
    return passed.length === 0 || (exclusive && passed.length > 1) ? undefined : passed.flat();
  }

  private properties(schema: Schema, object: Record<string, unknown>): Outcome {
    const { keywords } = schema;
    const { minProperties = 0, maxProperties = Infinity, propertyNames, required = [] } = keywords;
    const names = Object.keys(object);
    if (names.length < minProperties || names.length > maxProperties) return undefined;
    const excused = (name: string): boolean =>
      this.direction !== undefined &&
      [this.shape, shapeOf(schema, ...this.underWay)].some((s) =>
        isHidden(s, name, this.direction),
      );
    if (!required.every((name) => Object.hasOwn(object, name) || excused(name))) return undefined;
    if (propertyNames && !names.every((name) => accepts(propertyNames, name))) return undefined;
    const evaluated: string[] = [];
    for (const name of names) {
      const schemas = ownPropertySchemas(keywords, name);
      if (schemas.length === 0) continue;
      if (!accepts(shapeOf(...schemas), object[name], this.direction)) return undefined;
      evaluated.push(name);
    }
    return evaluated;
  }

  private items({ keywords }: Schema, items: unknown[]): Outcome {
    const { minItems = 0, maxItems = Infinity, minContains = 1, maxContains = Infinity } = keywords;
    if (items.length < minItems || items.length > maxItems) return undefined;
    if (keywords.uniqueItems && new Set(items.map(canonical)).size < items.length) return undefined;
    const evaluated: number[] = [];
    let contained = 0;
    for (const [index, item] of items.entries()) {
      const schema = ownItemSchema(keywords, index);
      if (schema && !accepts(schema, item, this.direction)) return undefined;
      const counts = keywords.contains && accepts(keywords.contains, item, this.direction);
      if (counts) contained++;
      if (schema || counts) evaluated.push(index);
    }
    const miscounted = keywords.contains && (contained < minContains || contained > maxContains);
    return miscounted ? undefined : evaluated;
  }

  private unevaluated({ keywords }: Schema, evaluated: NonNullable<Outcome>): Outcome {
    const { value } = this;
    const rest = Array.isArray(value) ? keywords.unevaluatedItems : keywords.unevaluatedProperties;
    if (!rest || typeof value !== 'object' || value === null) return evaluated;
    const entries: [string | number, unknown][] = Array.isArray(value)
      ? [...value.entries()]
      : Object.entries(value);
    const done = new Set(evaluated);
    const fits = entries.every(([key, v]) => done.has(key) || accepts(rest, v, this.direction));
    return fits ? entries.map(([key]) => key) : undefined;
  }
}
