import type { Pairing } from '../compare/pairing.ts';
import { nullable } from '../syntax.ts';
import {
  type Directive,
  type Element,
  type Field,
  isDirective,
  isField,
  isInput,
  type NamedType,
  type RootKind,
} from '../type-system.ts';
import { type Given, Phrases } from './phrases.ts';
import { CLIENT_LOCATIONS } from './probe.ts';
import { findRoutes, type Route } from './routes.ts';

export interface Query {
  readonly root: RootKind;
  readonly selection: string;
  /** What stands between the operation's keyword and its selection. */
  readonly head?: string;
  readonly fragment?: string;
}

export function printQuery({ root, selection, head, fragment }: Query): string {
  const start = head ? `${root} ${head} ` : root === 'query' ? '' : `${root} `;
  return `${start}{ ${selection} }${fragment ? ` ${fragment}` : ''}`;
}

/** Builds whole queries on the baseline around one selection or value. Undefined: there is no way. */
export class Queries {
  readonly phrases: Phrases;
  readonly #routes: ReadonlyMap<NamedType, Route>;
  #inputs: ReadonlyMap<string, Field> | undefined;

  constructor(pairing: Pairing) {
    this.phrases = new Phrases(pairing.old);
    this.#routes = findRoutes(pairing);
  }

  routeTo(type: NamedType): Route | undefined {
    return this.#routes.get(type);
  }

  /** With a selection on a composite type. */
  inside(type: NamedType, selection: string): Query | undefined {
    const route = this.#routes.get(type);
    if (route === undefined) return undefined;
    if (typeof route === 'string') return { root: route, selection };
    if (isField(route)) return this.select(route, undefined, selection);
    return this.inside(route, `... on ${type.name} { ${selection} }`);
  }

  select(field: Field, given?: Given, selection?: string): Query | undefined {
    return this.inside(field.parent as NamedType, this.phrases.field(field, given, selection));
  }

  /** With one use of a field, a directive or an input type. */
  use(holder: Element, given?: Given): Query | undefined {
    if (isDirective(holder)) return this.apply(holder, holder.locations, given);
    if (isField(holder)) return this.select(holder, given);
    return this.send(holder as NamedType, this.phrases.object(holder as NamedType, given));
  }

  give(input: Field, text: string): Query | undefined {
    return this.use(input.parent, new Map([[input.name, text]]));
  }

  /** With a value of a named type, as an argument or inside one. */
  send(type: NamedType, text: string): Query | undefined {
    const input = this.inputOf(type);
    if (!input) return undefined;
    let wrapped = text;
    for (let bare = nullable(input.type); bare.kind === 'ListType'; bare = nullable(bare.type)) {
      wrapped = `[${wrapped}]`;
    }
    return this.give(input, wrapped);
  }

  /** The nearest argument or input field of that type. */
  inputOf(type: NamedType): Field | undefined {
    const route = this.#routes.get(type);
    if (typeof route === 'object' && isField(route) && isInput(route)) return route;
    // An enum or a scalar may be nearer as an output.
    return (this.#inputs ??= this.#nearestInputs()).get(type.name);
  }

  #nearestInputs(): Map<string, Field> {
    const inputs = new Map<string, Field>();
    const note = (input: Field): void => {
      if (!inputs.has(input.typeName)) inputs.set(input.typeName, input);
    };
    for (const { kind, fields } of this.#routes.keys()) {
      fields.forEach(kind === 'input' ? note : ({ args }) => args.forEach(note));
    }
    return inputs;
  }

  apply(
    directive: Directive,
    locations: readonly string[],
    given?: Given,
    twice = false,
  ): Query | undefined {
    const once = `@${directive.name}${this.phrases.arguments(directive.args, given)}`;
    const applied = twice ? `${once} ${once}` : once;
    return CLIENT_LOCATIONS.filter((location) => locations.includes(location))
      .map((location) => this.#placed(applied, location))
      .find(Boolean);
  }

  #placed(applied: string, location: string): Query | undefined {
    const { roots } = this.phrases.system;
    const isOperation = ['QUERY', 'MUTATION', 'SUBSCRIPTION'].includes(location);
    const root = isOperation ? (location.toLowerCase() as RootKind) : [...roots.keys()][0];
    const type = root && roots.get(root);
    if (!root || !type) return undefined;
    const [first] = type.fields.values();
    const any = root === 'subscription' && first ? this.phrases.field(first) : '__typename';
    switch (location) {
      case 'FIELD':
        return { root, selection: `__typename ${applied}` };
      case 'INLINE_FRAGMENT':
        return { root, selection: `... ${applied} { ${any} }` };
      case 'FRAGMENT_SPREAD':
        return {
          root,
          selection: `...F ${applied}`,
          fragment: `fragment F on ${type.name} { ${any} }`,
        };
      case 'FRAGMENT_DEFINITION':
        return {
          root,
          selection: '...F',
          fragment: `fragment F on ${type.name} ${applied} { ${any} }`,
        };
      case 'VARIABLE_DEFINITION':
        return {
          root,
          head: `($b: Boolean! = true ${applied})`,
          selection: '__typename @include(if: $b)',
        };
      default:
        return { root, head: applied, selection: any };
    }
  }
}
