import type { Contract } from '../../contract/contract.ts';
import { GateError } from '../../errors/gate-error.ts';

/** The one OpenAPI spec that gets SDKs. `named` is the config's sdk.spec. */
export function chooseSpec(contracts: readonly Contract[], named: string | undefined): Contract {
  const list = (some: readonly Contract[]): string => some.map(({ file }) => file).join(', ');
  const candidates = contracts.filter(({ file }) => named === undefined || file === named);
  if (candidates.length === 0 && named !== undefined) {
    throw new GateError(
      `sdk.spec names this file, but it is not among the specs that were checked (${list(contracts)}). Name one of them.`,
      { file: named },
    );
  }
  const openApi = candidates.filter(({ format }) => format === 'openapi');
  const [spec, ...others] = openApi;
  if (spec === undefined) {
    throw new GateError(
      `SDKs are generated from OpenAPI, not from GraphQL (${list(candidates)}). Name an OpenAPI spec, or ask for no SDKs.`,
    );
  }
  if (others.length === 0) return spec;
  throw new GateError(
    `SDKs are generated from one spec, and there are several: ${list(openApi)}. Name one as sdk.spec in the config, or with \`sdk --spec\`.`,
  );
}
