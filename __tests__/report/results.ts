import { failedResult, resultOf } from '../../src/result/result-of.ts';

export const CREATE = { id: 'createOrder', verb: 'POST', path: '/orders' };
export const UPDATE = { id: 'updateOrder', verb: 'PUT', path: '/orders/{id}' };
const LIST = { id: null, verb: 'GET', path: '/orders' };
const PURGE = { id: 'purgeOrders', verb: 'DELETE', path: '/orders' };

const file = 'api/openapi.yaml';
const pointer = '/components/schemas/Order';

export function finding(fields = {}) {
  return {
    id: '3f9a1c20',
    rule: 'request-constraint-tightened',
    severity: 'MAJOR',
    caution: false,
    subject: 'Order.note',
    finding: '`Order.note` is now limited to 80 characters (was 500)',
    why: 'What clients send may only widen.',
    impact: 'Requests that were valid are rejected.',
    mitigation: 'Keep accepting 500 characters for one release, or add a migration note.',
    confidence: 1,
    evidence: { old: { file, line: 212, pointer }, new: { file, line: 214, pointer } },
    operations: [CREATE, UPDATE],
    migrationNote: null,
    ...fields,
  };
}

export function spec(findings, fields = {}) {
  const count = (severity) => findings.filter((it) => it.severity === severity).length;
  const counts = { major: count('MAJOR'), minor: count('MINOR'), patch: count('PATCH') };
  const isBlocked = findings.some((it) => it.severity === 'MAJOR' && it.migrationNote === null);
  return {
    spec: file,
    format: 'openapi',
    title: 'Orders',
    baseline: 'v1.4.0',
    verdict: isBlocked ? 'BLOCKED' : counts.major > 0 ? 'NEEDS_REVISION' : 'APPROVED',
    bump: Object.keys(counts).find((size) => counts[size] > 0) ?? 'none',
    counts,
    operations: { evaluated: 4, added: [], removed: [], changed: [], excluded: [] },
    findings,
    deprecations: [],
    version: { old: null, new: null, proposed: null, shortfall: false },
    policy: {
      compatibility: 'sdk',
      rules: [],
      exclude: { paths: [], tags: [], extensions: [] },
      deprecation: { daysStable: 0, daysBeta: 0 },
    },
    unmatchedNotes: [],
    notices: [],
    ...fields,
  };
}

export const tightened = finding({
  missingNote: {
    snippet: 'x-migration:\n  - target: "Order.note"\n    note: "<what clients must do instead>"',
    language: 'yaml',
    where: 'at the top level of `api/openapi.yaml`',
    operations: [UPDATE],
    ignored: { text: 'TODO', reason: 'placeholder' },
  },
  witness: {
    value: { sku: 'a', note: 'a'.repeat(81) },
    acceptedBy: 'old',
    old: { file, pointer },
    new: { file, pointer },
  },
  consumers: {
    complete: true,
    affected: [{ name: 'web', team: 'shop', environments: ['production'] }],
  },
});

/** A result with something in every field that a report can show. */
export function fullResult() {
  const findings = [
    tightened,
    finding({
      id: 'b2c3d4e5',
      rule: 'operation-removed',
      finding: '`DELETE /orders` was removed',
      operations: [PURGE],
      migrationNote: 'Cancel each order.',
      onBaseBranch: true,
      consumers: { complete: false, affected: [] },
    }),
    finding({
      id: 'c3d4e5f6',
      rule: 'response-enum-value-added',
      severity: 'MINOR',
      caution: true,
      finding: '`Order.state` can now be `held`',
      confidence: 0.9,
    }),
    finding({
      id: 'd4e5f6a7',
      rule: 'operation-added',
      severity: 'MINOR',
      finding: '`GET /orders` was added',
      operations: [LIST],
    }),
    finding({
      id: 'e5f6a7b8',
      rule: 'wording-changed',
      severity: 'PATCH',
      finding: 'The title changed',
      operations: [],
    }),
  ];
  const only = spec(findings, {
    operations: {
      evaluated: 4,
      added: [LIST],
      removed: [PURGE],
      changed: [CREATE, UPDATE],
      excluded: [LIST],
    },
    deprecations: [
      {
        element: 'operation',
        subject: 'PUT /orders/{id}',
        operation: UPDATE,
        evidence: { file, line: 40, pointer: '/paths/~1orders~1{id}/put' },
        deprecatedSince: 'v1.2.0',
        sunset: '2030-01-31',
        daysLeft: 30,
        sunsetHeader: true,
        removable: false,
      },
    ],
    version: { old: '1.4.0', new: '1.5.0', proposed: '2.0.0', shortfall: true },
    policy: {
      compatibility: 'wire',
      rules: [{ rule: 'deprecated', grade: 'caution', default: 'minor' }],
      exclude: { paths: ['/internal/**'], tags: [], extensions: ['x-internal'] },
      deprecation: { daysStable: 90, daysBeta: 0 },
    },
    unmatchedNotes: [{ target: 'Order.nte', source: 'config', suggestion: 'Order.note' }],
    notices: ['Found `api/openapi.yaml`.'],
  });
  return {
    ...resultOf([only]),
    warnings: ['The broker did not answer.'],
    configChanged: '.contract-gate.yml',
  };
}

export const RESULTS = {
  full: fullResult(),
  unchanged: resultOf([spec([])]),
  established: resultOf([spec([], { baseline: null })]),
  failed: failedResult([{ message: `${file}:57: $ref "#/a" does not resolve.`, file, line: 57 }]),
  several: resultOf([spec([], { spec: 'a.yaml' }), spec([tightened], { notices: ['Renamed.'] })]),
};
