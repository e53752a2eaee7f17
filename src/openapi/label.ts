import { posix } from 'node:path';
import { isRecord } from '../text/json.ts';
import { ANY_METHOD, METHODS, ROUTE_KEYS, verbOf } from './grammar.ts';
import { textOf, type Node } from './node.ts';

export interface Naming {
  /** What a reader would call the place, such as `Order.note` or `GET /orders query.limit`. */
  readonly label: string;
  /** Whether the label is the place's own name. */
  readonly named: boolean;
  /** Set on a map or list, whose members it names. */
  readonly member?: (node: Node) => Naming;
}

const SCHEMA_MAPS = ['schemas', 'definitions', '$defs'];
const COMPONENT_MAPS = ['requestBodies', 'pathItems', 'mediaTypes', 'securitySchemes'];
const SILENT = ['schema', 'itemSchema', 'contentSchema', 'not', 'if', 'then', 'else'];
const SILENT_MAPS = ['allOf', 'anyOf', 'oneOf', 'content', 'dependentSchemas', 'dependencies'];

export function namingOf(node: Node): Naming {
  return (node.naming ??= name(node));
}

/** A path item or operation that stands elsewhere goes by the first route that leads to it. */
export function nameAs(node: Node, label: string): void {
  node.naming ??= { label, named: false };
}

function name(node: Node): Naming {
  if (node.parent) {
    const outer = namingOf(node.parent);
    return outer.member ? outer.member(node) : nameByKey(node, outer.label);
  }
  if (node.file === node.source.spec.rootFile) return { label: '', named: false };

  return { label: parameterLabel(node) ?? posix.parse(node.file).name, named: true };
}

function nameByKey(node: Node, outer: string): Naming {
  const { key } = node;
  const plain = (label: string): Naming => ({ label, named: false });
  const after = (part: string): Naming => plain(outer ? `${outer} ${part}` : part);
  const map = (member: (entry: Node) => Naming): Naming => ({ ...plain(outer), member });
  const isComponent = !node.parent?.parent || node.parent.key === 'components';

  if (key === 'components') return plain('');
  if (SCHEMA_MAPS.includes(key)) return map((entry) => ({ label: entry.key, named: true }));
  if (SILENT.includes(key)) return plain(outer);
  if (SILENT_MAPS.includes(key)) return map(() => plain(outer));
  if (METHODS.includes(key) || key === ANY_METHOD) return plain(`${verbOf(key)} ${outer}`);
  if (COMPONENT_MAPS.includes(key) || ROUTE_KEYS.includes(key))
    return map((entry) => plain(entry.key));
  switch (key) {
    case 'properties':
    case 'encoding':
      return map((entry) => plain(`${outer}.${entry.key}`));
    case 'patternProperties':
      return map((entry) => plain(`${outer}./${entry.key}/`));
    case 'additionalProperties':
    case 'unevaluatedProperties':
      return plain(`${outer}.*`);
    case 'propertyNames':
      return plain(`${outer}.<name>`);
    case 'items':
    case 'prefixItems':
    case 'additionalItems':
    case 'unevaluatedItems':
    case 'contains':
      if (!Array.isArray(node.value)) return plain(`${outer}[]`);
      return map((entry) => plain(`${outer}[${entry.key}]`));
    case 'additionalOperations':
      return map((entry) => plain(`${entry.key.toUpperCase()} ${outer}`));
    case 'requestBody':
      return after('body');
    case 'parameters':
      return map((entry) => after(parameterLabel(entry) ?? entry.key));
    case 'headers':
      return map((entry) => after(`header.${entry.key}`));
    case 'responses':
      return map((entry) =>
        isComponent && !outer ? plain(entry.key) : after(`response[${entry.key}]`),
      );
    case 'callbacks':
      return map((entry) => ({
        ...plain(entry.key),
        member: () => plain(`callback ${entry.key}`),
      }));
    default:
      // A file of definitions keeps them under keys of its own choice.
      return { label: parameterLabel(node) ?? key, named: true };
  }
}

function parameterLabel({ value }: Node): string | undefined {
  if (!isRecord(value) || typeof value.in !== 'string') return undefined;
  if (value.in === 'body') return 'body';
  return `${value.in === 'formData' ? 'body' : value.in}.${textOf(value.name) ?? ''}`;
}
