import type { Contract } from '../contract/contract.ts';
import { GateError } from '../errors/gate-error.ts';
import { sniffGraphql } from '../graphql/detect/sniff.ts';
import type { FileTree } from '../source/file-tree.ts';
import { parseDocument } from '../source/parse-document.ts';
import type { SpecSource } from './specs/spec-source.ts';

export interface LoadOptions {
  /** The spec is a release, whose harmless flaws are only warnings. */
  readonly baseline?: boolean;
  /** For a baseline, the spec that it will be compared with. */
  readonly current?: Contract | undefined;
  /** Its root file, where the caller has read it. */
  readonly bytes?: Uint8Array | undefined;
  /** False has the comparison read even what both sides write the same. For testing it. */
  readonly skipIdentical?: boolean;
}

/** Reads a spec with the front end that its content calls for. Its `flaws` are the caller's to judge. */
export async function loadContract(
  tree: FileTree,
  { spec, schemaFiles }: SpecSource,
  { baseline = false, bytes, current, skipIdentical }: LoadOptions = {},
): Promise<Contract> {
  if (!schemaFiles) {
    bytes ??= await tree.read(spec);
    if (!bytes) throw new GateError('there is no such file. Check the path.', { file: spec });
    if (!sniffGraphql(spec, bytes)) {
      const { loadOpenApi } = await import('../openapi/load-openapi.ts');
      const document = await parseDocument(spec, bytes, { baseline });
      return loadOpenApi(tree, spec, {
        baseline,
        keepFlaws: true,
        document,
        current,
        skipIdentical,
      });
    }
  }
  const { loadGraphql } = await import('../graphql/load-graphql.ts');
  return loadGraphql(tree, spec, { baseline, keepFlaws: true, files: schemaFiles ?? [spec] });
}
