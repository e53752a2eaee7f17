import { type NamedType, subtypesOf, type TypeSystem } from '../type-system.ts';
import { typesUsedBy } from './fact.ts';

/** The types that a type names, and those that it is the interface of. */
export function typesUsedIn(type: NamedType, system: TypeSystem): string[] {
  return [
    ...[...type.fields.values()].flatMap(typesUsedBy),
    ...type.interfaces,
    ...subtypesOf(system, type).map(({ name }) => name),
  ];
}

/** The types that only one of the schemas has, and that no change accounts for yet. */
export class LoneTypes {
  readonly #left: Map<string, NamedType>;
  readonly #system: TypeSystem;

  constructor(system: TypeSystem, isLone: (type: NamedType) => boolean) {
    this.#system = system;
    this.#left = new Map([...system.types].filter(([, type]) => isLone(type)));
  }

  /** Accounts for these types and for those that they lead to, and gives their names. */
  take(names: readonly string[], may: (type: NamedType) => boolean = () => true): string[] {
    const taken: string[] = [];
    const pending = [...names];
    for (const name of pending) {
      const type = this.#left.get(name);
      if (!type || !may(type)) continue;
      this.#left.delete(name);
      taken.push(name);
      for (const used of typesUsedIn(type, this.#system)) pending.push(used);
    }
    return taken;
  }

  /** Gives each type that is still left when its turn comes: first those that no other one uses. */
  *heads(): Generator<NamedType> {
    const all = [...this.#left.values()];
    const used = new Set(
      all.flatMap((type) =>
        typesUsedIn(type, this.#system).filter(
          (name) => name !== type.name && !type.interfaces.has(name),
        ),
      ),
    );
    for (const type of [...all.filter(({ name }) => !used.has(name)), ...all]) {
      if (this.#left.has(type.name)) yield type;
    }
  }
}
