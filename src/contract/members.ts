import { append } from '../text/append.ts';
import { evaluatingSchemas } from './evaluated.ts';
import { matches } from './pattern.ts';
import type { Direction, Keywords, Schema } from './schema.ts';
import { perShape, shapeOf, type Shape } from './shape.ts';

export interface Members {
  /** The declared properties, each with its outermost declaration. */
  readonly properties: ReadonlyMap<string, Schema>;
  /** The required names, each with the part that requires it. */
  readonly required: ReadonlyMap<string, Schema>;
  /** The keys of every `patternProperties`. */
  readonly patterns: readonly string[];
  /** Where no part speaks of undeclared names: the declarations of a name after its first. */
  readonly overlays: ReadonlyMap<string, readonly Schema[]> | undefined;
}

const NONE: ReadonlyMap<string, never> = new Map<string, never>();

export const membersOf = perShape((shape): Members => {
  const declarations = shape.all('properties');
  let properties = declarations[0] ?? NONE;
  let overlays: Members['overlays'] = NONE;
  if (declarations.length > 1) ({ properties, overlays } = merge(declarations));
  const required = new Map<string, Schema>();
  for (const part of shape.holders('required')) {
    part.keywords.required?.forEach((name) => required.has(name) || required.set(name, part));
  }
  const patterns = shape.all('patternProperties').flatMap((map) => [...map.keys()]);
  const general =
    patterns.length > 0 ||
    shape.holder('additionalProperties') ||
    shape.holder('unevaluatedProperties');
  return {
    properties,
    required,
    patterns: patterns.length > 1 ? [...new Set(patterns)] : patterns,
    overlays: general ? undefined : overlays,
  };
});

function merge(
  declarations: readonly Members['properties'][],
): Pick<Members, 'properties' | 'overlays'> {
  const properties = new Map<string, Schema>();
  const overlays = new Map<string, Schema[]>();
  for (const declared of declarations) {
    declared.forEach((schema, name) => {
      if (properties.has(name)) append(overlays, name, schema);
      else properties.set(name, schema);
    });
  }
  return { properties, overlays };
}

/** The schemas that one part's own keywords apply to a property. */
export function ownPropertySchemas(keywords: Keywords, name: string): Schema[] {
  const declared = keywords.properties?.get(name);
  const schemas = declared ? [declared] : [];
  keywords.patternProperties?.forEach((schema, pattern) => {
    if (matches(pattern, name)) schemas.push(schema);
  });
  if (schemas.length === 0 && keywords.additionalProperties) return [keywords.additionalProperties];
  return schemas;
}

/** Every schema that applies to a property of that name, declared or not. */
export function propertySchemas(shape: Shape, name: string): Schema[] {
  const { properties, overlays } = membersOf(shape);
  if (overlays) {
    const declared = properties.get(name);
    const further = overlays.get(name);
    return declared ? (further ? [declared, ...further] : [declared]) : [];
  }
  const schemas: Schema[] = [];
  for (const part of shape.parts) {
    schemas.push(...ownPropertySchemas(part.keywords, name));
    const rest = part.keywords.unevaluatedProperties;
    if (rest && !evaluatingSchemas(shape, part).some((one) => evaluatesName(one, part, name)))
      schemas.push(rest);
  }
  return schemas;
}

/** Whether a schema in place under `holder` keeps a property from its `unevaluatedProperties`. */
export function evaluatesName(schema: Schema, holder: Schema, name: string): boolean {
  return (
    ownPropertySchemas(schema.keywords, name).length > 0 ||
    (schema !== holder && schema.keywords.unevaluatedProperties !== undefined)
  );
}

export function propertyOf(shape: Shape, name: string): Shape {
  return shapeOf(...propertySchemas(shape, name));
}

/** Whether a property is left out in that direction: readOnly in requests, writeOnly in responses. */
export function isHidden(shape: Shape, name: string, direction: Direction | undefined): boolean {
  if (!direction || !membersOf(shape).properties.has(name)) return false;
  return propertyOf(shape, name).is(direction === 'request' ? 'readOnly' : 'writeOnly');
}
