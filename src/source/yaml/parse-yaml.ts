import { YAMLException } from 'js-yaml';
import { tooDeep } from '../limits.ts';
import type { Parsed } from '../parsed.ts';
import { hasMoreValues } from './check-size.ts';
import { compose, type Composed, YamlNode } from './compose.ts';
import { severalDocuments } from './several-documents.ts';
import { syntaxFlaw } from './syntax-flaw.ts';
import { readsAsPlain } from './tags.ts';
import { ValueBuilder } from './value-builder.ts';

/** Beyond these, `yaml` would need a gigabyte and many seconds. */
const LENIENT_LIMITS = { characters: 10_000_000, values: 400_000 };

/** With js-yaml, which is fast. What it refuses, such as a control character, goes to `yaml`. */
export function parseYaml(text: string): Parsed | Promise<Parsed> {
  try {
    return build(text, compose(text));
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    if (error.reason.includes('maxDepth')) throw tooDeep(error.mark.position);
    return secondOpinion(text, error);
  }
}

async function secondOpinion(text: string, refusal: YAMLException): Promise<Parsed> {
  const { characters, values } = LENIENT_LIMITS;
  const isTooLarge = text.length > characters || hasMoreValues(text, values);
  const lenient = isTooLarge ? undefined : await import('./parse-leniently.ts');
  const parsed = lenient?.parseLeniently(text);
  if (parsed) return parsed;
  throw syntaxFlaw(text, refusal);
}

function build(text: string, { documents, keys }: Composed): Parsed {
  const [root, second] = documents.filter(({ content }) => content !== null);
  if (second) throw severalDocuments(text, second.offset);
  const builder = new ValueBuilder(text);

  const feedPairs = (pairs: Record<number, unknown>, offset: number, anchor?: string): void => {
    builder.open(false, offset, anchor);
    for (const id in pairs) {
      feed(keys[id], offset);
      feed(pairs[id], offset);
    }
    builder.close();
  };
  const feed = (node: unknown, parentOffset: number): void => {
    if (node === null || node === undefined) return builder.scalar('', true, parentOffset);
    // `[a: b]` holds a map that is no node of its own.
    if (!(node instanceof YamlNode)) {
      const first = keys[Number(Object.keys(node)[0])];
      return feedPairs(node as Record<number, unknown>, first?.offset ?? parentOffset);
    }
    const { kind, content, offset, tag } = node;
    const anchor = node.anchor ?? undefined;
    const isPlain = tag === null ? content === null : tag === '?' || readsAsPlain(tag, offset);
    if (kind === 'scalar')
      return builder.scalar((content ?? '') as string, isPlain, offset, anchor);
    if (kind === 'alias') return builder.alias(content as string, offset);
    if (kind === 'mapping') return feedPairs(content as Record<number, unknown>, offset, anchor);
    builder.open(true, offset, anchor);
    for (const item of content as unknown[]) feed(item, offset);
    builder.close();
  };
  feed(root, 0);
  return builder.finish();
}
