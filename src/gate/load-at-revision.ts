import type { Contract } from '../contract/contract.ts';
import { GateError } from '../errors/gate-error.ts';

export interface Loaded {
  readonly contract: Contract;
  readonly warnings: readonly string[];
}

/**
 * Words the errors and warnings of a load as git names a file, `v1.4.0:api/openapi.yaml:57`, so
 * that nobody looks for the flaw in the work tree.
 */
export async function loadAtRevision(
  name: string | undefined,
  loading: Promise<Contract>,
  cure = '',
): Promise<Loaded> {
  const prefix = name === undefined ? '' : `${name}:`;
  try {
    const contract = await loading;
    return { contract, warnings: contract.warnings.map((warning) => prefix + warning) };
  } catch (error) {
    if (name === undefined || !(error instanceof GateError) || !error.place) throw error;
    const message = `${prefix}${error.message}${cure && ` ${cure}`}`;
    throw Object.assign(new GateError(message), { cause: error });
  }
}
