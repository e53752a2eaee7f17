import {
  getNamedType,
  type GraphQLNamedType,
  type GraphQLSchema,
  isAbstractType,
  isInputObjectType,
  isRequiredArgument,
} from 'graphql';
import type { OperationUse } from '../consumer.ts';
import { splitPath } from '../split-path.ts';
import {
  type CoordinateUsage,
  type Field,
  fieldsOf,
  type Input,
  inputCoordinate,
} from './coordinate-usage.ts';

export interface Selection {
  readonly parent: GraphQLNamedType;
  readonly field: Field;
}

/** Records what a registry's entry says that a consumer does with a root field. */
export function useDeclared(
  usage: CoordinateUsage,
  root: Selection,
  { fields, sends }: Pick<OperationUse, 'fields' | 'sends'>,
): void {
  usage.use(root.parent.name);
  usage.receive(root.field.type);
  if (!sends || sends.includes('*')) usage.useAnyhow(root.parent, root.field);
  else {
    const paths = sends.map((written) => inputPath(root.field, written) ?? keysOf(written));
    useInputs(usage, `${root.parent.name}.${root.field.name}`, root.field.args, paths);
  }
  for (const written of fields ?? ['*']) {
    for (const path of selectionPaths(usage.schema, root, written)) {
      path.forEach(({ parent, field }, index) => {
        usage.narrow(getNamedType((path[index - 1] ?? root).field.type), parent);
        usage.useAnyhow(parent, field);
      });
      usage.useWhole((path.at(-1) ?? root).field.type);
    }
  }
}

/**
 * The ways from a root field to a listed field: from the top of its result, or else from the nearest
 * type that has the first key as its name or as a field.
 */
export function selectionPaths(
  schema: GraphQLSchema,
  root: Selection,
  written: string,
): Selection[][] {
  const keys = keysOf(written);
  const selectable = (type: GraphQLNamedType): Selection[] =>
    [type, ...(isAbstractType(type) ? schema.getPossibleTypes(type) : [])].flatMap((parent) =>
      fieldsOf(parent).map((field) => ({ parent, field })),
    );
  const follow = (from: Selection[], [key, ...rest]: string[], only?: string): Selection[][] => {
    if (key === undefined) return [from];
    return selectable(getNamedType((from.at(-1) ?? root).field.type))
      .filter(({ parent, field }) => field.name === key && (only ?? parent.name) === parent.name)
      .flatMap((selection) => follow([...from, selection], rest));
  };

  const seen = new Set<GraphQLNamedType>();
  const queue: Selection[][] = [[]];
  for (const path of queue) {
    const type = getNamedType((path.at(-1) ?? root).field.type);
    if (seen.has(type)) continue;
    seen.add(type);
    const found = follow(path, keys);
    if (keys.length > 1) found.push(...follow(path, keys.slice(1), keys[0]));
    if (found.length > 0) return found;
    for (const selection of selectable(type)) queue.push([...path, selection]);
  }
  return keys[0] === root.field.name ? follow([], keys.slice(1)) : [];
}

/** A listed argument or input field as keys from the field's arguments down, if there is one. */
export function inputPath(field: Field, written: string): string[] | undefined {
  const keys = keysOf(written);
  const exists = (inputs: readonly Input[], [key, ...rest]: string[]): boolean =>
    key === undefined || inputs.some((it) => it.name === key && exists(inputsOf(it), rest));
  const candidates = field.args.flatMap(({ name, type }) => [
    [name, ...keys],
    ...(getNamedType(type).name === keys[0] ? [[name, ...keys.slice(1)]] : []),
  ]);
  return [keys, ...candidates].find((path) => exists(field.args, path));
}

function useInputs(
  usage: CoordinateUsage,
  owner: string,
  inputs: readonly Input[],
  paths: readonly string[][],
): void {
  usage.useWith(
    owner,
    paths.flatMap((path) => path.slice(0, 1)),
  );
  for (const input of inputs) {
    const inside = paths.filter(([key]) => key === input.name).map((path) => path.slice(1));
    if (inside.length === 0 && !isRequiredArgument(input)) continue;
    usage.use(inputCoordinate(owner, input.name));
    const isWhole = inside.length === 0 || inside.some((path) => path.length === 0);
    if (isWhole) usage.useWhole(input.type);
    else useInputs(usage, getNamedType(input.type).name, inputsOf(input), inside);
  }
}

function inputsOf({ type }: Input): Input[] {
  const named = getNamedType(type);
  return isInputObjectType(named) ? Object.values(named.getFields()) : [];
}

function keysOf(written: string): string[] {
  return splitPath(written).filter((key) => /^[A-Za-z_]/.test(key));
}
