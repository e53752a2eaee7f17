import { YAMLException } from 'js-yaml';
import { tooDeep } from '../limits.ts';
import type { Parsed } from '../parsed.ts';
import { hasMoreValues } from './check-size.ts';
import { type Child, compose, type YamlNode } from './compose.ts';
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

function build(text: string, documents: readonly YamlNode[]): Parsed {
  const [root, second] = documents.filter(({ content }) => content !== null);
  if (second) throw severalDocuments(text, second.offset);
  const builder = new ValueBuilder(text);
  feed(builder, root ?? null, 0);
  return builder.finish();
}

function feed(builder: ValueBuilder, node: Child, parentOffset: number): void {
  if (node === null) return builder.scalar('', true, parentOffset);
  const { kind, content, offset, tag } = node;
  const anchor = node.anchor ?? undefined;
  const isPlain = tag === null ? content === null : tag === '?' || readsAsPlain(tag, offset);
  if (kind === 'scalar') return builder.scalar((content ?? '') as string, isPlain, offset, anchor);
  if (kind === 'alias') return builder.alias(content as string, offset);
  builder.open(kind === 'sequence', offset, anchor);
  for (const child of content as readonly Child[]) feed(builder, child, offset);
  builder.close();
}
