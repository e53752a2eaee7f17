import { GateError } from '../../errors/gate-error.ts';
import type { FileTree } from '../../source/file-tree.ts';
import type { SpecSource } from './spec-source.ts';

/** The one spec that a path, a folder or a glob names, with the file's bytes if it is a file. */
export async function sourceOf(
  tree: FileTree,
  path: string,
): Promise<{ source: SpecSource; bytes?: Uint8Array }> {
  const bytes = await tree.read(path);
  if (bytes) return { source: { spec: path }, bytes };

  const { matchPattern } = await import('./match-pattern.ts');
  const file = path.replace(/(?<=.)\/$/, '');
  const [source, other] = (await matchPattern(tree, file)).sources;
  if (source && !other) return { source };
  if (source && other) {
    const cause = `this holds several specs, such as ${source.spec} and ${other.spec}.`;
    throw new GateError(`${cause} Name one, or use \`contract-gate check\`.`, { file });
  }
  const isFile = !/[*?{]/.test(file) && (await tree.list(file)).length === 0;
  const cause = isFile ? 'there is no such file' : 'this matches no OpenAPI or GraphQL spec';
  throw new GateError(`${cause}. Check the path.`, { file });
}
