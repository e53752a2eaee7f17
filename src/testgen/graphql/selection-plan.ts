import {
  type Field,
  isComposite,
  isRequired,
  type NamedType,
  subtypesOf,
  typeOf,
  type TypeSystem,
} from '../../graphql/type-system.ts';

const MAX_SELECTION_DEPTH = 3;
/** A deeper selection is chosen only if it has no more fields than this. */
const MAX_SELECTED_FIELDS = 100;
const MAX_FRAGMENTS = 20;

/** What is selected on a type, given how many levels of fields may follow. */
export interface Plan {
  readonly fields: readonly Field[];
  /** For a union or an interface: the further fields of each possible type. */
  readonly fragments: readonly { readonly type: NamedType; readonly fields: readonly Field[] }[];
}

/** Chooses selections of bounded depth and size. */
export class SelectionPlanner {
  readonly #system: TypeSystem;
  readonly #sizes = new Map<string, number>();

  constructor(system: TypeSystem) {
    this.#system = system;
  }

  depthFor(type: NamedType): number {
    let depth = MAX_SELECTION_DEPTH;
    while (depth > 1 && this.#size(type, depth) > MAX_SELECTED_FIELDS) depth--;
    return depth;
  }

  /** The least depth, up to `depth`, that selects the same, so that equal selections share a name. */
  least(type: NamedType, depth: number): number {
    const isSame = depth > 1 && this.#size(type, depth) === this.#size(type, depth - 1);
    return isSame ? this.least(type, depth - 1) : depth;
  }

  plan(type: NamedType, depth: number): Plan {
    const fragments = this.possibleTypes(type)
      .slice(0, type.kind === 'object' ? 0 : MAX_FRAGMENTS)
      .map((one) => ({
        type: one,
        fields: this.#fields(one, depth).filter(({ name }) => !type.fields.has(name)),
      }));
    return {
      fields: this.#fields(type, depth),
      fragments: fragments.filter(({ fields }) => fields.length > 0),
    };
  }

  possibleTypes(type: NamedType): NamedType[] {
    if (type.kind === 'object') return [type];
    return subtypesOf(this.#system, type).filter(({ kind }) => kind === 'object');
  }

  /** Below the root, a field that needs arguments is left out: made-up values could only fail. */
  #fields(type: NamedType, depth: number): Field[] {
    return [...type.fields.values()].filter(
      (field) =>
        !field.name.startsWith('__') &&
        ![...field.args.values()].some(isRequired) &&
        (depth > 1 || !isComposite(typeOf(this.#system, field))),
    );
  }

  #size(type: NamedType, depth: number): number {
    if (!isComposite(type)) return 1;
    const key = `${type.name} ${depth}`;
    let size = this.#sizes.get(key);
    if (size === undefined) {
      const { fields, fragments } = this.plan(type, depth);
      const all = [...fields, ...fragments.flatMap((fragment) => fragment.fields)];
      size = all.reduce((sum, one) => sum + this.#size(typeOf(this.#system, one), depth - 1), 1);
      this.#sizes.set(key, size);
    }
    return size;
  }
}
