import fc from 'fast-check';
import { buildSchema, introspectionFromSchema } from 'graphql';
import { SDL } from '../../examples/graphql/server.js';
import { GateError } from '../../src/errors/gate-error.ts';
import { validateGraphql } from '../../src/graphql/validate-graphql.ts';
import { graphqlSuite } from '../../src/testgen/graphql/graphql-suite.ts';
import { diff, load } from './support/diff.ts';

const numRuns = Number(process.env.GRAPHQL_RUNS ?? 200);

/** Everything that is done with a schema. Only a GateError may come of it. */
async function exercise(intact, damaged) {
  try {
    const contract = await load(damaged);
    validateGraphql(contract);
    graphqlSuite(contract, { authenticated: true });
    await diff(intact, damaged);
    await diff(damaged, intact);
    return 'read';
  } catch (error) {
    if (error instanceof GateError && /^schema\.\w+(:\d+)?: /.test(error.message)) return 'refused';
    throw error;
  }
}

async function fuzz(intact, damages) {
  const outcomes = new Set();
  const property = fc.asyncProperty(
    damages,
    async (damaged) => void outcomes.add(await exercise(intact, damaged)),
  );
  await fc.assert(property, { seed: 7, numRuns, endOnFailure: true, includeErrorInReport: true });
  expect([...outcomes].sort()).toEqual(['read', 'refused']);
}

test('damaged SDL is read or refused with its place', () => {
  const words = SDL.match(/"[^"]*"|\w+|\S/g);
  const word = fc.constantFrom(
    ...words,
    '',
    '__proto__',
    '__Type',
    'null',
    'true',
    'extend',
    '@oneOf',
    '@inaccessible',
    '= {}',
  );
  const names = words.flatMap((one, at) => (/^\w/.test(one) ? [at] : []));
  const place = fc.oneof(fc.nat(words.length - 1), fc.constantFrom(...names));
  const edits = fc.array(fc.noBias(fc.tuple(place, word)), { minLength: 1, maxLength: 2 });
  return fuzz(
    SDL,
    edits.map((all) => all.reduce((text, [at, by]) => text.with(at, by), words).join(' ')),
  );
});

test('a damaged introspection result is read or refused with its place', () => {
  const result = introspectionFromSchema(
    buildSchema(
      'type Query implements N { a(i: [I!] = {e: A}): U id: ID } interface N { id: ID } union U = Query input I { e: E } enum E { A }',
    ),
    { descriptions: false },
  );
  result.__schema.types = result.__schema.types.filter(({ name }) => !name.startsWith('__'));
  let size = 0;
  JSON.stringify(result, (_, value) => (size++, value));
  const junk = fc.constantFrom(
    undefined,
    null,
    1,
    true,
    '',
    'null',
    'Query',
    'ENUM',
    'LIST',
    '__proto__',
    [],
    [null],
    {},
  );
  const damage = ([at, by]) => {
    let count = 0;
    return JSON.parse(JSON.stringify(result, (_, value) => (count++ === at ? by : value)));
  };
  return fuzz(result, fc.noBias(fc.tuple(fc.integer({ min: 1, max: size - 1 }), junk)).map(damage));
});

test('hostile values stay on one line, inside code spans', async () => {
  const hostile = JSON.stringify('`x` <img> @team\n::error::no \u202e');
  const { result } = await diff(
    'type Query { a(s: String = "a"): Int b(s: String! @example(value: "x")): Int }'.replace(
      '"x"',
      hostile,
    ),
    `type Query { a(s: String = ${hostile}): Int @d(x: ${hostile}) @deprecated @sunset(date: ${hostile}) }`,
  );
  const outsideSpans = result.findings.map(({ finding }) =>
    finding.replace(/(`+).*?[^`]\1(?!`)/g, ''),
  );
  expect(outsideSpans).toHaveLength(4);
  expect(outsideSpans.join()).not.toMatch(/<img|@team|::error/);
  expect(
    result.findings.map(({ finding, witness }) => finding + witness?.value).join(),
  ).not.toMatch(/[\n\u202e]/);
});
