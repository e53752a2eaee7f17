import type { EditableSpec } from './editable-spec.ts';
import { JsonNode, type Json } from './json-node.ts';
import { pick, type Break, type Planter } from './planter.ts';
import { isHidden, partsOf, reachableSchemas, type SchemaUse } from './reachable-schemas.ts';

interface Edit extends Break {
  readonly node: JsonNode;
  apply(schema: Json): void;
}

/** The branches of a union take turns. In a wider one, those that stand this far apart share a turn. */
const MAX_TURNS = 8;
const SCALARS = ['boolean', 'integer', 'number', 'string'];
const OF_A_TYPE = /^(format|pattern|default|examples?|multipleOf|(min|max|exclusive).*)$/;

/** In each schema: a property removed from a response, a type changed, a requirement added to a request. */
export function openApiPlanter(spec: EditableSpec, seed: number): Planter<Edit> {
  const edits = new Map<string, Edit>();
  for (const use of reachableSchemas(JsonNode.root(spec.texts, spec.rootFile))) {
    for (const edit of editsOf(use, seed)) {
      const key = `${edit.kind} ${placeOf(use.node)}`;
      const known = edits.get(key) ?? edit;
      const branches = use.within.map(({ union, index }): [string, string] => [
        placeOf(union),
        `${index % MAX_TURNS}`,
      ]);
      edits.set(key, { ...known, claims: [...known.claims, ...branches] });
    }
  }
  return {
    breaks: [...edits.values()],
    plant(chosen) {
      const root = JsonNode.root(spec.texts, spec.rootFile);
      const schemas = chosen.map(({ node }) => root.at(node.file, node.pointer)?.value ?? {});
      chosen.forEach((edit, index) => edit.apply(schemas[index] ?? {}));
      return root.texts;
    },
    keysOf: ({ evidence }) => [evidence.old, evidence.new].map(placeOf),
  };
}

function editsOf(use: SchemaUse, seed: number): Edit[] {
  const { node, direction } = use;
  if (!use.inProperty && isScalar(node)) return retyping(node, use);
  // Properties that stand behind a `$ref` can belong to several objects.
  if (node.child('properties')?.target) return [];
  const others = [...use.beside, ...partsOf(node).slice(1)];
  // What another part of the same object declares too would not be gone.
  const own = node
    .members('properties')
    .filter((property) => !isHidden(property, direction))
    .filter(({ key }) => !others.some((other) => other.child('properties')?.child(key)));
  if (own.length === 0) return [];
  const scalar = pick(own.filter(isScalar), seed);
  return [
    ...(scalar ? retyping(scalar, { ...use, within: [], beside: [] }) : []),
    ...(direction === 'request' ? [requirement(node)] : removal(node, own, seed)),
  ];
}

/** Schemas that list their values are left alone: they tell branches apart. */
function isScalar({ value }: JsonNode): boolean {
  const isPlain = !['enum', 'const', '$ref', 'allOf', 'anyOf', 'oneOf'].some((key) => key in value);
  return isPlain && typesOf(value).length === 1 && SCALARS.includes(typesOf(value)[0] ?? '');
}

function typesOf(schema: Json): string[] {
  return [schema.type ?? []]
    .flat()
    .map(String)
    .filter((type) => type !== 'null');
}

function retyping(node: JsonNode, { within, beside, asText, direction }: SchemaUse): Edit[] {
  // Whoever reads text as a string can read any type.
  if (asText && direction === 'response' && typesOf(node.value)[0] === 'string') return [];
  const branches = within.at(-1)?.union.members('oneOf', 'anyOf') ?? [];
  const taken = [node, ...branches.flatMap((branch) => partsOf(branch))].flatMap(({ value }) =>
    typesOf(value),
  );
  const type = ['boolean', 'integer'].find((one) => !taken.includes(one));
  if (type === undefined || beside.some(({ value }) => 'type' in value)) return [];
  const apply = (schema: Json): void => {
    const isNullable = [schema.type].flat().includes('null');
    schema.type = isNullable ? [type, 'null'] : type;
    for (const key of Object.keys(schema))
      if (OF_A_TYPE.test(key)) Reflect.deleteProperty(schema, key);
  };
  return [edit('retyping', node, '/type', apply)];
}

function removal(node: JsonNode, properties: readonly JsonNode[], seed: number): Edit[] {
  const live = properties.filter((one) => !partsOf(one).some(({ value }) => value.deprecated));
  // Removing a leaf hides no other edit.
  const leaves = live.filter(isScalar);
  const property = pick(leaves.length > 0 ? leaves : live, seed);
  if (!property) return [];
  const apply = (schema: Json): void => {
    Reflect.deleteProperty(schema.properties as Json, property.key);
    if (Array.isArray(schema.required))
      schema.required = schema.required.filter((name) => name !== property.key);
  };
  return [edit('removal', node, property.pointer.slice(node.pointer.length), apply)];
}

function requirement(node: JsonNode): Edit {
  return edit('requirement', node, '/properties/planted', (schema) => {
    (schema.properties as Json).planted = { type: 'string' };
    schema.required = [...(Array.isArray(schema.required) ? schema.required : []), 'planted'];
  });
}

function edit(kind: Break['kind'], node: JsonNode, below: string, apply: Edit['apply']): Edit {
  const place = placeOf(node) + below;
  return { kind, place, claims: [['kind', kind]], node, apply };
}

function placeOf({ file, pointer }: { file: string; pointer: string }): string {
  return `${file}#${pointer}`;
}
