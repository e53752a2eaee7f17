import { isPredefinedType } from '../predefined.ts';
import {
  type Field,
  isDirective,
  isField,
  type NamedType,
  typeOf,
  type TypeSystem,
} from '../type-system.ts';

/** Which type of the new schema each type of the baseline has become. */
export class Pairing {
  readonly old: TypeSystem;
  readonly new: TypeSystem;
  /** By the old name. The old name is gone, and the new one is new. */
  readonly renames = new Map<string, NamedType>();
  readonly #renamedTo = new Set<string>();
  #unions: Map<string, NamedType[]> | undefined;

  constructor(old: TypeSystem, current: TypeSystem) {
    this.old = old;
    this.new = current;
    for (const [kind, root] of old.roots) this.#rename(root, current.roots.get(kind));
    const gone = new Set([...old.types.keys()].filter((name) => !current.types.has(name)));
    if (gone.size === 0) return;
    const pending = [...old.types.values()].filter((type) => this.counterpart(type));
    for (const type of pending) {
      for (const [before, after] of this.#replacements(type, gone)) {
        if (signatureOf(before) === signatureOf(after) && this.#rename(before, after)) {
          pending.push(before);
        }
      }
    }
  }

  /** Of whatever kind. */
  counterpart({ name }: Pick<NamedType, 'name'>): NamedType | undefined {
    return this.renames.get(name) ?? this.new.types.get(name);
  }

  /** The counterpart, if it is still of the same kind. */
  kept(type: NamedType | undefined): NamedType | undefined {
    const after = type && this.counterpart(type);
    return after?.kind === type?.kind ? after : undefined;
  }

  newName(name: string): string {
    return this.renames.get(name)?.name ?? name;
  }

  /** Whether a type of the new schema has no counterpart in the baseline. */
  isNew(name: string): boolean {
    return !this.old.types.has(name) && !this.#renamedTo.has(name);
  }

  /** What a field or an argument of the baseline has become. */
  field(before: Field): Field | undefined {
    const { parent, name } = before;
    if (isField(parent)) return this.field(parent)?.args.get(name);
    if (isDirective(parent)) return this.new.directives.get(parent.name)?.args.get(name);
    return this.kept(parent as NamedType)?.fields.get(name);
  }

  /** The unions that a type of the baseline was a member of, and that are still there. */
  keptUnionsOf(name: string): readonly NamedType[] {
    if (!this.#unions) {
      this.#unions = new Map();
      for (const union of this.old.types.values()) {
        for (const member of this.kept(union) ? union.members : []) {
          if (!this.#unions.get(member)?.push(union)) this.#unions.set(member, [union]);
        }
      }
    }
    return this.#unions.get(name) ?? [];
  }

  #rename(before: NamedType, after: NamedType | undefined): boolean {
    if (!after || this.counterpart(before) || !this.isNew(after.name)) return false;
    if (isPredefinedType(before.name) || isPredefinedType(after.name)) return false;
    this.renames.set(before.name, after);
    this.#renamedTo.add(after.name);
    return true;
  }

  /** The pairs of types of which, in this type, the second stands where the first did. */
  #replacements(type: NamedType, goneTypes: ReadonlySet<string>): [NamedType, NamedType][] {
    const after = this.kept(type);
    if (!after) return [];
    const pairs: [NamedType, NamedType][] = [];
    const visit = (field: Field): void => {
      field.args.forEach(visit);
      if (!goneTypes.has(field.typeName)) return;
      const to = this.new.types.get(this.field(field)?.typeName ?? '');
      if (to) pairs.push([typeOf(this.old, field), to]);
    };
    type.fields.forEach(visit);
    const gone = [...type.members, ...type.interfaces].filter((name) => goneTypes.has(name));
    if (gone.length === 0) return pairs;
    const added = [...after.members, ...after.interfaces].filter((name) => this.isNew(name));
    const bySignature = new Map(
      added.flatMap((name) => this.new.types.get(name) ?? []).map((to) => [signatureOf(to), to]),
    );
    for (const from of gone.flatMap((name) => this.old.types.get(name) ?? [])) {
      const to = bySignature.get(signatureOf(from));
      if (to) pairs.push([from, to]);
    }
    return pairs;
  }
}

function signatureOf({ kind, fields, values, members }: NamedType): string {
  return `${kind} ${[...fields.keys(), ...values.keys(), ...members].sort().join()}`;
}
