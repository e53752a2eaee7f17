import type { Parameter } from '../../contract/http.ts';
import { isHidden, membersOf, propertySchemas } from '../../contract/members.ts';
import { shapeOf } from '../../contract/shape.ts';
import { syntheticSchema } from '../../contract/synthetic-schema.ts';
import { OBJECT } from '../../contract/type-set.ts';
import { unionsOf } from '../../contract/unions.ts';
import { typesOf } from './wire-form.ts';

const NO_WORDING = new Map<string, never>();

/**
 * An exploded object in a query is sent as one key a property, and its own name never appears. This
 * gives those keys as parameters, so that folding parameters into an object is no change.
 */
export function spreadParameter(parameter: Parameter): Parameter[] {
  const { style, explode, mediaType, name } = parameter;
  const exploded = style === 'deepObject' || (style === 'form' && explode);
  if (parameter.in !== 'query' || !exploded || mediaType !== undefined) return [parameter];
  const shape = shapeOf(parameter.schema);
  const { properties, required } = membersOf(shape);
  const isPlain =
    unionsOf(shape).length === 0 &&
    BEYOND_KEYS.every((keyword) => !shape.holder(keyword)) &&
    shape.all('additionalProperties').every(({ keywords }) => keywords.never);
  if (typesOf(shape) !== OBJECT || properties.size === 0 || !isPlain) return [parameter];
  return [...properties]
    .filter(([key]) => !isHidden(shape, key, 'request'))
    .map(([key, declaration]) => {
      const allOf = propertySchemas(shape, key);
      return {
        name: style === 'deepObject' ? `${name}[${key}]` : key,
        in: 'query',
        required: parameter.required && required.has(key),
        allowEmptyValue: parameter.allowEmptyValue,
        allowReserved: parameter.allowReserved,
        style: 'form',
        explode: true,
        mediaType: undefined,
        schema: allOf.length > 1 ? syntheticSchema({ allOf }, declaration) : declaration,
        examples: [],
        origin: declaration.origin,
        origins: [...parameter.origins, declaration.origin],
        wording: NO_WORDING,
      };
    });
}

/** Keywords that tie the keys together, which separate parameters could not say. */
const BEYOND_KEYS = [
  'not',
  'if',
  'dependentRequired',
  'dependentSchemas',
  'minProperties',
  'maxProperties',
  'patternProperties',
] as const;
