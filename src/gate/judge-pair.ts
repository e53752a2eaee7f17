import type { Comparison } from '../compare/change.ts';
import type { JudgedSpec } from '../consumers/judged-spec.ts';
import { withOwnBudget } from '../contract/budget.ts';
import type { Contract } from '../contract/contract.ts';
import type { HttpContract } from '../contract/http.ts';
import { GateError } from '../errors/gate-error.ts';
import { isGraphqlContract } from '../graphql/graphql-contract.ts';
import { type Case, judge } from '../policy/judge.ts';
import { partsNotChecked, refuseNewFlaws, refuseUnjudgedEdits } from './inherited-flaws.ts';

const FORMAT_NAMES = { openapi: 'OpenAPI', graphql: 'GraphQL' };

/** Compares a contract with its baseline, if it has one, and judges the changes. */
export async function judgePair(
  old: Contract | undefined,
  current: Contract,
  terms: Omit<Case, 'spec' | 'old' | 'new' | 'comparison'>,
): Promise<JudgedSpec> {
  refuseNewFlaws(old, current);
  const comparison = old && (await compare(old, current));
  if (comparison) refuseUnjudgedEdits(comparison, old, current);
  const judgement = await withOwnBudget(() =>
    judge({ ...terms, spec: current.file, old, new: current, comparison }),
  );
  const notChecked = old ? partsNotChecked(old, current) : [];
  if (notChecked.length > 0) judgement.result.notChecked = notChecked;
  return { ...judgement, old, current };
}

async function compare(old: Contract, current: Contract): Promise<Comparison> {
  if (old.format !== current.format) {
    const [was, is] = [FORMAT_NAMES[old.format], FORMAT_NAMES[current.format]];
    throw new GateError(
      `this is ${is}, but its baseline ${old.file} is ${was}. Name two specs of one format.`,
      { file: current.file },
    );
  }
  if (isGraphqlContract(old) && isGraphqlContract(current)) {
    const { compareGraphql } = await import('../graphql/compare-graphql.ts');
    return compareGraphql(old, current);
  }
  const { compareHttp } = await import('../compare/compare-http.ts');
  return compareHttp(old as HttpContract, current as HttpContract);
}
