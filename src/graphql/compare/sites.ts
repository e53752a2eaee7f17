import type { Link, OperationPair, Site } from '../../compare/change.ts';
import type { OperationInfo } from '../../contract/contract.ts';
import type { GraphqlContract } from '../graphql-contract.ts';
import { type Element, type Field, isField, type NamedType, ownerOf } from '../type-system.ts';
import type { Pairing } from './pairing.ts';

/**
 * The ways from the root fields to each element of the baseline, over the fields that are kept. A
 * field that returns a root type is no way to the root fields: each is an operation of its own.
 */
export class Sites {
  readonly operations: OperationPair[] = [];
  readonly #pairing: Pairing;
  readonly #roots = new Map<Element, Site>();
  readonly #rootTypes: ReadonlySet<Element>;
  readonly #values = new Map<Element, Site>();
  readonly #known = new Map<Element, Site>();
  #users: Map<string, (Field | NamedType)[]> | undefined;

  constructor(old: GraphqlContract, current: GraphqlContract, pairing: Pairing) {
    this.#pairing = pairing;
    this.#rootTypes = new Set(old.system.roots.values());
    const keyOf = ({ verb, path }: OperationInfo): string => `${verb} ${path}`;
    const unmatched = new Map(current.operations.map((operation) => [keyOf(operation), operation]));
    for (const operation of old.operations) {
      const kept = unmatched.get(keyOf(operation));
      unmatched.delete(keyOf(operation));
      this.#addRoot(kept ? { old: operation, new: kept } : { old: operation });
    }
    for (const operation of unmatched.values()) this.#addRoot({ new: operation });
  }

  /** For an element of the baseline, or a root field of either schema. */
  of(element: Element): Site {
    let site = this.#roots.get(element) ?? this.#known.get(element);
    if (!site) this.#known.set(element, (site = this.#build(element)));
    return site;
  }

  isRootField(element: Element): boolean {
    return this.#roots.has(element);
  }

  #addRoot(operation: OperationPair): void {
    const origins = (side: OperationInfo | undefined): Element[] =>
      side ? [side.origin as Element] : [];
    const [old, current] = [origins(operation.old), origins(operation.new)];
    const site = { parents: [], old, new: current, operation };
    for (const field of [...old, ...current]) this.#roots.set(field, site);
    this.operations.push(operation);
  }

  #build(element: Element): Site {
    const { parent } = element;
    if (parent) {
      const after = isField(element) ? this.#pairing.field(element) : undefined;
      return new LazySite(element, after, () => [this.of(parent)]);
    }
    if (!('kind' in element)) return new LazySite(element, undefined, () => []);
    const type = element as NamedType;
    const after = this.#pairing.counterpart(type);
    if (this.#rootTypes.has(type)) {
      return new LazySite(type, after, () =>
        [...type.fields.values()].map((field) => this.of(field)),
      );
    }
    if (type.kind !== 'interface') return this.#value(type);
    // A fragment on an interface may stand wherever one of its implementations does.
    const implementers = this.#pairing.old.implementers.get(type.name) ?? [];
    return new LazySite(type, after, () => [type, ...implementers].map((one) => this.#value(one)));
  }

  /** Where a value of the type may be sent or received. */
  #value(type: NamedType): Site {
    let site = this.#values.get(type);
    if (site) return site;
    site = new LazySite(type, this.#pairing.counterpart(type), () =>
      (this.#usersOf(type) ?? [])
        .filter((user) => !isField(user) || this.#isKept(user))
        .map((user) => (isField(user) ? this.#way(user) : this.#value(user))),
    );
    this.#values.set(type, site);
    return site;
  }

  /** A field needs a site of its own on a way only if it says something about what lies below. */
  #way(element: Element): Site {
    const after = isField(element) ? this.#pairing.field(element) : undefined;
    const isOwn =
      speaks(element) || (after !== undefined && speaks(after)) || this.#roots.has(element);
    return isOwn || !element.parent ? this.of(element) : this.#way(element.parent);
  }

  #isKept(field: Field): boolean {
    if (this.#pairing.field(field)?.typeName === this.#pairing.newName(field.typeName)) return true;
    return this.#rootTypes.has(ownerOf(field)) && this.#isKeptRoot(field);
  }

  #usersOf(type: NamedType): (Field | NamedType)[] | undefined {
    if (this.#users) return this.#users.get(type.name);
    const users = (this.#users = new Map<string, (Field | NamedType)[]>());
    const { old } = this.#pairing;
    const add = (name: string, user: Field | NamedType): void => {
      if (!users.get(name)?.push(user)) users.set(name, [user]);
    };
    const addField = (field: Field): void => {
      add(field.typeName, field);
      field.args.forEach(addField);
    };
    for (const one of old.types.values()) {
      one.fields.forEach(addField);
      for (const name of one.members) add(name, one);
      for (const name of one.interfaces) add(one.name, old.types.get(name) ?? one);
    }
    return users.get(type.name);
  }

  /** For where another type has become the root, so that the pairing of types does not tell. */
  #isKeptRoot(field: Field): boolean {
    return Boolean(this.#roots.get(isField(field.parent) ? field.parent : field)?.operation?.new);
  }
}

function speaks({ marks }: Element): boolean {
  return marks.note !== undefined || marks.stability !== undefined;
}

/** Parents are found when first asked for, so that cycles and long chains need no recursion. */
class LazySite implements Site {
  readonly old: readonly Element[];
  readonly new: readonly Element[];
  readonly #parentsOf: () => Site[];
  #parents: Link[] | undefined;

  constructor(old: Element, current: Element | undefined, parentsOf: () => Site[]) {
    this.old = [old];
    this.new = current ? [current] : [];
    this.#parentsOf = parentsOf;
  }

  get parents(): readonly Link[] {
    return (this.#parents ??= [...new Set(this.#parentsOf())].map((from) => ({ from })));
  }
}
