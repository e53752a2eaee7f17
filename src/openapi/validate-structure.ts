import { createConfig, lintDocument, type NormalizedProblem } from '@redocly/openapi-core';
import { GateError, messageOf } from '../errors/gate-error.ts';
import type { FileTree } from '../source/file-tree.ts';
import { toJson } from '../text/json.ts';
import { TreeResolver } from './tree-resolver.ts';

export interface StructureProblem {
  readonly file: string;
  readonly line: number;
  readonly pointer: string;
  readonly severity: 'error' | 'warning';
  /** Plain, untrusted text. */
  readonly message: string;
}

/** Only what the OpenAPI specification itself demands; no rule of style. */
const RULES = {
  struct: 'error',
  'no-identical-paths': 'warn',
  'no-undefined-server-variable': 'warn',
  'operation-operationId-unique': 'warn',
  'operation-parameters-unique': 'warn',
  'path-declaration-must-exist': 'warn',
  'path-not-include-query': 'warn',
  'path-parameters-defined': 'warn',
} as const;

/**
 * Where a spec departs from the OpenAPI specification, in order of file and line. A `$ref` that
 * does not resolve is not among them: `loadOpenApi` reports those.
 */
export async function validateStructure(tree: FileTree, file: string): Promise<StructureProblem[]> {
  const resolver = new TreeResolver(tree, toJson);
  const document = await resolver.root(file);
  const config = await createConfig({ rules: RULES });
  const found = await lintDocument({ document, config, externalRefResolver: resolver }).catch(
    (error: unknown) => {
      const cause = `the structure could not be validated (${messageOf(error)}).`;
      throw new GateError(`${cause} Look for an empty entry, or a value of the wrong kind.`, {
        file,
      });
    },
  );
  const problems = found.map((problem) => placed(problem, resolver, file));
  // What several references lead to is reported once for each.
  const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
  return [...distinct.values()].sort((a, b) =>
    a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1,
  );
}

function placed(
  problem: NormalizedProblem,
  resolver: TreeResolver,
  root: string,
): StructureProblem {
  const [location] = problem.location;
  const document = resolver.documents.get(location?.source.absoluteRef ?? '');
  const pointer = location?.pointer?.replace(/^#(?:\/$)?/, '') ?? '';
  const [suggestion] = problem.suggest;
  const sentence = problem.message.replace(/\.?$/, '.');
  return {
    file: document?.file ?? root,
    line: document?.lines([pointer]).get(pointer) ?? 1,
    pointer,
    severity: problem.severity === 'error' ? 'error' : 'warning',
    message: suggestion === undefined ? sentence : `${sentence} Did you mean \`${suggestion}\`?`,
  };
}
