import { isRecord } from '../text/json.ts';
import { Node, SpecFile } from './node.ts';
import type { SpecFiles } from './spec-files.ts';
import type { Lead } from './survey.ts';

/** What a reference that leads nowhere is read as, so that the rest of the spec can be. */
export class StandIn extends Node {
  /** Names the missing target alike in every revision. */
  readonly unknown: string;

  constructor({ from, key, reference, kind }: Lead) {
    const unknown = keyOfReference(reference);
    const empty = { data: null, list: [], map: {}, object: {} }[kind.form];
    super(
      from.source,
      from,
      key,
      kind.name === 'parameter' ? { name: unknown, in: 'query' } : empty,
    );
    this.unknown = unknown;
  }
}

/** Without its leading `../`, which changes when the file moves. */
export function keyOfReference(reference: string): string {
  return `$ref ${JSON.stringify(reference.replace(/^(?:\.\.?\/)+/, ''))}`;
}

/**
 * What the current spec has where the baseline has a reference that leads nowhere: the vendored
 * file, or the corrected pointer's target. Read in its place, it lets the fix pass as no change.
 */
export function replacementOf({ from, reference }: Lead, current: SpecFiles): Node | undefined {
  const isRoot = from.file === from.source.spec.rootFile;
  const file = isRoot ? current.root.source : current.files.get(from.file);
  if (!(file instanceof SpecFile)) return undefined;
  const sameText = current.find(file.root, reference);
  if (typeof sameText !== 'string') return sameText instanceof StandIn ? undefined : sameText;

  const search = (old: unknown, node: Node | undefined): Node | undefined => {
    if (!node || typeof old !== 'object' || old === null) return undefined;
    if (isRecord(old) && old.$ref === reference) return node.next() ?? node;
    // In a list that grew or shrank, the same index may be another item.
    if (Array.isArray(old) && old.length !== (node.value as unknown[] | null)?.length) return;
    for (const [key, value] of Object.entries(old)) {
      const found = typeof value === 'object' ? search(value, node.child(key)) : undefined;
      if (found) return found;
    }
    return undefined;
  };
  const found = search(from.source.root.value, file.root);
  return found instanceof StandIn ? undefined : found;
}
