import type { JsonNode } from './json-node.ts';

export type Direction = 'request' | 'response';

/** A schema, as one way of reaching it shows it. */
export interface SchemaUse {
  readonly node: JsonNode;
  readonly direction: Direction;
  /** The other schemas that the same value must fit. */
  readonly beside: readonly JsonNode[];
  /** The innermost unions that it lies in a branch of, with that branch's index. */
  readonly within: readonly { union: JsonNode; index: number }[];
  /** It is the value of a property, or part of that. */
  readonly inProperty: boolean;
  /** It travels in a URL, a header or a body that is not JSON. */
  readonly asText: boolean;
}

const METHODS = /^(get|put|post|delete|options|head|patch|trace|x-amazon-apigateway-any-method)$/;
const IGNORED_HEADERS = /^(accept|content-type|authorization)$/i;
const MAX_USES = 8;

/** The schemas that the operations of an OpenAPI spec lead to, each with up to eight of its uses. */
export function reachableSchemas(root: JsonNode): SchemaUse[] {
  const queue = [
    ...root.members('paths', 'x-ms-paths').flatMap((item) => usesInPathItem(item, 'request')),
    ...root.members('webhooks', 'x-webhooks').flatMap((item) => usesInPathItem(item, 'response')),
  ];
  const seen = new Map<unknown, Set<string>>();
  const uses: SchemaUse[] = [];
  for (const use of queue) {
    const known = seen.get(use.node.value) ?? new Set<string>();
    const way = [use.direction, use.beside.length > 0, use.within.at(-1)?.union.pointer].join();
    const count = [...known].filter((one) => one.startsWith(use.direction)).length;
    if (known.has(way) || count >= MAX_USES) continue;
    seen.set(use.node.value, known.add(way));
    uses.push(use);
    queue.push(...usesInSchema(use));
  }
  return uses;
}

/** A schema with what it refers to and its `allOf` members, at any depth. */
export function partsOf(node: JsonNode, seen = new Set<unknown>()): JsonNode[] {
  if (seen.has(node.value)) return [];
  seen.add(node.value);
  const inner = [node.target ?? [], node.members('allOf')].flat();
  return [node, ...inner.flatMap((part) => partsOf(part, seen))];
}

export function isHidden(property: JsonNode, direction: Direction): boolean {
  const mark = direction === 'request' ? 'readOnly' : 'writeOnly';
  return partsOf(property).some(({ value }) => value[mark] === true);
}

function usesInPathItem(item: JsonNode, sent: Direction): SchemaUse[] {
  const received = sent === 'request' ? 'response' : 'request';
  const operations = item.resolved.children.filter(({ key }) => METHODS.test(key));
  return operations.flatMap(({ resolved: operation }) => {
    const parameters = new Map(
      [item.resolved, operation]
        .flatMap((holder) => holder.members('parameters'))
        .map(({ resolved }) => [`${resolved.value.in} ${resolved.value.name}`, resolved]),
    );
    const read = [...parameters.values()].filter(
      ({ value }) => value.in !== 'header' || !IGNORED_HEADERS.test(String(value.name)),
    );
    const produces = operation.child('produces')?.value ?? ['json'];
    const answersText = !Object.values(produces).some((type) => /json/.test(String(type)));
    const callbacks = operation.members('callbacks').flatMap(({ resolved }) => resolved.children);
    return [
      ...read.flatMap((parameter) => usesIn(parameter, sent, parameter.value.in !== 'body')),
      ...usesIn(operation.child('requestBody')?.resolved, sent),
      ...operation
        .members('responses')
        .flatMap(({ resolved }) => usesIn(resolved, received, answersText)),
      ...callbacks.flatMap((callback) => usesInPathItem(callback, received)),
    ];
  });
}

function usesIn(holder: JsonNode | undefined, direction: Direction, asText = false): SchemaUse[] {
  if (!holder) return [];
  // In OpenAPI 2.0 a parameter is its own schema.
  const own = holder.child('schema') ?? ('type' in holder.value ? holder : undefined);
  const use = (node: JsonNode | undefined, isText: boolean): SchemaUse[] =>
    node ? [{ node, direction, beside: [], within: [], inProperty: false, asText: isText }] : [];
  return [
    ...use(own, asText),
    ...holder
      .members('content')
      .flatMap((media) => use(media.child('schema'), !/json/.test(media.key))),
  ];
}

function usesInSchema(use: SchemaUse): SchemaUse[] {
  const { node, direction, beside } = use;
  const parts = partsOf(node);
  const around = (inner: JsonNode): JsonNode[] => {
    const own = new Set(partsOf(inner).map(({ value }) => value));
    const all = new Map([...beside, ...parts].map((part) => [part.value, part]));
    return [...all.values()].filter(({ value }) => !own.has(value) && !('$ref' in value));
  };
  const below = (inner: JsonNode, step: (part: JsonNode) => JsonNode | undefined): SchemaUse => ({
    ...use,
    node: inner,
    beside: around(node)
      .concat(parts.slice(1))
      .flatMap((part) => step(part) ?? [])
      .flatMap((part) => partsOf(part)),
    inProperty: false,
  });
  const mapped = Object.values(node.child('discriminator')?.child('mapping')?.value ?? {}).flatMap(
    (name) => node.follow(String(name)) ?? node.follow(`#/components/schemas/${name}`) ?? [],
  );
  const branches = node.members('oneOf', 'anyOf');
  return [
    ...[node.target ?? [], node.members('allOf')]
      .flat()
      .map((part) => ({ ...use, node: part, beside: around(part) })),
    ...(branches.length > 0 || beside.length > 0 ? branches : mapped).map((branch, index) => ({
      ...use,
      node: branch,
      beside: around(branch),
      within: [...use.within.slice(-1), { union: node, index }],
    })),
    ...node
      .members('properties')
      .filter((property) => !isHidden(property, direction))
      .map((property) => ({
        ...below(property, (part) => part.child('properties')?.child(property.key)),
        inProperty: true,
      })),
    ...Object.entries({ items: 'array', additionalProperties: 'object' }).flatMap(([key, type]) => {
      const inner = node.child(key);
      const applies = [node.value.type ?? type].flat().includes(type);
      return inner && applies ? below(inner, (part) => part.child(key)) : [];
    }),
  ];
}
