import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { addConsumerImpact } from '../../src/gate/consumer-impact.ts';
import { judgePair } from '../../src/gate/judge-pair.ts';
import { loadContract } from '../../src/gate/load-contract.ts';
import { DEFAULT_POLICY } from '../../src/policy/policy.ts';
import { memoryTree } from '../support/memory-tree.ts';

const fixture = (name) =>
  readFileSync(new URL(`../fixtures/consumers/${name}`, import.meta.url), 'utf8');

export const ORDERS = fixture('orders.yaml');
export const REGISTRY = '.vibeflow/artifacts/contracts/consumers.json';

/** Written by the real Pact library: see scripts/pact. */
export const PACTS = Object.fromEntries(
  ['web-Orders', 'mobile-Orders', 'billing-Orders', 'profile-Graph'].map((name) => [
    `pacts/${name}.json`,
    fixture(`pacts/${name}.json`),
  ]),
);

/** The orders spec after `edit({ spec, schemas, list, ... })`. */
export function ordersWith(edit) {
  const spec = parse(ORDERS);
  const { paths, components } = spec;
  edit({
    spec,
    paths,
    schemas: components.schemas,
    list: paths['/orders'].get,
    get: paths['/orders/{id}'].get,
    refund: paths['/orders/{id}/refunds'].post,
    parameter: (name) => paths['/orders'].get.parameters.find((it) => it.name === name),
  });
  return JSON.stringify(spec, null, 2);
}

export const withoutNote = ordersWith(({ schemas }) => delete schemas.Order.properties.note);

/** A pact of version 3 with these `[request, response]` pairs. */
export function pactOf(consumer, exchanges, provider = 'Orders') {
  return {
    consumer: { name: consumer },
    provider: { name: provider },
    interactions: exchanges.map(([request, response]) => ({ request, response })),
    metadata: { pactSpecification: { version: '3.0.0' } },
  };
}

export async function judged(spec, old, current) {
  const load = (text) => loadContract(memoryTree({ [spec]: text }), { spec });
  const terms = { baseline: 'v1.0.0', policy: DEFAULT_POLICY, today: '2030-01-01' };
  return judgePair(await load(old), await load(current), { ...terms, witnesses: false });
}

/** The impact of an edit that makes exactly one MAJOR finding, and the warnings. */
export async function impactOf(current, files, options = {}) {
  const { old = ORDERS, spec = 'openapi.yaml', sources = {}, ...context } = options;
  const pair = await judged(spec, old, current);
  const tree = memoryTree({ [spec]: current, ...files });
  const warnings = await addConsumerImpact([pair], { tree, sources, discover: true, ...context });
  const major = pair.result.findings.filter(({ severity }) => severity === 'MAJOR');
  expect(major.map(({ finding }) => finding)).toHaveLength(1);
  return { ...major[0].consumers, warnings };
}

/** The names of those affected, where all sources were read without a warning. */
export async function namesOf(...args) {
  const { affected, ...rest } = await impactOf(...args);
  expect(rest).toEqual({ complete: true, warnings: [] });
  return affected.map(({ name }) => name);
}
