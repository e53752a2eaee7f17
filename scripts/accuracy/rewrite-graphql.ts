import { parse, print, visit, type ASTNode, type DocumentNode } from 'graphql';
import type { EditableSpec, Texts } from './editable-spec.ts';

const LISTS = ['definitions', 'fields', 'arguments', 'values', 'types', 'interfaces'];

const REWRITES: Record<string, (document: DocumentNode) => unknown> = {
  'members reordered': (document) =>
    visit(document, {
      leave(node) {
        const lists = Object.entries(node).filter(([key, list]) => LISTS.includes(key) && list);
        if (node.kind === 'ListValue') return undefined;
        return {
          ...node,
          ...Object.fromEntries(lists.map(([key, list]) => [key, list.toReversed()])),
        };
      },
    }),

  'types split into extensions': (document) => ({
    ...document,
    definitions: document.definitions.flatMap((node): unknown => {
      if (!('fields' in node) || !node.kind.endsWith('Definition')) return node;
      const [first, ...fields] = node.fields ?? [];
      const extension = {
        kind: node.kind.replace('Definition', 'Extension'),
        name: node.name,
        fields,
      };
      return fields.length > 0 ? [{ ...node, fields: [first] }, extension] : node;
    }),
  }),
};

/** The schema written in other ways. */
export function* graphqlRewrites(spec: EditableSpec): Generator<[name: string, texts: Texts]> {
  for (const [name, rewrite] of Object.entries(REWRITES)) {
    const texts = [...spec.texts].map(
      ([file, text]) => [file, print(rewrite(parse(text)) as ASTNode)] as const,
    );
    yield [name, new Map(texts)];
  }
}
