import type { Operation } from '../contract/http.ts';
import type { SpecFlaw } from '../contract/spec-flaw.ts';
import { append } from '../text/append.ts';
import { groupBy } from '../text/group-by.ts';
import type { Flaw } from './keyword-checks.ts';
import type { Node } from './node.ts';
import { readDiscriminator } from './read-discriminator.ts';
import { schemaAt } from './schema-node.ts';
import type { SpecFiles } from './spec-files.ts';
import { keyOfReference } from './stand-ins.ts';

const WORDING =
  /\/(?:description|summary|title|externalDocs|tags|(?:examples|links)(?:\/[^/]*)?)\/\$ref$/;

/** The flaws that hide a part's meaning, each with the operations that reach it. */
export function readFlaws(spec: SpecFiles, operations: readonly Operation[]): SpecFlaw[] {
  const found = [...spec.survey.flaws].filter(([, { harmless }]) => !harmless);
  if (found.length === 0) return [];
  const counts = new Map<string, number>();
  // Any other flaw is known by its words, and a further one with the same words is a new one.
  const keyOf = ({ key, message }: Flaw): string => {
    const count = key === undefined ? (counts.get(message) ?? 0) + 1 : 0;
    counts.set(message, count);
    return key ?? (count > 1 ? `${message} (${count})` : message);
  };
  const byKey = groupBy(found, ([, flaw]) => keyOf(flaw));
  const places = [...byKey].map(([key, group]) => [key, group.map(([node]) => node)] as const);
  const reaching = operationsReaching(spec, operations, new Map(places));
  return [...byKey].flatMap(([key, [first]]) => {
    if (!first) return [];
    const [node, { message, isTracked = false }] = first;
    const isWording = !isTracked && WORDING.test(node.pointer);
    const place = { file: node.file, line: node.findLine() };
    return { key, message, place, isTracked, operations: isWording ? new Set() : reaching(key) };
  });
}

/** Walks what each operation is written as and refers to, once, and then searches backwards. */
function operationsReaching(
  spec: SpecFiles,
  operations: readonly Operation[],
  flaws: ReadonlyMap<string, readonly Node[]>,
): (key: string) => Set<Operation> {
  const keysByValue = new Map<unknown, string[]>();
  for (const [key, nodes] of flaws) {
    for (const { value, parent } of nodes) {
      append(keysByValue, typeof value === 'object' && value ? value : parent?.value, key);
    }
  }
  const users = new Map<Node | string, (Node | Operation)[]>();
  const use = (used: Node | string, user: Node | Operation): void => append(users, used, user);
  const walk = (node: Node, user: Node): void => {
    for (const key of keysByValue.get(node.value) ?? []) use(key, user);
    if (node.reference !== undefined) {
      const target = spec.find(node, node.reference);
      if (typeof target !== 'string') use(target, user);
      if (flaws.has(keyOfReference(node.reference))) use(keyOfReference(node.reference), user);
    }
    const tag = node.child('discriminator') && readDiscriminator(node, schemaAt);
    const subtypes = tag ? [...tag.mapping.keys(), ...tag.subtypes] : [];
    for (const { origin } of subtypes) use(origin as Node, user);
    for (const [key, value] of Object.entries(node.value ?? {})) {
      const child = typeof value === 'object' && node.child(key);
      if (child) walk(child, user);
    }
  };
  const all = new Set<Node | Operation>(operations);
  for (const operation of operations) {
    const shared = operation.item.flatMap((item) => (item as Node).child('parameters') ?? []);
    for (const node of [...(operation.origins as Node[]), ...shared]) use(node, operation);
  }
  for (const used of users.keys()) {
    if (typeof used !== 'string' && typeof used.value === 'object') walk(used, used);
  }
  return (key) => {
    const reached = new Set(users.get(key));
    for (const user of reached) for (const next of users.get(user as Node) ?? []) reached.add(next);
    return new Set([...reached].filter((user): user is Operation => all.has(user)));
  };
}
