import type { Contract } from '../contract/contract.ts';
import { GateError } from '../errors/gate-error.ts';
import { loadOpenApi } from '../openapi/load-openapi.ts';
import type { FileTree } from '../source/file-tree.ts';
import type { NextVersion, ScaffoldRequest } from './next-version.ts';
import { scaffoldOpenApi } from './scaffold-openapi.ts';

/** The files of a spec's next version. They have been loaded, and hold the operations they should. */
export async function nextVersionOf(
  contract: Contract,
  request: ScaffoldRequest,
): Promise<NextVersion> {
  const isOpenApi = contract.format === 'openapi';
  const next = isOpenApi
    ? await scaffoldOpenApi(contract, request)
    : await (await import('./scaffold-graphql.ts')).scaffoldGraphql(contract, request);
  const load = isOpenApi ? loadOpenApi : (await import('../graphql/load-graphql.ts')).loadGraphql;
  const fail = (cause: string): GateError =>
    new GateError(`nothing was written, because the next version of ${contract.file} ${cause}`);

  const options = { baseline: false, files: [...next.files.keys()] };
  const { operations } = await load(withFiles(request.tree, next.files), next.spec, options).catch(
    (error: unknown) => {
      throw error instanceof GateError ? fail(`would not load. ${error.message}`) : error;
    },
  );
  const expected = contract.operations.length - next.removed.length;
  if (operations.length === expected) return next;
  throw fail(
    `would have ${operations.length} operations in place of ${expected}. Remove those past their sunset by hand.`,
  );
}

function withFiles(tree: FileTree, files: NextVersion['files']): FileTree {
  return {
    async read(path) {
      const content = files.get(path) ?? (await tree.read(path));
      return typeof content === 'string' ? Buffer.from(content) : content;
    },
    list: (folder) => tree.list(folder),
  };
}
