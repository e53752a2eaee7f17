import type { Operation, Parameter, ParameterLocation } from '../../contract/http.ts';
import type { Json } from '../../text/json.ts';
import { kindOf } from './media-types.ts';
import { build, fromExample, type Slot } from './values.ts';
import { canCarry, isToken, isTransportHeader, isWellFormed, type Channel } from './wire.ts';

export type Place = 'path' | 'query' | 'headers' | 'cookies';

export const PLACES: Readonly<Record<ParameterLocation, Place>> = {
  path: 'path',
  query: 'query',
  querystring: 'query',
  header: 'headers',
  cookie: 'cookies',
};

export function templateNames({ path }: Operation): string[] {
  return [...path.matchAll(/\{([^{}]*)\}/g)].map(([, name = '']) => name);
}

/** The parameters that a request gives values to: not credentials, and not the transport's headers. */
export function ownParameters(operation: Operation): Parameter[] {
  const keys = operation.security.alternatives
    .flat()
    .map(({ scheme }) => scheme.key ?? { in: 'header', name: 'Authorization' });
  const template = templateNames(operation);
  return operation.parameters.filter(({ in: location, name }) => {
    if (location === 'path') return template.includes(name);
    if (location === 'header' && isTransportHeader(name)) return false;
    return !keys.some(
      (key) => key.in === location && key.name.toLowerCase() === name.toLowerCase(),
    );
  });
}

export const isNeeded = (parameter: Parameter): boolean =>
  parameter.required || parameter.in === 'path';

function channelOf({ in: location }: Parameter): Channel {
  return location === 'path' || location === 'header' ? location : 'form';
}

export function slotOf(parameter: Parameter): Slot {
  const isJson = parameter.mediaType !== undefined && kindOf(parameter.mediaType) === 'json';
  return { schema: parameter.schema, channel: isJson ? 'json' : channelOf(parameter) };
}

/** The value, if the parameter can take it and send it. */
export function checked(parameter: Parameter, example: Json | undefined): Json | undefined {
  const slot = slotOf(parameter);
  const value = example === undefined ? undefined : fromExample(slot, example);
  if (value === undefined || (value === '' && !parameter.allowEmptyValue)) return undefined;
  const isNameValid = parameter.in === 'header' ? isToken : isWellFormed;
  const written = slot.channel === 'json' ? JSON.stringify(value) : value;
  const isRaw = parameter.style === 'cookie';
  const fits = canCarry(
    isRaw ? 'header' : channelOf(parameter),
    isRaw ? [parameter.name, written] : written,
  );
  return fits && isNameValid(parameter.name) ? value : undefined;
}

/** The first valid example, or else a value built from the schema. */
export function usualValue(parameter: Parameter): Json | undefined {
  for (const { value: example } of parameter.examples) {
    const value = checked(parameter, example);
    if (value !== undefined) return value;
  }
  return checked(parameter, build(slotOf(parameter)));
}
