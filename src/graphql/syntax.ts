import type { ConstDirectiveNode, ConstValueNode, NamedTypeNode, TypeNode } from 'graphql';
import { type Json, type JsonObject, setOwn } from '../text/json.ts';

export function printType(type: TypeNode): string {
  if (type.kind === 'NamedType') return type.name.value;
  return type.kind === 'ListType' ? `[${printType(type.type)}]` : `${printType(type.type)}!`;
}

export function innermost(type: TypeNode): NamedTypeNode {
  return type.kind === 'NamedType' ? type : innermost(type.type);
}

export function nullable(type: TypeNode): Exclude<TypeNode, { kind: 'NonNullType' }> {
  return type.kind === 'NonNullType' ? type.type : type;
}

/** On one line, with the fields of objects sorted. */
export function printValue(value: ConstValueNode): string {
  switch (value.kind) {
    case 'NullValue':
      return 'null';
    case 'StringValue':
      return JSON.stringify(value.value);
    case 'ListValue':
      return `[${value.values.map(printValue).join(', ')}]`;
    case 'ObjectValue':
      return `{${printPairs(value.fields)}}`;
    default:
      return String((value as { value: string | boolean }).value);
  }
}

export function printDirective({ name, arguments: args }: ConstDirectiveNode): string {
  return args?.length ? `@${name.value}(${printPairs(args)})` : `@${name.value}`;
}

type Pair = { readonly name: { readonly value: string }; readonly value: ConstValueNode };

function printPairs(pairs: readonly Pair[]): string {
  const printed = pairs.map(({ name, value }) => `${name.value}: ${printValue(value)}`);
  return printed.sort().join(', ');
}

/** As it would stand in variables: an enum value is a string. */
export function jsonOf(value: ConstValueNode): Json {
  switch (value.kind) {
    case 'NullValue':
      return null;
    case 'IntValue':
    case 'FloatValue':
      return Number(value.value);
    case 'ListValue':
      return value.values.map(jsonOf);
    case 'ObjectValue':
      return jsonOfPairs(value.fields);
    default:
      return (value as { value: string | boolean }).value;
  }
}

export function jsonOfPairs(pairs: readonly Pair[]): JsonObject {
  const object: JsonObject = {};
  for (const { name, value } of pairs) setOwn(object, name.value, jsonOf(value));
  return object;
}

/** The value of an applied directive's argument; undefined where it is left out or null. */
export function argumentOf(
  directive: ConstDirectiveNode,
  name: string,
): ConstValueNode | undefined {
  const value = directive.arguments?.find((arg) => arg.name.value === name)?.value;
  return value?.kind === 'NullValue' ? undefined : value;
}

/** The same as text, whether or not it is quoted. */
export function textOf(directive: ConstDirectiveNode, name: string): string | undefined {
  const value = argumentOf(directive, name);
  return value?.kind === 'StringValue' ? value.value : value && printValue(value);
}
