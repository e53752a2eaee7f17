import { canonical, isRecord } from '../text/json.ts';
import { ownConditions } from './conditions.ts';
import { fitsScalar } from './fits-scalar.ts';
import { ownItemSchema } from './items.ts';
import { isHidden, ownPropertySchemas } from './members.ts';
import { dereference } from './references.ts';
import type { Direction, Keywords, Schema } from './schema.ts';
import { asShape, perShape, shapeOf, type Shape } from './shape.ts';
import { typeOfValue, typeSetOf } from './type-set.ts';
import { candidateBranches, extendersOf, namesNull, ownUnions, type Union } from './unions.ts';

/**
 * Whether a schema accepts a value. A discriminator selects its branch, and with a direction a
 * required property may be missing where readOnly or writeOnly hides it. Witnesses are checked
 * again by a library; this one is for the comparison and the search, which need it to be quick.
 */
export function accepts(schema: Schema | Shape, value: unknown, direction?: Direction): boolean {
  const shape = asShape(schema);
  if ((typeOfValue(value) & shape.mask) === 0) return false;
  if (typeof value !== 'object' || value === null || direction)
    return passes(shape, value, direction);
  // The search builds many values out of the same few objects, and never changes one.
  const known = verdictsOf(shape);
  let verdict = known.get(value);
  if (verdict === undefined) known.set(value, (verdict = passes(shape, value, direction)));
  return verdict;
}

const verdictsOf = perShape(() => new WeakMap<object, boolean>());

function passes(shape: Shape, value: unknown, direction: Direction | undefined): boolean {
  const evaluation = new Evaluation(shape, value, direction);
  return shape.roots.every((root) => evaluation.run(root) !== undefined);
}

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

function joined(outcomes: readonly Outcome[]): Outcome {
  const some = outcomes.filter((outcome) => outcome?.length);
  return some.length > 1
    ? [...new Set(some.flatMap((outcome) => outcome ?? []))]
    : (some[0] ?? NONE);
}

/** The schemas that apply to one value, each evaluated once. */
class Evaluation {
  private outcomes: Map<Schema, Outcome> | undefined;
  private names: readonly string[] | undefined;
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
    const evaluated = own && !flat ? this.inPlace(schema, own) : own;
    if (typeof value !== 'object' || value === null) return evaluated;
    return evaluated && this.unevaluated(schema, value, evaluated);
  }

  private inPlace(schema: Schema, own: Outcome): Outcome {
    const { ref, allOf = [], not } = schema.keywords;
    const outcomes = [own];
    const counts = (outcome: Outcome): boolean => outcomes.push(outcome) > 0 && !!outcome;
    if (ref && !counts(this.run(ref))) return undefined;
    if (!allOf.every((member) => counts(this.run(member)))) return undefined;
    if (!ownUnions(schema).every((union) => counts(this.union(union)))) return undefined;
    if (not && this.run(not)) return undefined;
    for (const condition of ownConditions(schema)) {
      const met = counts(this.run(condition.if));
      if (!counts(this.run(met ? condition.then : condition.else))) return undefined;
    }
    return joined(outcomes);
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
    const meansNull = this.value === null && selected.some((b) => namesNull(b) && this.run(b));
    const exclusive = union.keyword === 'oneOf' && typeof tag !== 'string' && !meansNull;
    return passed.length === 0 || (exclusive && passed.length > 1) ? undefined : joined(passed);
  }

  private properties(schema: Schema, object: Record<string, unknown>): Outcome {
    const { keywords } = schema;
    const { minProperties = 0, maxProperties = Infinity, propertyNames, required = [] } = keywords;
    const excused = (name: string): boolean =>
      this.direction !== undefined &&
      [this.shape, shapeOf(schema, ...this.underWay)].some((s) =>
        isHidden(s, name, this.direction),
      );
    if (!required.every((name) => Object.hasOwn(object, name) || excused(name))) return undefined;
    const names = (this.names ??= Object.keys(object));
    if (names.length < minProperties || names.length > maxProperties) return undefined;
    if (propertyNames && !names.every((name) => accepts(propertyNames, name))) return undefined;
    const { properties, additionalProperties, patternProperties } = keywords;
    if (!properties && !additionalProperties && !patternProperties) return NONE;
    const evaluated: string[] = [];
    for (const name of names) {
      const schemas = patternProperties && ownPropertySchemas(keywords, name);
      const member = schemas?.length
        ? shapeOf(...schemas)
        : (properties?.get(name) ?? additionalProperties);
      if (!member) continue;
      if (!accepts(member, object[name], this.direction)) return undefined;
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
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      const schema = ownItemSchema(keywords, index);
      if (schema && !accepts(schema, item, this.direction)) return undefined;
      const counts = keywords.contains && accepts(keywords.contains, item, this.direction);
      if (counts) contained++;
      if (schema || counts) evaluated.push(index);
    }
    const miscounted = keywords.contains && (contained < minContains || contained > maxContains);
    return miscounted ? undefined : evaluated;
  }

  private unevaluated(
    { keywords }: Schema,
    value: object,
    evaluated: NonNullable<Outcome>,
  ): Outcome {
    const rest = Array.isArray(value) ? keywords.unevaluatedItems : keywords.unevaluatedProperties;
    if (!rest) return evaluated;
    const entries: [string | number, unknown][] = Array.isArray(value)
      ? [...value.entries()]
      : Object.entries(value);
    const done = new Set(evaluated);
    const fits = entries.every(([key, v]) => done.has(key) || accepts(rest, v, this.direction));
    return fits ? entries.map(([key]) => key) : undefined;
  }
}
