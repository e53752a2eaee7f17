import type { Json } from '../text/json.ts';
import type { Wording } from './http.ts';
import type { Origin } from './origin.ts';
import type { Shape } from './shape.ts';

/** The half of an exchange that a value travels in. It decides what readOnly and writeOnly hide. */
export type Direction = 'request' | 'response';

export type JsonType = 'null' | 'boolean' | 'integer' | 'number' | 'string' | 'array' | 'object';

/** One node of a schema graph, which may have cycles. Each written schema is one object. */
export interface Schema {
  /** Unique in the process. */
  readonly id: number;
  readonly origin: Origin;
  /** Set for a component, and for what a `$ref` names in another file. Need not be unique. */
  readonly name: string | undefined;
  /** What a reader would call it, such as `Order.lines[].sku`. */
  readonly label: string;
  /** Whether `origin` points at a schema that means the same when read by itself. */
  readonly addressable: boolean;
  /** Read on first use. */
  readonly keywords: Keywords;
  readonly wording: Wording;
  /** Where shape.ts keeps the shapes made from it: a WeakMap this large slows every collection. */
  readonly shapes: { alone?: Shape; combined?: Map<string, Shape> };
  /** Whether the other is written just the same, and so is everything that the two refer to. */
  isTwinOf(other: Schema): boolean;
}

/** An exact number: an integer beyond 2^53 is a `bigint`. */
export type Numeric = number | bigint;

/**
 * A schema's own keywords, as JSON Schema 2020-12 means them. The front end has put older
 * spellings (`const`, `nullable`, boolean exclusive bounds, `dependencies`) into this form.
 */
export interface Keywords {
  /** Names a flaw, such as a dangling `$ref`, behind which the schema may say anything. */
  unknown?: string;
  /** The `false` schema. */
  never?: true;
  /** Accepts null whatever the other keywords say: `nullable: true` on a composed schema. */
  orNull?: true;
  /** `nullable: true` put `null` into `type`, which an `enum` may still leave out. */
  nullable?: true;
  ref?: Schema;
  /** All that a `$dynamicRef` can land on, by pointer. `ref` is their union. */
  dynamicTargets?: ReadonlyMap<string, Schema>;
  type?: readonly JsonType[];
  /** As parsed, so it may hold a `bigint`. */
  enum?: readonly unknown[];
  /** `x-extensible-enum`: the values known so far. It rejects nothing. */
  extensibleEnum?: readonly unknown[];
  format?: string;

  minimum?: Numeric;
  maximum?: Numeric;
  exclusiveMinimum?: Numeric;
  exclusiveMaximum?: Numeric;
  multipleOf?: number;

  minLength?: number;
  maxLength?: number;
  pattern?: string;
  contentMediaType?: string;
  contentSchema?: Schema;

  prefixItems?: readonly Schema[];
  items?: Schema;
  unevaluatedItems?: Schema;
  contains?: Schema;
  minContains?: number;
  maxContains?: number;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;

  properties?: ReadonlyMap<string, Schema>;
  patternProperties?: ReadonlyMap<string, Schema>;
  additionalProperties?: Schema;
  unevaluatedProperties?: Schema;
  propertyNames?: Schema;
  required?: readonly string[];
  dependentRequired?: ReadonlyMap<string, readonly string[]>;
  dependentSchemas?: ReadonlyMap<string, Schema>;
  minProperties?: number;
  maxProperties?: number;

  allOf?: readonly Schema[];
  anyOf?: readonly Schema[];
  oneOf?: readonly Schema[];
  discriminator?: Discriminator;
  not?: Schema;
  if?: Schema;
  then?: Schema;
  else?: Schema;

  readOnly?: boolean;
  writeOnly?: boolean;
  default?: Json;
  /** From `example` and `examples`. They may be invalid. */
  examples?: readonly Json[];
  /** The `xml` object, which names the value in an XML body. */
  xml?: Json;
}

export interface Discriminator {
  readonly property: string;
  /** The tag values that `mapping` gives each schema. Any other is selected by its name. */
  readonly mapping: ReadonlyMap<Schema, readonly string[]>;
  /** Where no `oneOf` or `anyOf` stands beside it: the schemas that extend this one. */
  readonly subtypes: readonly Schema[];
}
