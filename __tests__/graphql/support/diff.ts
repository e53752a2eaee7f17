import { compareGraphql } from '../../../src/graphql/compare-graphql.ts';
import { loadGraphql } from '../../../src/graphql/load-graphql.ts';
import { judge } from '../../../src/policy/judge.ts';
import { DEFAULT_POLICY } from '../../../src/policy/policy.ts';
import { memoryTree } from '../../support/memory-tree.ts';

/** A schema given as SDL, as an introspection result, or as a Map of the files of a folder. */
export function load(schema) {
  if (schema instanceof Map) return loadGraphql(memoryTree(Object.fromEntries(schema)), '.');
  const isSdl = typeof schema === 'string' || ArrayBuffer.isView(schema);
  const file = isSdl ? 'schema.graphql' : 'schema.json';
  return loadGraphql(memoryTree({ [file]: schema }), file);
}

/** The judged `result`, and the `changes` of each finding. */
export async function diff(before, after, { today = '2030-01-01', ...policy } = {}) {
  const [old, current] = await Promise.all([load(before), load(after)]);
  return judge({
    spec: current.file,
    baseline: 'v1',
    old,
    new: current,
    comparison: compareGraphql(old, current),
    policy: { ...DEFAULT_POLICY, ...policy },
    today,
  });
}

/** Each finding on one line: grade, words, and the witness with the side that accepts it. */
export async function summary(before, after, options) {
  const { result } = await diff(before, after, options);
  return result.findings.map(({ severity, caution, finding, witness }) => {
    const shown = witness ? ` | ${witness.acceptedBy}: ${witness.value}` : '';
    return `${caution ? 'caution' : severity} ${finding.replaceAll('`', '')}${shown}`;
  });
}
