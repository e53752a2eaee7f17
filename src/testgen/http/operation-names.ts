import { ANY_VERB, type HttpContract, type Operation } from '../../contract/http.ts';
import { formatPlace, GateError } from '../../errors/gate-error.ts';
import { groupBy } from '../../text/group-by.ts';
import { printable } from '../../text/printable.ts';
import { shortHash } from '../safe-name.ts';

/** A unique name for each operation. What has no tests to name never needs an id. */
export function operationNames(
  contract: HttpContract,
  requireIds: boolean,
): Map<Operation, string> {
  const { operations } = contract;
  const faulty = operationsWithoutOwnId(contract);
  const withoutOwnId = new Set(faulty);
  const hasOwnId = (operation: Operation): boolean => !withoutOwnId.has(operation);
  if (requireIds && faulty.length > 0) throw idError(contract, faulty);

  const wanted = (operation: Operation): string =>
    isCalled(operation) && !hasOwnId(operation)
      ? deriveName(operation)
      : idOf(operation) || deriveName(operation);
  const byName = groupBy(operations, wanted);
  return new Map(
    operations.map((operation) => {
      const name = wanted(operation);
      const keeps = byName.get(name)?.length === 1 || (isCalled(operation) && hasOwnId(operation));
      return [operation, keeps ? name : `${name}_${shortHash(labelOf(operation))}`];
    }),
  );
}

export function operationsWithoutOwnId({ operations }: HttpContract): Operation[] {
  const called = operations.filter(isCalled);
  const byId = groupBy(called, idOf);
  return called.filter((it) => idOf(it) === '' || byId.get(idOf(it))?.length !== 1);
}

const isCalled = ({ kind, verb }: Operation): boolean => kind === 'path' && verb !== ANY_VERB;
const idOf = ({ id = '' }: Operation): string => (id.trim() === '' ? '' : id);
const labelOf = ({ verb, path }: Operation): string => `${verb} ${path}`;

/** `GET /users/{id}` gives `getUsersById`. */
function deriveName({ verb, path }: Operation): string {
  const words = path.replaceAll('{', ' by ').match(/[\p{L}\p{N}]+/gu) ?? ['root'];
  const capitalised = words.map((word) => word.replace(/^./u, (first) => first.toUpperCase()));
  return verb.toLowerCase() + capitalised.join('');
}

function idError(contract: HttpContract, faulty: readonly Operation[]): GateError {
  const lines = new Map<Operation, number | undefined>();
  for (const [file, operations] of groupBy(faulty, ({ origin }) => origin.file)) {
    const found = contract.lines(
      file,
      operations.map(({ origin }) => origin.pointer),
    );
    for (const operation of operations) lines.set(operation, found.get(operation.origin.pointer));
  }
  const cures = faulty.map((operation) => {
    const place = formatPlace({ file: operation.origin.file, line: lines.get(operation) });
    const cure = idOf(operation)
      ? `give ${labelOf(operation)} an operationId of its own (${JSON.stringify(operation.id)} is a duplicate)`
      : `add operationId to ${labelOf(operation)}`;
    return `  ${printable(`${place}: ${cure}`)}\n`;
  });
  return new GateError(
    `Tests are named by operationId, so each operation needs its own:\n${cures.join('')}` +
      'Or set `require-operation-id: false` in the config, which derives names from method and path.',
    { file: contract.file },
  );
}
