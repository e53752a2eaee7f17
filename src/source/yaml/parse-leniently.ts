import { isAlias, isMap, isNode, isScalar, isSeq, parseAllDocuments } from 'yaml';
import { tooDeep } from '../limits.ts';
import type { Parsed } from '../parsed.ts';
import { severalDocuments } from './several-documents.ts';
import { readsAsPlain } from './tags.ts';
import { ValueBuilder } from './value-builder.ts';

/** Reads with `yaml`, and gives undefined where that finds a syntax error too. */
export function parseLeniently(text: string): Parsed | undefined {
  const options = { schema: 'failsafe', uniqueKeys: false, prettyErrors: false, merge: false };
  const documents = parseAllDocuments(text, { ...options, resolveKnownTags: false });
  const [error] = documents.flatMap((document) => document.errors);
  if (error?.code === 'RESOURCE_EXHAUSTION') throw tooDeep(error.pos[0]);
  if (error) return undefined;
  const [root, second] = documents
    .map((document) => document.contents)
    .filter((node) => node && !(isScalar(node) && node.source === ''));
  if (second) throw severalDocuments(text, second.range[0]);
  const builder = new ValueBuilder(text);
  feed(builder, root, 0);
  return builder.finish();
}

function feed(builder: ValueBuilder, node: unknown, parentOffset: number): void {
  if (!isNode(node)) return builder.scalar('', true, parentOffset);
  const offset = node.range?.[0] ?? parentOffset;
  if (isAlias(node)) return builder.alias(node.source, offset);
  const plain = node.tag === undefined ? undefined : readsAsPlain(node.tag, offset);
  if (isScalar(node)) {
    return builder.scalar(node.source ?? '', plain ?? node.type === 'PLAIN', offset, node.anchor);
  }
  builder.open(isSeq(node), offset, node.anchor);
  const children = isMap(node) ? node.items.flatMap(({ key, value }) => [key, value]) : node.items;
  for (const child of children) feed(builder, child, offset);
  builder.close();
}
