import { exampleOf, sampleInput } from '../../graphql/sample-input.ts';
import { printType } from '../../graphql/syntax.ts';
import {
  type Field,
  isComposite,
  isRequired,
  typeOf,
  type TypeSystem,
} from '../../graphql/type-system.ts';
import type { JsonObject } from '../../text/json.ts';
import { block, takesPageSize } from './selections.ts';

/** Writes the documents that call one root field. Each argument is a variable of its own name. */
export class RootRequest {
  /** The required arguments, and the optional ones that have an `@example`. */
  readonly sent: readonly Field[];
  /** Those of them for which there is no value. */
  readonly awaited: readonly Field[];
  readonly variables: JsonObject;
  readonly #system: TypeSystem;
  readonly #keyword: string;
  readonly #field: Field;

  constructor(system: TypeSystem, keyword: string, field: Field) {
    this.#system = system;
    this.#keyword = keyword;
    this.#field = field;
    this.sent = [...field.args.values()].filter(
      (arg) => isRequired(arg) || exampleOf(arg) !== undefined,
    );
    const samples = this.sent.map((arg) => ({ arg, value: sampleInput(system, arg) }));
    this.awaited = samples.filter(({ value }) => value === undefined).map(({ arg }) => arg);
    this.variables = Object.fromEntries(samples.map(({ arg, value }) => [arg.name, value ?? null]));
  }

  /** The field with its arguments. */
  call(args: readonly Field[] = this.sent, extra: readonly string[] = []): string {
    const isPaged = takesPageSize(this.#field) && !args.some(({ name }) => name === 'first');
    const pairs = args.map(({ name }) => `${name}: $${name}`);
    return this.#field.name + inBrackets([...pairs, ...(isPaged ? ['first: 1'] : []), ...extra]);
  }

  document(selection: readonly string[]): string[] {
    return block(this.#head(this.sent), selection);
  }

  /** On one line, selecting as little as it can. */
  shortDocument(args: readonly Field[], extra?: readonly string[]): string {
    const selection = isComposite(typeOf(this.#system, this.#field)) ? ' { __typename }' : '';
    return `${this.#head(args)} { ${this.call(args, extra)}${selection} }`;
  }

  #head(args: readonly Field[]): string {
    const variables = args.map(({ name, type }) => `$${name}: ${printType(type)}`);
    return `${this.#keyword} ${this.#field.name}${inBrackets(variables)}`;
  }
}

function inBrackets(items: readonly string[]): string {
  return items.length > 0 ? `(${items.join(', ')})` : '';
}
