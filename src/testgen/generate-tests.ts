import { isAbsolute, posix } from 'node:path';
import type { Contract } from '../contract/contract.ts';
import type { HttpContract } from '../contract/http.ts';
import type { OperationTests } from '../result/result.ts';
import { fillFrame, readFrame } from './frame.ts';
import { frameworkImport, type Framework } from './framework-import.ts';
import { httpSuite } from './http/http-suite.ts';
import { renderGroup } from './render-group.ts';
import { renderSuite } from './render-suite.ts';
import { scenariosIn } from './scenarios.ts';
import type { Group, Suite } from './suite.ts';
import { titlesOf } from './titles.ts';

export interface GenerateOptions {
  /** The test file's path, in the same tree as the contract's. */
  readonly file: string;
  /** Its present bytes, whose hand-written part is kept. */
  readonly existing?: Uint8Array | undefined;
  readonly framework: Framework;
  /** False derives a name for an operation whose id is missing or not unique. Default: true. */
  readonly requireOperationId?: boolean | undefined;
  /** The text of a scenario-set.md. */
  readonly scenarios?: string | undefined;
  /** Which GraphQL root fields need credentials: all, none, or those named. */
  readonly graphqlAuth?: boolean | readonly string[] | undefined;
}

export interface GeneratedSuite {
  readonly content: Uint8Array;
  readonly operations: OperationTests[];
  readonly groups: readonly Group[];
}

/** The test file of one contract. It reads and writes nothing. */
export async function generateTests(
  contract: Contract,
  options: GenerateOptions,
): Promise<GeneratedSuite> {
  const frame = readFrame(options.file, options.existing);
  const suite = await suiteOf(contract, options);
  const names = new Set(suite.groups.map(({ name }) => name));
  const scenariosByName = scenariosIn(options.scenarios ?? '', names);
  const operations: OperationTests[] = [];
  const rendered = suite.groups.map((group) => {
    const { id = null, verb, path } = group.operation;
    const scenarios = scenariosByName.get(group.name) ?? [];
    const titles = titlesOf(group, scenarios);
    operations.push({ operation: { id, verb, path }, name: group.name, scenarios, titles });
    return renderGroup(group, titles);
  });
  const generated = renderSuite(suite, rendered, frameworkImport(options.framework, frame));
  return {
    content: fillFrame(frame, pathFrom(options.file, contract.file), generated),
    operations,
    groups: suite.groups,
  };
}

async function suiteOf(contract: Contract, options: GenerateOptions): Promise<Suite> {
  if (contract.format === 'openapi') {
    return httpSuite(contract as HttpContract, options.requireOperationId ?? true);
  }
  const { graphqlSuite } = await import('./graphql/graphql-suite.ts');
  const schema = contract as Parameters<typeof graphqlSuite>[0];
  return graphqlSuite(schema, { authenticated: options.graphqlAuth ?? false });
}

/** For a file outside the tree, the spec's path stays as it is. */
function pathFrom(file: string, spec: string): string {
  return isAbsolute(file) ? spec : posix.relative(posix.dirname(file), spec) || '.';
}
