import type {
  ConstDirectiveNode,
  EnumValueDefinitionNode,
  FieldDefinitionNode,
  InputValueDefinitionNode,
} from 'graphql';
import { innermost, printDirective, printType, printValue } from '../syntax.ts';
import type { Element, Field } from '../type-system.ts';
import { readMarks } from './marks.ts';
import { type Flaws, placeOf } from './placed-name.ts';

export type FieldNode = FieldDefinitionNode | InputValueDefinitionNode;
type MemberNode = FieldNode | EnumValueDefinitionNode;

export const NO_MEMBERS: ReadonlyMap<string, never> = new Map<string, never>();
const INACCESSIBLE = /^(?:federation__)?inaccessible$/;
const NO_DIRECTIVES: readonly ConstDirectiveNode[] = [];

/** Federation keeps what has `@inaccessible` out of the schema that clients see. */
export function isInaccessible(directives: readonly ConstDirectiveNode[] = NO_DIRECTIVES): boolean {
  return directives.length > 0 && directives.some(({ name }) => INACCESSIBLE.test(name.value));
}

export function readFields(
  parent: Element,
  nodes: readonly FieldNode[],
  flaws: Flaws,
  asArguments = false,
): ReadonlyMap<string, Field> {
  const prefix = `${parent.pointer}${asArguments ? '(' : '.'}`;
  const pointerOf = (name: string): string => (asArguments ? `${prefix}${name}:)` : prefix + name);
  return readMembers(nodes, pointerOf, flaws, (node, pointer) => {
    const { file, at } = placeOf(node.name);
    const directives = node.directives ?? NO_DIRECTIVES;
    const field = {
      file,
      pointer,
      parent,
      marks: readMarks(directives),
      name: node.name.value,
      at,
      description: node.description?.value,
      directives,
      type: node.type,
      typeName: innermost(node.type).name.value,
      args: NO_MEMBERS as ReadonlyMap<string, Field>,
      defaultValue: 'defaultValue' in node ? node.defaultValue : undefined,
    };
    if ('arguments' in node && node.arguments?.length) {
      field.args = readFields(field, node.arguments, flaws, true);
    }
    return field;
  });
}

export function readValues(
  parent: Element,
  nodes: readonly EnumValueDefinitionNode[],
  flaws: Flaws,
): ReadonlyMap<string, Element> {
  const pointerOf = (name: string): string => `${parent.pointer}.${name}`;
  return readMembers(nodes, pointerOf, flaws, ({ name, description, directives = [] }, pointer) => {
    const { file, at } = placeOf(name);
    const marks = readMarks(directives);
    const about = { description: description?.value, directives };
    return { file, pointer, parent, marks, name: name.value, at, ...about };
  });
}

function readMembers<Node extends MemberNode, Member>(
  nodes: readonly Node[],
  pointerOf: (name: string) => string,
  flaws: Flaws,
  read: (node: Node, pointer: string) => Member,
): ReadonlyMap<string, Member> {
  if (nodes.length === 0) return NO_MEMBERS;
  const members = new Map<string, Member>();
  for (const node of nodes) members.set(node.name.value, read(node, pointerOf(node.name.value)));
  if (members.size < nodes.length || nodes.some((node) => isInaccessible(node.directives))) {
    return readMembers(visibleOnce(nodes, pointerOf, flaws), pointerOf, flaws, read);
  }
  return members;
}

function visibleOnce<Node extends MemberNode>(
  nodes: readonly Node[],
  pointerOf: (name: string) => string,
  flaws: Flaws,
): Node[] {
  const byName = new Map<string, Node>();
  for (const node of nodes) {
    const name = node.name.value;
    const first = byName.get(name);
    byName.set(name, first ? mergeRepeat(first, node, pointerOf(name), flaws) : node);
  }
  return [...byName.values()].filter((node) => !isInaccessible(node.directives));
}

function mergeRepeat<Node extends MemberNode>(
  first: Node,
  again: Node,
  pointer: string,
  flaws: Flaws,
): Node {
  const [place, other] = [placeOf(again.name), flaws.show(placeOf(first.name))];
  if (signatureOf(first) !== signatureOf(again)) {
    const message = `${pointer} is defined twice, and differently (see ${other}). Keep one definition.`;
    throw flaws.error(message, place);
  }
  flaws.warn(`${pointer} is defined twice, alike (see ${other}). Remove one definition.`, place);
  const all = [...(first.directives ?? []), ...(again.directives ?? [])];
  const directives = [...new Map(all.map((one) => [printDirective(one), one])).values()];
  return { ...first, directives, description: first.description ?? again.description };
}

/** What a client depends on, as text. */
export function signatureOf(node: MemberNode): string {
  if (!('type' in node)) return node.name.value;
  const args = 'arguments' in node ? (node.arguments ?? []).map(signatureOf).sort() : [];
  const initial = 'defaultValue' in node && node.defaultValue ? printValue(node.defaultValue) : '';
  return `${node.name.value}(${args.join()}):${printType(node.type)}=${initial}`;
}
