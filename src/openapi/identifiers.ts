import { isRecord } from '../text/json.ts';
import type { Node } from './node.ts';

const FILE_SCHEME = 'spec:/';

/** The schemas that `$id` and `$anchor` name (JSON Schema 2020-12, section 8.2). */
export class Identifiers {
  hasIds = false;
  private readonly byUri = new Map<string, Node>();
  private readonly dynamic = new Map<string, Node[]>();

  add(node: Node): void {
    if (!isRecord(node.value)) return;
    const { $id, $self, $anchor, $dynamicAnchor } = node.value;
    const base = baseOf(node);
    if (typeof ($id ?? $self) === 'string') {
      this.hasIds = true;
      this.byUri.set(base, node);
    }
    for (const anchor of [$anchor, $dynamicAnchor]) {
      if (typeof anchor === 'string') this.byUri.set(`${base}#${anchor}`, node);
    }
    if (typeof $dynamicAnchor === 'string') {
      this.dynamic.set($dynamicAnchor, [
        ...new Set([...this.dynamicAnchors($dynamicAnchor), node]),
      ]);
    }
  }

  dynamicAnchors(name: string): readonly Node[] {
    return this.dynamic.get(name) ?? [];
  }

  /** The schema whose `$id` is the address, read from where the reference stands. */
  resource(from: Node, address: string): Node | undefined {
    return this.hasIds ? this.byUri.get(join(baseOf(from), address)) : undefined;
  }

  anchor(resource: Node, name: string): Node | undefined {
    return this.byUri.get(`${baseOf(resource)}#${name}`);
  }
}

function baseOf(node: Node): string {
  const outer = node.parent
    ? baseOf(node.parent)
    : FILE_SCHEME + node.file.split('/').map(encodeURIComponent).join('/');
  const id = isRecord(node.value) ? (node.value.$id ?? node.value.$self) : undefined;
  return typeof id === 'string' ? join(outer, id) : outer;
}

function join(base: string, relative: string): string {
  if (relative === '' || !URL.canParse(relative, base)) return relative || base;
  return new URL(relative, base).href.replace(/#.*/s, '');
}
