import type { FileTree } from '../source/file-tree.ts';

/** Whether two trees agree on these files, line ends aside. Absent in both is agreement. */
export async function sameFiles(
  one: FileTree,
  other: FileTree,
  paths: readonly string[],
): Promise<boolean> {
  const agreements = paths.map(async (path) => {
    const [a, b] = await Promise.all([one.read(path), other.read(path)]);
    if (!a || !b) return a === b;
    return Buffer.compare(a, b) === 0 || withoutReturns(a) === withoutReturns(b);
  });
  return (await Promise.all(agreements)).every(Boolean);
}

function withoutReturns(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('latin1').replaceAll('\r\n', '\n');
}
