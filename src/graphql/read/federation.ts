import type { ConstDirectiveNode, DefinitionNode, NameNode } from 'graphql';
import { isRecord } from '../../text/json.ts';
import { jsonOfPairs } from '../syntax.ts';

/** What a supergraph tells its router, and no client sees. */
const ROUTING = /^(?:join|link|core)__/;
const CHILDREN = ['fields', 'arguments', 'values'] as const;

type Named = { name?: NameNode; directives?: readonly ConstDirectiveNode[] } & {
  [Key in (typeof CHILDREN)[number]]?: readonly Named[];
};

/**
 * The definitions with Apollo Federation's directives under their own names, whatever `@link`
 * imports them as, and without a supergraph's routing data.
 */
export function withoutFederationLinks(
  definitions: readonly DefinitionNode[],
): readonly DefinitionNode[] {
  const links = definitions
    .flatMap((node) =>
      node.kind === 'SchemaDefinition' || node.kind === 'SchemaExtension'
        ? (node.directives ?? [])
        : [],
    )
    .map((directive) => jsonOfPairs(directive.arguments ?? []))
    .filter(({ url, feature }) => /^https?:\/\/specs\.apollo\.dev\//.test(String(url ?? feature)));
  if (links.length === 0) return definitions;

  const aliases = new Map<string, string>();
  const prefixes = new Map<string, string>();
  for (const link of links) {
    const [, feature = ''] = /\.dev\/([^/]+)/.exec(String(link.url ?? link.feature)) ?? [];
    if (typeof link.as === 'string') {
      aliases.set(link.as, feature);
      prefixes.set(link.as, feature);
    }
    for (const imported of [link.import].flat()) {
      if (!isRecord(imported) || !String(imported.as).startsWith('@')) continue;
      aliases.set(String(imported.as).slice(1), String(imported.name).slice(1));
    }
  }
  const ownName = (name: string): string =>
    aliases.get(name) ?? name.replace(/^\w+?(?=__)/, (prefix) => prefixes.get(prefix) ?? prefix);
  const isKept = ({ name }: Named): boolean => !name || !ROUTING.test(ownName(name.value));
  const renamed = <Node extends Named>(node: Node): Node =>
    node.name ? { ...node, name: { ...node.name, value: ownName(node.name.value) } } : node;
  const rewritten = (node: Named): Named => {
    const copy = { ...node, directives: node.directives?.filter(isKept).map(renamed) };
    for (const key of CHILDREN) if (node[key]) copy[key] = node[key].map(rewritten);
    return copy;
  };
  return definitions.flatMap((node) => {
    if (!isKept(node as Named)) return [];
    const copy = rewritten(node as Named);
    return (node.kind === 'DirectiveDefinition' ? renamed(copy) : copy) as DefinitionNode;
  });
}
