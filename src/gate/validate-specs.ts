import type { Settings } from '../config/settings.ts';
import type { Contract } from '../contract/contract.ts';
import { describeFlaw } from '../contract/spec-flaw.ts';
import { formatPlace } from '../errors/gate-error.ts';
import { isGraphqlContract } from '../graphql/graphql-contract.ts';
import type { Problem } from '../result/result.ts';
import type { FileTree } from '../source/file-tree.ts';
import { currentSpecs } from './current-specs.ts';
import type { GateEnvironment } from './environment.ts';
import { problemOf } from './problem-of.ts';

/** What `validate --format json` prints. Fields may be added, never removed. */
export interface Validation {
  formatVersion: 1;
  valid: boolean;
  /** Those that could be read. */
  specs: { spec: string; format: Contract['format']; operations: number; valid: boolean }[];
  errors: Problem[];
  warnings: string[];
}

/** Reads the specs as the gate does, and then holds them to their format's own specification. */
export async function validateSpecs(
  settings: Settings,
  environment: GateEnvironment,
): Promise<Validation> {
  const { tree, specs } = await currentSpecs(settings, environment);
  const validation: Validation = {
    ...failedValidation([]),
    valid: true,
    warnings: [...settings.warnings],
  };
  for (const { contract } of specs) {
    const { errors, warnings } = await structureOf(tree, contract);
    const { file: spec, format, operations } = contract;
    const valid = errors.length === 0;
    validation.specs.push({ spec, format, operations: operations.length, valid });
    validation.errors = validation.errors.concat(errors);
    validation.warnings = validation.warnings.concat(contract.warnings, warnings);
    validation.valid &&= valid;
  }
  return validation;
}

export function failedValidation(errors: Problem[]): Validation {
  return { formatVersion: 1, valid: false, specs: [], errors, warnings: [] };
}

async function structureOf(
  tree: FileTree,
  contract: Contract,
): Promise<Pick<Validation, 'errors' | 'warnings'>> {
  if (contract.flaws.length > 0) {
    const errors = contract.flaws.map((flaw) => ({ message: describeFlaw(flaw), ...flaw.place }));
    return { errors, warnings: [] };
  }
  if (isGraphqlContract(contract)) {
    const { validateGraphql } = await import('../graphql/validate-graphql.ts');
    return { errors: validateGraphql(contract).map((error) => problemOf(error)), warnings: [] };
  }
  const { validateStructure } = await import('../openapi/validate-structure.ts');
  const problems = await validateStructure(tree, contract.file);
  const placed = (wanted: string): Problem[] =>
    problems
      .filter(({ severity }) => severity === wanted)
      .map(({ file, line, message }) => ({
        message: `${formatPlace({ file, line })}: ${message}`,
        file,
        line,
      }));
  return { errors: placed('error'), warnings: placed('warning').map(({ message }) => message) };
}
