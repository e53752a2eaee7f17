import { dirname } from 'node:path';
import { findClone, readTable } from '../corpus/clones.ts';
import { PAIR_NAMES, realPair } from '../corpus/real-pairs.ts';
import { EditableSpec } from './editable-spec.ts';

/**
 * The specs that a command line names: paths, or a table like repositories.tsv and a folder of
 * clones. With neither, the newer side of each real pair.
 */
export async function* specsNamed(args: readonly string[]): AsyncGenerator<EditableSpec> {
  for (const [name, argument, cwd] of placesOf(args)) {
    const spec = await EditableSpec.open(name, argument, cwd);
    yield spec;
    await spec.close();
  }
}

function placesOf(args: readonly string[]): [name: string, argument: string, cwd: string][] {
  const [table, folder = '.'] = args;
  if (table === undefined)
    return PAIR_NAMES.map(realPair).map((pair) => [pair.name, pair.new, dirname(pair.new)]);
  if (!table.endsWith('.tsv')) return args.map((path) => [path, path, process.cwd()]);
  return readTable<'repo' | 'head' | 'must'>(table).flatMap(({ repo, head, must }) => {
    const clone = findClone(folder, repo);
    if (clone === undefined) throw new Error(`${folder} has no clone of ${repo}.`);
    const paths = must.split(' ').map((choices) => choices.replace(/\|.*/, ''));
    return paths.map((path): [string, string, string] => [
      `${repo} ${path}`,
      `${head}:${path}`,
      clone,
    ]);
  });
}
