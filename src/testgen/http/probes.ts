import type { Operation, Parameter } from '../../contract/http.ts';
import { shapeOf } from '../../contract/shape.ts';
import { ARRAY, OBJECT, STRING } from '../../contract/type-set.ts';
import type { Json } from '../../text/json.ts';
import { literal } from '../literal.ts';
import { essenceOf } from './media-types.ts';
import { checked, ownParameters, templateNames } from './parameters.ts';
import type { ValidRequest } from './variants.ts';
import { isRefused } from './verdict.ts';
import { isWellFormed } from './wire.ts';

/**
 * A request that is likely to bring about a declared error. The spec does not promise that it
 * will, so its test takes any answer that is as declared.
 */
export interface Probe {
  /** Such as `an unknown orderId`. */
  readonly what: string;
  /** A statement that changes `request`. */
  readonly change: string;
}

const UNKNOWN_TYPE = 'application/x-unsupported';

/** `open` has the declared statuses that no other test brings about. */
export function probesOf(
  operation: Operation,
  request: ValidRequest,
  open: readonly string[],
): Probe[] {
  // A provider that overlooks the flaw would delete what other tests need.
  if (operation.verb === 'DELETE') return [];
  const refuses = open.includes('400') || open.includes('422');
  return [
    open.includes('404') ? unknownResource(operation, request) : undefined,
    refuses ? (invalidBody(request) ?? invalidParameter(operation)) : undefined,
    open.includes('415') ? unknownType(operation, request) : undefined,
  ].filter((probe) => probe !== undefined);
}

function assign(place: string, name: string, value: Json): string {
  const member = literal({ [name]: value }, '', -Infinity).slice(2, -2);
  return `request.${place} = { ...request.${place}, ${member} };`;
}

/** Only for reading: the made-up id may be that of something real. */
function unknownResource(operation: Operation, { parameters }: ValidRequest): Probe | undefined {
  if (!/^(GET|HEAD)$/.test(operation.verb)) return undefined;
  const last = templateNames(operation).at(-1);
  const found = [...parameters].find(([one]) => one.in === 'path' && one.name === last);
  if (!found) return undefined;
  const [parameter, known] = found;
  const value = unlikelyValues(known).find(
    (candidate) => candidate !== known && checked(parameter, candidate) !== undefined,
  );
  if (value === undefined || shapeOf(parameter.schema).values) return undefined;
  return { what: `an unknown ${parameter.name}`, change: assign('path', parameter.name, value) };
}

/** Like the known value, since a provider may know more about the form of its ids than the spec. */
function unlikelyValues(known: Json): Json[] {
  if (typeof known === 'number') return [999_999_999, 9_999];
  if (typeof known !== 'string') return [];
  const nines = known.replace(/\d{1,8}$/, (digits) => '9'.repeat(digits.length));
  return [nines, `${known}-unknown`, known.replace(/.{1,4}$/u, (end) => 'f'.repeat(end.length))];
}

function invalidBody({ body }: ValidRequest): Probe | undefined {
  if (body?.form.kind !== 'json') return undefined;
  const value = [[], {}].find((candidate) => isRefused(body.form.schema, candidate));
  return value && { what: 'a body of the wrong type', change: `request.body = ${literal(value)};` };
}

function invalidParameter(operation: Operation): Probe | undefined {
  const refusesText = (parameter: Parameter): boolean => {
    const { types, values } = shapeOf(parameter.schema);
    const isPlain = parameter.in === 'query' && parameter.mediaType === undefined;
    const isNarrow = values !== undefined || (types & (STRING | ARRAY | OBJECT)) === 0;
    return (
      isPlain && isNarrow && isWellFormed(parameter.name) && isRefused(parameter.schema, 'invalid')
    );
  };
  const name = ownParameters(operation).find(refusesText)?.name;
  if (name === undefined) return undefined;
  return { what: `an invalid ${name}`, change: assign('query', name, 'invalid') };
}

function unknownType(operation: Operation, { body }: ValidRequest): Probe | undefined {
  const takesAny = operation.body?.content.some(({ type }) => essenceOf(type).includes('*'));
  if (!body || takesAny) return undefined;
  return {
    what: 'an unsupported content type',
    change: `request.contentType = '${UNKNOWN_TYPE}';`,
  };
}
