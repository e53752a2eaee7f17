import fc from 'fast-check';
import {
  buildSchema,
  findBreakingChanges,
  findDangerousChanges,
  getOperationAST,
  getVariableValues,
  introspectionFromSchema,
  parse,
  validate,
  validateSchema,
} from 'graphql';
import { graphqlSuite } from '../../src/testgen/graphql/graphql-suite.ts';
import { findingsFor } from './support/account.ts';
import { diff, load, summary } from './support/diff.ts';
import { randomPair } from './support/random-schemas.ts';

// GRAPHQL_RUNS=20000 gives a long run.
const numRuns = Number(process.env.GRAPHQL_RUNS ?? 200);
const tapes = fc.array(fc.noBias(fc.nat(5039)), { minLength: 200, maxLength: 200 });

function valid(sdl) {
  try {
    const schema = buildSchema(sdl);
    return validateSchema(schema).length === 0 ? schema : undefined;
  } catch {
    return undefined;
  }
}

function forPairs(check, runs = numRuns) {
  const property = fc.asyncProperty(tapes, fc.integer({ min: 1, max: 4 }), async (tape, edits) => {
    const texts = randomPair(tape, edits);
    const schemas = texts.map(valid);
    fc.pre(schemas.every(Boolean));
    await check(texts, schemas).catch((error) => {
      throw new Error(`${error.message}\n\n${texts.join('\n\n')}`);
    });
  });
  return fc.assert(property, {
    seed: 5,
    numRuns: runs,
    endOnFailure: true,
    includeErrorInReport: true,
  });
}

function accepts(schema, { value, variables = {} }) {
  const document = parse(value);
  const { operation, variableDefinitions } = getOperationAST(document);
  if (!schema.getRootType(operation) || validate(schema, document).length > 0) return false;
  return !getVariableValues(schema, variableDefinitions, variables).errors;
}

/** The breaks that graphql-js overlooks, as docs/graphql.md lists them. */
function isOverlooked({ rule, subject }, [change]) {
  if (rule === 'graphql-one-of-added') return true;
  if (rule === 'graphql-input-became-required' && change.details.phrase === 'default') return true;
  return subject.startsWith('@') && /^graphql-input-(type-changed|became-required)$/.test(rule);
}

/** Only a variable shows some changes of type, and a directive on a variable can be given none. */
function mayStayValid({ rule, subject, operations }) {
  // The only way to the element may now end at a custom scalar, which takes any value.
  if (operations.length === 0 && !subject.startsWith('@')) return true;
  if (rule === 'graphql-input-type-changed') return subject.startsWith('@');
  return /-(field-type-changed|enum-value-removed|type-renamed|type-kind-changed)$/.test(rule);
}

/** A standard scalar that falls out of use, and a default that moves with an input field's default. */
function isLeftOut({ type, description }) {
  return (
    description.startsWith('Standard scalar') ||
    (type === 'ARG_DEFAULT_VALUE_CHANGE' && description.includes('{'))
  );
}

test('agrees with findBreakingChanges and findDangerousChanges, and proves each break', async () => {
  const seen = new Set();
  await forPairs(async (texts, [old, current]) => {
    const judged = await diff(...texts);
    const { findings } = judged.result;
    const explained = new Set();
    for (const change of findBreakingChanges(old, current).filter((one) => !isLeftOut(one))) {
      const majors = findingsFor(change, judged).filter(({ severity }) => severity === 'MAJOR');
      expect(majors.length > 0 || change).toBe(true);
      for (const finding of majors) explained.add(finding);
      seen.add(change.type);
    }
    for (const change of findDangerousChanges(old, current).filter((one) => !isLeftOut(one))) {
      const warned = findingsFor(change, judged).some(
        (one) => one.caution || one.severity === 'MAJOR',
      );
      expect(warned || change).toBe(true);
    }
    // graphql-js does not look into a type whose name is gone: a renamed one, or a removed root.
    const isInGoneType = ({ evidence }) => {
      const [name] = evidence.old.pointer.split('.');
      const isRenamed = findings.some(
        (one) => one.rule === 'graphql-type-renamed' && one.subject === name,
      );
      return isRenamed || (name === 'Mutation' && !current.getMutationType());
    };
    for (const finding of findings.filter(({ severity }) => severity === 'MAJOR')) {
      const isKnown =
        explained.has(finding) ||
        isInGoneType(finding) ||
        isOverlooked(finding, judged.changes.get(finding.id));
      expect(isKnown || finding).toBe(true);
      const { witness, operations } = finding;
      if (operations.length > 0) expect(Boolean(witness) || finding).toBe(true);
      if (!witness) continue;
      if (!mayStayValid(finding)) expect(witness).toMatchObject({ acceptedBy: 'old' });
      const verdicts = [accepts(old, witness), accepts(current, witness)];
      expect([witness.value, ...verdicts]).toEqual([
        witness.value,
        true,
        witness.acceptedBy === 'both',
      ]);
    }
  });
  expect(seen.size).toBe(16);
});

test('finds nothing between a schema and its own introspection result', () =>
  forPairs(async ([sdl], [schema]) => {
    const result = introspectionFromSchema(schema);
    expect([await summary(sdl, result), await summary({ data: result }, sdl)]).toEqual([[], []]);
  }, numRuns / 8));

test('generates only documents and variables that the schema accepts', () =>
  forPairs(async ([, sdl], [, schema]) => {
    for (const { snapshot } of graphqlSuite(await load(sdl)).groups) {
      // A @oneOf input whose only field is itself has no value.
      if (!snapshot && sdl.includes('@oneOf')) continue;
      const request = { value: snapshot.document, variables: snapshot.variables };
      expect(accepts(schema, request) || request).toBe(true);
    }
  }, numRuns / 4));
