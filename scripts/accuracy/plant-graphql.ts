import { parse, print, visit, type ASTNode, type DocumentNode } from 'graphql';
import type { EditableSpec } from './editable-spec.ts';
import { pick, type Break, type Planter } from './planter.ts';

type Field = Extract<ASTNode, { kind: 'FieldDefinition' | 'InputValueDefinition' }>;

const TEMPLATES = parse('type T { f(planted: Int!): Boolean, g: Int }').definitions[0];
const [BOOLEAN_FIELD, INT_FIELD] = fieldsOf(TEMPLATES);
const REQUIRED =
  BOOLEAN_FIELD && 'arguments' in BOOLEAN_FIELD ? (BOOLEAN_FIELD.arguments ?? []) : [];

/** In each type: a field removed, a field's type changed, a required argument or input field added. */
export function graphqlPlanter(spec: EditableSpec, seed: number): Planter {
  const documents = new Map([...spec.texts].map(([file, text]) => [file, parse(text)]));
  const breaks = [...reachableTypes([...documents.values()])].flatMap(([type, fields]) => {
    const live = fields.filter(
      ({ directives }) => !directives?.some((d) => d.name.value === 'deprecated'),
    );
    const field = pick(live, seed);
    const leaf = pick(
      live.filter((one) => /^\[?(String|ID|Int|Float|Boolean)\W*$/.test(print(one.type))),
      seed,
    );
    const isInput = field?.kind === 'InputValueDefinition';
    const one = (kind: Break['kind'], place: string): Break => ({
      kind,
      place,
      claims: [['kind', kind]],
    });
    return [
      field && fields.length > 1 ? one('removal', `${type}.${(leaf ?? field).name.value}`) : [],
      leaf ? one('retyping', `${type}.${leaf.name.value}`) : [],
      field
        ? one('requirement', isInput ? `${type}.planted` : `${type}.${field.name.value}(planted:)`)
        : [],
    ].flat();
  });
  return {
    breaks,
    plant(chosen) {
      const edits = new Set(chosen.map(({ kind, place }) => `${kind} ${place}`));
      return new Map(
        [...documents].map(([file, document]) => [file, print(edited(document, edits))]),
      );
    },
    keysOf: ({ subject }) => [subject],
  };
}

function edited(document: DocumentNode, edits: Set<string>): DocumentNode {
  const definitions = document.definitions.map((definition) => {
    if (!('fields' in definition)) return definition;
    const type = definition.name.value;
    const fields = fieldsOf(definition).flatMap((field): unknown => {
      const place = `${type}.${field.name.value}`;
      if (edits.has(`removal ${place}`)) return [];
      if (edits.has(`retyping ${place}`)) {
        const other = print(field.type).includes('Boolean') ? INT_FIELD : BOOLEAN_FIELD;
        return { ...field, type: other?.type, defaultValue: undefined };
      }
      if (field.kind === 'FieldDefinition' && edits.has(`requirement ${place}(planted:)`))
        return { ...field, arguments: [...(field.arguments ?? []), ...REQUIRED] };
      return field;
    });
    if (edits.delete(`requirement ${type}.planted`)) fields.push(...REQUIRED);
    return { ...definition, fields };
  });
  return { ...document, definitions } as DocumentNode;
}

/** The fields of each type that a root leads to. */
function reachableTypes(documents: readonly DocumentNode[]): Map<string, Field[]> {
  const definitions = documents.flatMap((document) => document.definitions);
  const byName = Map.groupBy(definitions, (node) => ('name' in node && node.name?.value) || '');
  const names = new Set(['', 'Query', 'Mutation', 'Subscription']);
  for (const name of names) {
    for (const node of byName.get(name) ?? [])
      visit(node, { NamedType: (type) => void names.add(type.name.value) });
    for (const node of definitions) {
      if ('interfaces' in node && node.interfaces?.some((one) => one.name.value === name))
        names.add(node.name.value);
    }
  }
  return new Map([...names].map((name) => [name, (byName.get(name) ?? []).flatMap(fieldsOf)]));
}

function fieldsOf(node: ASTNode | undefined): Field[] {
  return node && 'fields' in node ? ([...(node.fields ?? [])] as Field[]) : [];
}
