import { isPredefinedType, OWN_DIRECTIVES } from '../predefined.ts';
import type { Element, NamedType, TypeSystem } from '../type-system.ts';
import type { Fact, Facts } from './fact.ts';
import type { Pairing } from './pairing.ts';
import { LoneTypes } from './type-closure.ts';

/**
 * The types that are gone. One that went because its last user did belongs to that user's change.
 * But a fragment can name a type under an interface or a union that stays, and no mark on some
 * field has warned those clients: such a type is not covered by a deprecated or unstable user.
 */
export function compareRemovedTypes(facts: Facts): void {
  const { pairing } = facts;
  const gone = new LoneTypes(
    pairing.old,
    (type) => !pairing.counterpart(type) && !isPredefinedType(type.name),
  );
  const isHidden = (type: NamedType): boolean => !isSpreadable(type, pairing);
  const absorb = (fact: Fact, names: readonly string[]): void => {
    for (const name of gone.take(names, isLenient(fact.old) ? isHidden : undefined)) {
      fact.coordinates.push(name);
    }
  };
  const seeds = facts.list.filter(({ drops }) => drops);
  for (const lenient of [false, true]) {
    for (const fact of seeds) if (isLenient(fact.old) === lenient) absorb(fact, fact.drops ?? []);
  }
  for (const root of pairing.old.roots.values()) {
    const fact = facts.list.find(({ old }) => old === root || old.parent === root);
    if (fact) absorb(fact, [root.name]);
  }
  gone.take(argumentTypesOfApplied(pairing.old), isHidden);
  for (const type of gone.heads()) {
    const fact = facts.add({
      kind: 'graphql-type-removed',
      topic: `type ${type.name}`,
      old: type,
      new: pairing.new.definition,
      removed: [type],
      coordinates: [],
      probe: { do: 'name', type },
    });
    const may = (one: NamedType): boolean => one === type || !isLenient(type) || isHidden(one);
    for (const name of gone.take([type.name], may)) fact.coordinates.push(name);
  }
}

/** The types that are new, apart from those that came with a new user. */
export function compareAddedTypes(facts: Facts): void {
  const { pairing } = facts;
  const isNew = ({ name }: NamedType): boolean => pairing.isNew(name) && !isPredefinedType(name);
  const added = new LoneTypes(pairing.new, isNew);
  const about = (type: NamedType): Pick<Fact, 'subject' | 'topic' | 'old' | 'new'> => ({
    subject: type.name,
    topic: 'added',
    old: pairing.old.definition,
    new: type,
  });
  for (const [name, implementers] of pairing.new.implementers) {
    const type = pairing.new.types.get(name);
    const known = implementers.filter((one) => !pairing.isNew(one.name));
    if (!type || !isNew(type) || known.length === 0) continue;
    const olds = known.flatMap((one) => pairing.old.types.get(one.name) ?? []);
    facts.add({
      ...about(type),
      kind: 'graphql-interface-added',
      details: { types: known.map((one) => one.name), phrase: 'new' },
      site: { old: [], new: [type], parents: olds.map((one) => ({ from: facts.sites.of(one) })) },
      brings: [name],
    });
  }
  added.take(facts.list.flatMap(({ brings }) => brings ?? []));
  added.take([...pairing.new.roots.values()].map(({ name }) => name));
  added.take(argumentTypesOfApplied(pairing.new));
  for (const type of added.heads()) {
    added.take([type.name]);
    const interfaces = [...type.interfaces].flatMap((name) => pairing.old.types.get(name) ?? []);
    const parents = interfaces.map((one) => ({ from: facts.sites.of(one) }));
    const site = { old: [], new: [type], parents };
    facts.add({ ...about(type), kind: 'graphql-type-added', site });
  }
}

/** Whether the lifecycle may lower a change of this element. */
function isLenient(element: Element): boolean {
  const isUnstable = ({ marks, parent }: Element): boolean =>
    marks.stability === undefined
      ? parent !== undefined && isUnstable(parent)
      : marks.stability === 'draft' || marks.stability === 'alpha';
  return element.marks.deprecated === true || isUnstable(element);
}

function isSpreadable(type: NamedType, pairing: Pairing): boolean {
  const related = [
    ...[...type.interfaces].map((name) => pairing.old.types.get(name)),
    ...(pairing.old.implementers.get(type.name) ?? []),
  ];
  return related.some((one) => pairing.kept(one)) || pairing.keptUnionsOf(type.name).length > 0;
}

/** They come and go with a declaration, which is no change while the directive is in use. */
function argumentTypesOfApplied({ directives, applied }: TypeSystem): string[] {
  return [...directives.values()]
    .filter(({ name }) => OWN_DIRECTIVES.has(name) || applied.has(name))
    .flatMap(({ args }) => [...args.values()].map(({ typeName }) => typeName));
}
