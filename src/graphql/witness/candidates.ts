import type { Json } from '../../text/json.ts';
import { printType } from '../syntax.ts';
import {
  type Field,
  isComposite,
  isField,
  isInput,
  isOneOf,
  isRequired,
  type NamedType,
  subtypesOf,
  typeOf,
} from '../type-system.ts';
import type { Probe } from './probe.ts';
import type { Queries, Query } from './queries.ts';

export type Candidate = (Query & { readonly variables?: Json }) | undefined;

const MOST_TRIES = 3;

/** Queries that may show a change, the plainest first. Only validation tells which one does. */
export function* candidatesFor(probe: Probe, queries: Queries): Generator<Candidate> {
  const { phrases } = queries;
  switch (probe.do) {
    case 'use':
      yield queries.use(probe.element);
      break;
    case 'read': {
      yield queries.select(probe.field);
      const type = typeOf(phrases.system, probe.field);
      for (const selection of isComposite(type) ? selectionsOn(type, queries) : []) {
        yield queries.select(probe.field, undefined, selection);
      }
      break;
    }
    case 'give':
      yield* waysToGive(probe.input, queries);
      break;
    case 'value':
      yield queries.send(probe.type, probe.value);
      yield reading(probe.type, queries);
      break;
    case 'name':
      yield* waysToName(probe.type, queries);
      break;
    case 'narrow': {
      const inner = phrases.system.types.get(probe.inner);
      yield fragment(probe.outer, probe.inner, queries);
      yield inner && fragment(inner, probe.outer.name, queries);
      break;
    }
    case 'mix': {
      const [first, second] = probe.type.fields.values();
      const two = [first, second].flatMap((one) => (one ? [[one.name, phrases.literal(one)]] : []));
      yield queries.use(probe.type, new Map(two as [string, string][]));
      yield queries.use(probe.type);
      break;
    }
    case 'apply':
      yield queries.apply(probe.directive, probe.locations, undefined, probe.twice);
  }
}

function* waysToGive(input: Field, queries: Queries): Generator<Candidate> {
  yield queries.give(input, queries.phrases.literal(input));
  if (!isRequired(input)) yield queries.use(input.parent);
  if (input.type.kind !== 'NonNullType') yield queries.give(input, 'null');
  yield throughVariable(input, queries);
}

/** A variable names the type, so it fails where a literal would be coerced. */
function throughVariable(input: Field, queries: Queries): Candidate {
  const query = queries.give(input, '$value');
  const bang = isOneOf(input.parent) ? '!' : '';
  const head = `($value: ${printType(input.type)}${bang})${query?.head ? ` ${query.head}` : ''}`;
  return query && { ...query, head, variables: { value: queries.phrases.sample(input) } };
}

function* waysToName(type: NamedType, queries: Queries): Generator<Candidate> {
  if (!isComposite(type)) {
    const input = queries.inputOf(type);
    if (input) yield* waysToGive(input, queries);
    yield reading(type, queries);
    return;
  }
  const route = queries.routeTo(type);
  const isNamedOnTheWay = typeof route === 'object' && !isField(route);
  if (isNamedOnTheWay) yield queries.inside(type, '__typename');
  for (const selection of selectionsOn(type, queries)) yield queries.inside(type, selection);
  for (const subtype of subtypesOf(queries.phrases.system, type).slice(0, MOST_TRIES)) {
    yield fragment(subtype, type.name, queries);
  }
}

function selectionsOn(type: NamedType, { phrases }: Queries): string[] {
  const fields = [...type.fields.values()].slice(0, MOST_TRIES).map((one) => phrases.field(one));
  const subtypes = subtypesOf(phrases.system, type).slice(0, MOST_TRIES);
  return [
    `... on ${type.name} { ${fields[0] ?? '__typename'} }`,
    ...fields,
    ...subtypes.map(({ name }) => `... on ${name} { __typename }`),
  ];
}

function fragment(outer: NamedType, inner: string, queries: Queries): Candidate {
  return queries.inside(outer, `... on ${inner} { __typename }`);
}

/** Selects a field of a leaf type. */
function reading(type: NamedType, queries: Queries): Candidate {
  const route = queries.routeTo(type);
  return typeof route === 'object' && isField(route) && !isInput(route)
    ? queries.select(route)
    : undefined;
}
