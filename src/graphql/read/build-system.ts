import type {
  DefinitionNode,
  DirectiveDefinitionNode,
  NameNode,
  SchemaDefinitionNode,
  SchemaExtensionNode,
} from 'graphql';
import { NO_MARKS } from '../../contract/origin.ts';
import type {
  Directive,
  Element,
  Field,
  NamedType,
  RootKind,
  TypeSystem,
  Untold,
} from '../type-system.ts';
import { elementsWithDirectives } from '../elements.ts';
import { STANDARD_SCALARS } from '../predefined.ts';
import { readFields, signatureOf } from './members.ts';
import { type Flaws, type Place, placeOf } from './placed-name.ts';
import { isTypeNode, readType, type TypeNodes } from './read-type.ts';
import { resolveReferences } from './resolve-references.ts';

type SchemaNode = SchemaDefinitionNode | SchemaExtensionNode;

const DEFAULT_ROOTS = { query: 'Query', mutation: 'Mutation', subscription: 'Subscription' };

/** Joins the definitions of all files. `start` is where a schema with no better place stands. */
export function buildSystem(
  definitions: readonly DefinitionNode[],
  { start, untold, flaws }: { start: Place; untold: ReadonlySet<Untold>; flaws: Flaws },
): TypeSystem {
  const typeNodes = new Map<string, TypeNodes>();
  const directiveNodes = new Map<string, DirectiveDefinitionNode>();
  const schemaNodes: SchemaNode[] = [];
  for (const node of definitions) {
    if (node.kind === 'SchemaDefinition' || node.kind === 'SchemaExtension') schemaNodes.push(node);
    else if (node.kind === 'DirectiveDefinition') addDirective(directiveNodes, node, flaws);
    else if (isTypeNode(node)) {
      const name = node.name.value;
      if (name.startsWith('__') || STANDARD_SCALARS.has(name)) continue;
      if (!typeNodes.get(name)?.push(node)) typeNodes.set(name, [node]);
    }
  }
  const types = new Map([...typeNodes].map(([name, nodes]) => [name, readType(nodes, flaws)]));
  const directives = new Map(
    [...directiveNodes].map(([name, node]) => [name, readDirective(node, flaws)]),
  );
  resolveReferences({ types, directives, typeNodes }, flaws);
  const roots = readRoots(schemaNodes, types, flaws);
  const definition = readDefinition(schemaNodes, [...roots.values()][0] ?? start);
  const annotated = elementsWithDirectives({ types, directives, definition });
  const applied = new Set(annotated.flatMap((one) => one.directives.map(({ name }) => name.value)));
  const implementers = implementersOf(types);
  return { types, directives, roots, implementers, definition, annotated, applied, untold };
}

function addDirective(
  known: Map<string, DirectiveDefinitionNode>,
  node: DirectiveDefinitionNode,
  flaws: Flaws,
): void {
  const first = known.get(node.name.value);
  const signature = ({ arguments: args = [], locations, repeatable }: typeof node): string =>
    String([args.map(signatureOf).sort(), locations.map(({ value }) => value).sort(), repeatable]);
  if (!first) known.set(node.name.value, node);
  else if (signature(first) !== signature(node)) {
    throw flaws.error(
      `@${node.name.value} is declared twice, and differently (see ${flaws.show(placeOf(first.name))}). Keep one declaration.`,
      placeOf(node.name),
    );
  }
}

function readDirective(node: DirectiveDefinitionNode, flaws: Flaws): Directive {
  const { file, at } = placeOf(node.name);
  const directive = {
    file,
    pointer: `@${node.name.value}`,
    parent: undefined,
    marks: NO_MARKS,
    name: node.name.value,
    at,
    description: node.description?.value,
    directives: [],
    args: new Map() as ReadonlyMap<string, Field>,
    locations: node.locations.map(({ value }) => value),
    repeatable: node.repeatable,
  };
  directive.args = readFields(directive, node.arguments ?? [], flaws, true);
  return directive;
}

function readRoots(
  nodes: readonly SchemaNode[],
  types: ReadonlyMap<string, NamedType>,
  flaws: Flaws,
): Map<RootKind, NamedType> {
  const named = new Map<RootKind, NameNode>();
  for (const { operation, type } of nodes.flatMap((node) => node.operationTypes ?? [])) {
    const first = named.get(operation);
    if (first && first.value !== type.name.value) {
      throw flaws.error(
        `the ${operation} root is both ${type.name.value} and ${first.value} (see ${flaws.show(placeOf(first))}). Keep one, or name each schema as a spec of its own.`,
        placeOf(type.name),
      );
    }
    named.set(operation, type.name);
  }
  const isExplicit = nodes.some(({ kind }) => kind === 'SchemaDefinition');
  const roots = new Map<RootKind, NamedType>();
  for (const [kind, usual] of Object.entries(DEFAULT_ROOTS) as [RootKind, string][]) {
    const name = named.get(kind);
    const type = name ? types.get(name.value) : isExplicit ? undefined : types.get(usual);
    if (type?.kind === 'object') roots.set(kind, type);
    else if (name) {
      const cause = type ? 'is not an object type' : 'is an unknown type';
      const message = `the ${kind} root ${name.value} ${cause}. Define \`type ${name.value}\`.`;
      throw flaws.error(message, placeOf(name));
    }
  }
  return roots;
}

function readDefinition(nodes: readonly SchemaNode[], otherwise: Place): Element {
  const root = nodes.flatMap((node) => node.operationTypes ?? [])[0];
  const { file, at } = root ? placeOf(root.type.name) : otherwise;
  return {
    file,
    pointer: 'schema',
    parent: undefined,
    marks: NO_MARKS,
    name: 'schema',
    at,
    description: nodes.find((node) => node.kind === 'SchemaDefinition')?.description?.value,
    directives: nodes.flatMap((node) => node.directives ?? []),
  };
}

function implementersOf(types: ReadonlyMap<string, NamedType>): Map<string, NamedType[]> {
  const implementers = new Map<string, NamedType[]>();
  for (const type of types.values()) {
    for (const name of type.interfaces) {
      if (!implementers.get(name)?.push(type)) implementers.set(name, [type]);
    }
  }
  return implementers;
}
