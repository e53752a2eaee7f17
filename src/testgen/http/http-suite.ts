import { ANY_VERB, type HttpContract, type Operation } from '../../contract/http.ts';
import { flawIn } from '../../contract/spec-flaw.ts';
import { GateError } from '../../errors/gate-error.ts';
import type { JsonObject } from '../../text/json.ts';
import { type Group, type Scheme, skippedGroup, type Suite } from '../suite.ts';
import { casesOf } from './cases.ts';
import { operationNames } from './operation-names.ts';
import { templateNames } from './parameters.ts';
import { ResponseTable } from './response-table.ts';
import { schemeOf, securityOf } from './security.ts';
import { snapshotOf } from './snapshot.ts';
import { successesOf } from './statuses.ts';
import { stylesOf } from './styles.ts';
import { NO_REQUEST, requestLiteral, variantsOf, type Variant, type Variants } from './variants.ts';
import { isToken } from './wire.ts';

export function httpSuite(contract: HttpContract, requireOperationId: boolean): Suite {
  const names = operationNames(contract, requireOperationId);
  const skipOf = (operation: Operation): string | undefined =>
    flawIn(operation, contract.flaws) ?? obstacleTo(operation);
  const callable = contract.operations.filter((operation) => !skipOf(operation));
  const table = new ResponseTable(contract.file, callable);
  const groups = inRunningOrder(contract.operations).map((operation) =>
    groupOf(operation, names.get(operation) ?? '', table, skipOf(operation)),
  );
  const schemes = new Map<string, Scheme>();
  for (const { scheme } of callable.flatMap(({ security }) => security.alternatives.flat())) {
    const presented = schemeOf(scheme);
    if (presented) schemes.set(scheme.name, presented);
  }
  return {
    schemes,
    responses: table.shared,
    schemas: table.schemas.finish(),
    pathParameters: [...new Set(callable.flatMap(templateNames))],
    groups,
  };
}

/** As in the spec, but deletions last and children before parents: the others need what they delete. */
function inRunningOrder(operations: readonly Operation[]): Operation[] {
  const lateness = ({ verb, path }: Operation): number =>
    verb === 'DELETE' ? 1 / path.split('/').length : 0;
  return operations.toSorted((a, b) => lateness(a) - lateness(b));
}

function obstacleTo({ kind, verb, body }: Operation): string | undefined {
  if (kind !== 'path') return 'a webhook, which the provider sends';
  if (verb === ANY_VERB) return 'a route for any method, which names none to send';
  if (/^(TRACE|TRACK|CONNECT)$/.test(verb) || !isToken(verb))
    return 'fetch cannot send this method';
  if (/^(GET|HEAD)$/.test(verb) && body?.required) return `fetch cannot send a body with ${verb}`;
  return undefined;
}

function groupOf(
  operation: Operation,
  name: string,
  table: ResponseTable,
  skip: string | undefined,
): Group {
  if (skip !== undefined) return skippedGroup(operation, name, skip);
  const { variants, unused } = variantsWithinLimits(operation);
  const requests = variants.flatMap(({ request }) => request ?? []);
  const literals = new Map<Variant, JsonObject>();
  for (const variant of variants) {
    if (variant.request) literals.set(variant, requestLiteral(operation, variant.request));
  }
  const identifiers = identifiersOf(literals);
  const { cases, provoked } = casesOf(operation, variants, identifiers);
  const source = cases.flatMap((one) => ('skip' in one ? [] : one.arrange)).join();
  const constants = [...literals]
    .map(([variant, value]) => [identifiers.get(variant) ?? '', value] as const)
    .filter(([identifier]) => identifier !== '' && source.includes(`arrange(${identifier})`));
  const [usual = ''] = identifiers.values();
  return {
    operation,
    name,
    definition: {
      method: operation.verb,
      path: operation.path,
      security: securityOf(operation),
      styles: stylesOf(operation, requests),
      success: successesOf(operation)[0] ?? '2XX',
      responses: table.of(operation),
    },
    constants: Object.fromEntries(constants),
    cases,
    provoked: provoked.length > 0 ? { statuses: provoked, constant: usual } : undefined,
    notes: unused.map((example) => `Not sent, since it is not valid: ${example}`),
    get snapshot() {
      return requests[0] && snapshotOf(operation, requests[0]);
    },
  };
}

/** A schema with too many combinations to search costs its own operation's tests, not the run. */
function variantsWithinLimits(operation: Operation): Variants {
  try {
    return variantsOf(operation);
  } catch (error) {
    if (!(error instanceof GateError)) throw error;
    return { variants: [NO_REQUEST], unused: [] };
  }
}

/** `valid`, `validGift` and so on; '' for a request with nothing in it. */
function identifiersOf(literals: ReadonlyMap<Variant, JsonObject>): Map<Variant, string> {
  const identifiers = new Map<Variant, string>();
  const taken = new Set<string>();
  for (const [variant, value] of literals) {
    const words = (literals.size > 1 ? variant.name : '')?.match(/[A-Za-z\d]+/g) ?? [];
    const stem = `valid${words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('')}`;
    let identifier = stem.slice(0, 60);
    for (let n = 2; taken.has(identifier); n++) identifier = `${stem.slice(0, 60)}_${n}`;
    taken.add(identifier);
    identifiers.set(variant, Object.keys(value).length > 0 ? identifier : '');
  }
  return identifiers;
}
