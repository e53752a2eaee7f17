import type { TestSettings } from '../config/settings.ts';
import type { Contract } from '../contract/contract.ts';
import type { HttpContract, Operation } from '../contract/http.ts';
import { operationsWithoutOwnId } from '../testgen/http/operation-names.ts';
import { counted, listed } from '../text/counted.ts';

/**
 * For each spec whose missing or repeated operationIds are not news, the warning that takes the
 * place of its tests. `old` is the spec at its baseline.
 */
export function untestableSpecs(
  specs: readonly { readonly current: Contract; readonly old?: Contract | undefined }[],
  { requireOperationId }: TestSettings,
): Map<string, string> {
  const warnings = new Map<string, string>();
  for (const { current, old } of requireOperationId === undefined ? specs : []) {
    const flawed = flawedOperations(current);
    if (flawed.length === 0 || (old && flawedOperations(old).length === 0)) continue;
    const names = listed(flawed, 3, ({ verb, path }) => `${verb} ${path}`);
    const cause = `${counted(flawed.length, 'operation has', 'operations have')} no operationId, or a duplicate one (${names})`;
    const cure =
      'Give each its own, or set `require-operation-id: false` in the config, which derives names from method and path.';
    warnings.set(current.file, `${current.file}: no tests are generated, since ${cause}. ${cure}`);
  }
  return warnings;
}

function flawedOperations(contract: Contract): Operation[] {
  return contract.format === 'openapi' ? operationsWithoutOwnId(contract as HttpContract) : [];
}
