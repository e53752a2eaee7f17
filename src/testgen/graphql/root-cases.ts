import { printType } from '../../graphql/syntax.ts';
import { type Field, isRequired } from '../../graphql/type-system.ts';
import { quote } from '../literal.ts';
import type { RunningCase } from '../suite.ts';
import { DENIAL, REJECTION } from './envelope.ts';
import type { RootRequest } from './root-request.ts';

const UNKNOWN_ARGUMENT = 'noSuchArgument';
const VALID = 'await arrange({ body: { query, variables } })';

/** The tests of a query or mutation field. They use the constants query, variables and result. */
export function rootCases(field: Field, request: RootRequest, isSecured: boolean): RunningCase[] {
  const required = request.sent.filter(isRequired);
  // The argument leaves the document. A missing variable is refused whatever the server's schema says.
  const omissions = required.map((arg) => {
    const query = request.shortDocument(request.sent.filter((other) => other !== arg));
    return rejection(`rejects a request without ${arg.name}`, query, arg.name);
  });
  const unknown = request.shortDocument(request.sent, [`${UNKNOWN_ARGUMENT}: 1`]);
  return [
    {
      title: `responds with ${printType(field.type)}`,
      arrange: [`const request = ${VALID};`],
      assert: [
        'expect(response.status).toBe(200);',
        'expect(response.body?.errors).toBeUndefined();',
        'expect(violations(response, { schema: result })).toEqual([]);',
      ],
    },
    ...(omissions.length > 0 ? omissions : [rejection('rejects an unknown argument', unknown)]),
    ...(isSecured ? [denial()] : []),
  ];
}

function rejection(title: string, query: string, omitted?: string): RunningCase {
  const arranged = 'await arrange({ body: { query: invalid, variables } })';
  const request = omitted
    ? `without(${arranged}, 'body', 'variables', ${quote(omitted)})`
    : arranged;
  return {
    title,
    arrange: [`const invalid = ${quote(query)};`, `const request = ${request};`],
    assert: ['expect([200, 400, 422]).toContain(response.status);', conformsTo(REJECTION)],
  };
}

function denial(): RunningCase {
  return {
    title: 'refuses a request without credentials',
    anonymous: true,
    arrange: [`const request = without(${VALID}, 'credentials');`],
    assert: ['expect([200, 401, 403]).toContain(response.status);', conformsTo(DENIAL)],
  };
}

function conformsTo(key: string): string {
  return `expect(violations(response, { schema: { $ref: ${quote(key)} } })).toEqual([]);`;
}
