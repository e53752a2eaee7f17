import type { Json, JsonObject } from '../../text/json.ts';
import type { Declared, Definition } from '../suite.ts';

const RESPONSE = 'graphql.response';
const ERRORS = 'graphql.errors';
export const REJECTION = 'graphql.rejection';
export const DENIAL = 'graphql.denial';

const position = { type: 'integer', minimum: 1 };

/** The response format of the GraphQL specification. Some servers write null for what is absent. */
export const ENVELOPE_SCHEMAS: ReadonlyMap<string, Json> = new Map<string, Json>([
  [
    RESPONSE,
    {
      type: 'object',
      anyOf: [{ required: ['data'] }, { required: ['errors'] }],
      properties: { data: { type: ['object', 'null'] }, errors: { $ref: ERRORS } },
    },
  ],
  [
    ERRORS,
    {
      type: 'array',
      minItems: 1,
      items: {
        type: 'object',
        required: ['message'],
        properties: {
          message: { type: 'string' },
          locations: {
            type: ['array', 'null'],
            items: {
              type: 'object',
              required: ['line', 'column'],
              properties: { line: position, column: position },
            },
          },
          path: { type: ['array', 'null'], items: { type: ['string', 'integer'] } },
          extensions: { type: ['object', 'null'] },
        },
      },
    },
  ],
  [REJECTION, failure({ type: 'null' })],
  [DENIAL, failure({ type: ['object', 'null'], additionalProperties: { type: 'null' } })],
]);

function failure(data: JsonObject): JsonObject {
  return { type: 'object', required: ['errors'], properties: { errors: { $ref: ERRORS }, data } };
}

/** GraphQL over HTTP answers an invalid request with 200 or 4xx, depending on the media type. */
export const ENVELOPE_RESPONSES: ReadonlyMap<string, Declared> = new Map([
  [
    RESPONSE,
    {
      content: {
        'application/graphql-response+json': { $ref: RESPONSE },
        'application/json': { $ref: RESPONSE },
      },
    },
  ],
]);

export const SCHEME = 'bearerAuth';

export function definitionOf(needsCredentials: boolean): Definition {
  const responses = { 200: RESPONSE, '4XX': RESPONSE };
  const request = { method: 'POST', path: '' };
  if (!needsCredentials) return { ...request, responses, success: '200' };
  // A gateway in front of the server may refuse with any body.
  const refusals = { 401: {}, 403: {} };
  const security = [{ [SCHEME]: [] }];
  return { ...request, security, responses: { ...responses, ...refusals }, success: '200' };
}

/** The schema of a response that has this value of one root field. */
export function resultSchema(field: string, value: Json): JsonObject {
  const properties = Object.fromEntries([[field, value]]);
  const data = { type: 'object', required: [field], properties, additionalProperties: false };
  return { type: 'object', required: ['data'], properties: { data } };
}
