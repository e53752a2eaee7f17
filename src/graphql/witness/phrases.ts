import type { Json } from '../../text/json.ts';
import { literalOf, sampleInput } from '../sample-input.ts';
import {
  type Field,
  isComposite,
  isOneOf,
  isRequired,
  type NamedType,
  typeOf,
  type TypeSystem,
} from '../type-system.ts';

/** By name: the text of inputs that are given on purpose. */
export type Given = ReadonlyMap<string, string>;

const NOTHING: Given = new Map();

/** Writes the pieces of a query on one schema, each as short as it can be. */
export class Phrases {
  readonly system: TypeSystem;

  constructor(system: TypeSystem) {
    this.system = system;
  }

  sample(input: Field): Json {
    return sampleInput(this.system, input, { unknownScalar: 'a' }) ?? null;
  }

  literal(input: Field): string {
    return literalOf(this.system, input.typeName, this.sample(input));
  }

  /** `(id: "1")`, or nothing. */
  arguments(args: ReadonlyMap<string, Field>, given: Given = NOTHING): string {
    const pairs = args.size > 0 ? this.#pairs(args, given) : '';
    return pairs && `(${pairs})`;
  }

  object(type: NamedType, given: Given = NOTHING): string {
    const [first] = type.fields.values();
    const needsOne = first && isOneOf(type) && given.size === 0;
    return `{${this.#pairs(type.fields, needsOne ? new Map([[first.name, this.literal(first)]]) : given)}}`;
  }

  /** A field with its arguments and, where it needs one, a selection. */
  field(field: Field, given?: Given, selection = '__typename'): string {
    const call = field.name + this.arguments(field.args, given);
    return isComposite(typeOf(this.system, field)) ? `${call} { ${selection} }` : call;
  }

  #pairs(inputs: ReadonlyMap<string, Field>, given: Given): string {
    const sent = [...inputs.values()].filter((input) => given.has(input.name) || isRequired(input));
    return sent.map((one) => `${one.name}: ${given.get(one.name) ?? this.literal(one)}`).join(', ');
  }
}
