import type { EditableSpec, Texts } from './editable-spec.ts';
import { JsonNode, type Json } from './json-node.ts';
import { partsOf, reachableSchemas } from './reachable-schemas.ts';

/** Gives a schema in another spelling, or nothing where it has none. */
type Rewrite = (schema: Json, node: JsonNode, version: string) => Json | undefined;

/** What is said of the place where a schema is used, and stays there. */
const OF_THE_PLACE =
  /^(description|title|default|examples?|deprecated|readOnly|writeOnly|xml|x-(?!nullable).*)$/;

let extracted = 0;

const REWRITES: Record<string, Rewrite> = {
  'members reordered': (schema) =>
    Object.fromEntries(
      Object.entries(schema)
        .reverse()
        .map(([key, value]) => [key, reordered(key, value)]),
    ),

  'schemas extracted to components'(schema, node, version) {
    const root = node.at(node.file, '')?.value;
    if (!root || !(root.openapi ?? root.swagger) || !isMovable(node)) return undefined;
    const [place, rest] = split(schema, (key) => OF_THE_PLACE.test(key));
    const isOld = version === '2.0';
    const holder = (isOld ? root : (root.components ??= {})) as Json;
    const components = (holder[isOld ? 'definitions' : 'schemas'] ??= {}) as Json;
    const name = `Extracted${++extracted}`;
    components[name] = version === '3.1' ? rest : { ...schema };
    const $ref = `#/${isOld ? 'definitions' : 'components/schemas'}/${name}`;
    return version === '3.1' ? { ...place, $ref } : { $ref };
  },

  'references inlined'(schema, node) {
    const { target, file } = node;
    const isBare = Object.keys(schema).length === 1 && target?.file === file;
    return isBare && !isInHierarchy(target) && !isTaggedBranch(node)
      ? structuredClone(target.value)
      : undefined;
  },

  'references wrapped in allOf': (schema, node) =>
    Object.keys(schema).join() === '$ref' && !isTaggedBranch(node) && !isInHierarchy(node)
      ? { allOf: [{ ...schema }] }
      : undefined,

  'objects split into allOf'(schema, node) {
    const names = Object.keys(node.child('properties')?.value ?? {});
    const isTied = ['additionalProperties', 'discriminator', '$ref'].some((key) => key in schema);
    if (names.length < 2 || isTied) return undefined;
    const [moved, kept] = split(schema.properties as Json, (name) => names.indexOf(name) % 2 === 0);
    const allOf = [...((schema.allOf ?? []) as Json[]), { properties: moved }];
    return { ...schema, properties: kept, allOf };
  },

  'enums as unions of constants'(schema, _, version) {
    const { enum: values, ...rest } = schema;
    const isPlain = !['oneOf', 'anyOf', '$ref', 'nullable'].some((key) => key in schema);
    if (version === '2.0' || !Array.isArray(values) || !isPlain) return undefined;
    if (values.some((value) => typeof value !== 'string')) return undefined;
    const oneOf = [...new Set(values)].map((value) =>
      version === '3.1' ? { const: value } : { enum: [value] },
    );
    return { ...rest, oneOf };
  },

  'null as a branch'(schema, node, version) {
    const types = [schema.type ?? []].flat();
    const isNullable = version === '3.1' ? types.includes('null') : schema.nullable === true;
    const [type, ...more] = types.filter((one) => one !== 'null');
    const decidesNull = ['enum', 'const', 'allOf', 'anyOf', 'oneOf'].some((key) => key in schema);
    if (
      version === '2.0' ||
      !isNullable ||
      !type ||
      more.length > 0 ||
      decidesNull ||
      !isMovable(node)
    )
      return undefined;
    const [place, rest] = split(schema, (key) => OF_THE_PLACE.test(key));
    const branch = { ...rest, type, nullable: undefined };
    return { ...place, anyOf: [branch, version === '3.1' ? { type: 'null' } : { nullable: true }] };
  },

  'defaults stated'(schema) {
    const defaults: Record<string, Json> = {
      string: { minLength: 0 },
      array: { minItems: 0, uniqueItems: false },
      object: { minProperties: 0 },
    };
    return { ...defaults[String(schema.type)], ...schema };
  },
};

/** The spec written in other ways, each applied to every schema that allows it. */
export function* openApiRewrites(spec: EditableSpec): Generator<[name: string, texts: Texts]> {
  for (const [name, rewrite] of Object.entries(REWRITES)) {
    const root = JsonNode.root(spec.texts, spec.rootFile);
    const version = root.value.swagger
      ? '2.0'
      : /^3\.[12]/.test(String(root.value.openapi))
        ? '3.1'
        : '3.0';
    const nodes = new Map(reachableSchemas(root).map(({ node }) => [node.value, node]));
    const referred = referredPlaces(nodes.values());
    const changes = [...nodes.values()].flatMap((node) => {
      // In OpenAPI 2.0 a parameter is its own schema, and takes no `$ref` or `allOf`.
      const isFixed = 'in' in node.value || referred.has(`${node.file}#${node.pointer}`);
      const other = isFixed ? undefined : rewrite(node.value, node, version);
      return other ? [[node.value, other] as const] : [];
    });
    for (const [schema, other] of changes) {
      for (const key of Object.keys(schema)) Reflect.deleteProperty(schema, key);
      Object.assign(schema, other);
    }
    if (changes.length > 0) yield [name, root.texts];
  }
}

/** The schemas that a `$ref` leads into, whose inside must stay where it is. */
function referredPlaces(nodes: Iterable<JsonNode>): Set<string> {
  const places = new Set<string>();
  for (const { target } of nodes) {
    const keys = target?.pointer.split('/') ?? [];
    for (let n = 1; n < keys.length; n++)
      places.add(`${target?.file}#${keys.slice(0, n).join('/')}`);
  }
  return places;
}

function reordered(key: string, value: unknown): unknown {
  if (key === 'properties') return Object.fromEntries(Object.entries(value ?? {}).reverse());
  const isSet = ['allOf', 'anyOf', 'oneOf', 'enum', 'required', 'type'].includes(key);
  return isSet && Array.isArray(value) ? value.toReversed() : value;
}

function split(schema: Json, test: (key: string) => boolean): [Json, Json] {
  const entries = Object.entries(schema);
  const those = (wanted: boolean): Json =>
    Object.fromEntries(entries.filter(([key]) => test(key) === wanted));
  return [those(true), those(false)];
}

/** A discriminator knows its branches and subtypes by their names, so those must keep them. */
function isInHierarchy(node: JsonNode): boolean {
  return partsOf(node).some(({ value }) => 'discriminator' in value);
}

function isTaggedBranch(node: JsonNode): boolean {
  const union = /^(.*)\/(?:oneOf|anyOf)\/\d+$/.exec(node.pointer)?.[1];
  return union !== undefined && node.at(node.file, union)?.value.discriminator !== undefined;
}

function isMovable(node: JsonNode): boolean {
  // A branch that only says `nullable` means null where it stands, and any value as a component.
  const isOrNull = Object.keys(node.value).every(
    (key) => key === 'nullable' || OF_THE_PLACE.test(key),
  );
  return !isOrNull && !('$ref' in node.value) && !isInHierarchy(node) && !isTaggedBranch(node);
}
