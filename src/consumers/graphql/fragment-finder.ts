import {
  type DocumentNode,
  type FragmentDefinitionNode,
  type FragmentSpreadNode,
  Kind,
} from 'graphql';
import type { FragmentFinder } from './operation-walk.ts';

/**
 * Finds a spread's fragment in the spread's own file, or else in the first of these groups of
 * documents that has one of that name.
 */
export function fragmentFinder(
  scopes: readonly (readonly DocumentNode[])[],
  onMissing?: (spread: FragmentSpreadNode) => void,
): FragmentFinder {
  const indexes = scopes.map(fragmentsByName);
  return (spread) => {
    const name = spread.name.value;
    const found = indexes.find((index) => index.has(name))?.get(name) ?? [];
    if (found.length === 0) onMissing?.(spread);
    const inFile = found.filter(({ loc }) => loc?.source.name === spread.loc?.source.name);
    return inFile.length > 0 ? inFile : found;
  };
}

function fragmentsByName(
  documents: readonly DocumentNode[],
): Map<string, FragmentDefinitionNode[]> {
  const index = new Map<string, FragmentDefinitionNode[]>();
  for (const node of documents.flatMap(({ definitions }) => definitions)) {
    if (node.kind !== Kind.FRAGMENT_DEFINITION) continue;
    index.set(node.name.value, [...(index.get(node.name.value) ?? []), node]);
  }
  return index;
}
