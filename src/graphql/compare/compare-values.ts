import type { Element, NamedType } from '../type-system.ts';
import { compareAnnotations } from './compare-annotations.ts';
import type { Facts } from './fact.ts';

/**
 * The values of an enum. Those removed are one change, unless their fates differ: by their marks,
 * or because `noted` (the coordinates that migration notes target) has only some of them.
 */
export function compareValues(
  before: NamedType,
  after: NamedType,
  facts: Facts,
  noted: ReadonlySet<string>,
): void {
  const groups = new Map<string, [Element, ...Element[]]>();
  for (const value of before.values.values()) {
    const kept = after.values.get(value.name);
    if (kept) compareAnnotations(value, kept, facts);
    else {
      const { deprecated, sunset, stability, note } = value.marks;
      const fate = JSON.stringify([deprecated, sunset, stability, note, noted.has(value.pointer)]);
      if (!groups.get(fate)?.push(value)) groups.set(fate, [value]);
    }
  }
  for (const removed of groups.values()) {
    const [first] = removed;
    const values = removed.map(({ name }) => name);
    const coordinates = removed.map(({ pointer }) => pointer);
    facts.add({
      kind: 'graphql-enum-value-removed',
      subject: removed.length > 1 ? before.pointer : first.pointer,
      topic: `values ${values.toSorted().join()}`,
      details: { values, phrase: removed.length > 1 ? 'several' : undefined },
      old: first,
      new: after,
      removed: [first],
      aliases: coordinates,
      coordinates,
      probe: { do: 'value', type: before, value: first.name },
    });
  }
  const added = [...after.values.values()].filter(({ name }) => !before.values.has(name));
  // One that arrives deprecated is judged by its own sunset, so it stands alone.
  const alone = added.filter(({ marks }) => marks.deprecated).map((value) => [value]);
  for (const group of [added.filter(({ marks }) => !marks.deprecated), ...alone]) {
    const [first] = group;
    if (!first) continue;
    facts.add({
      kind: 'graphql-enum-value-added',
      topic: first.marks.deprecated ? `value ${first.name}` : 'values',
      details: { values: group.map(({ name }) => name) },
      old: before,
      new: first,
    });
  }
}
