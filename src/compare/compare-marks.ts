import { NO_MARKS, type Marks, type Origin } from '../contract/origin.ts';
import type { Change, Site, Step } from './change.ts';

export interface MarkedPair {
  subject: string;
  /** The places that speak of the element on each side, outermost `$ref` first. */
  old: readonly Origin[];
  new: readonly Origin[];
  site: Site;
  member?: Step;
  aliases?: readonly string[];
}

/** The marks of an element: of each kind, the one at the outermost place that has it. */
export function marksOf(origins: readonly Origin[]): Marks {
  let outer = NO_MARKS;
  for (const { marks } of origins) if (marks !== NO_MARKS) outer = { ...marks, ...outer };
  return outer;
}

/** The changes to the lifecycle marks and the migration note of an element that both sides have. */
export function compareMarks({ old, new: current, ...place }: MarkedPair): Change[] {
  const [before, after] = [marksOf(old), marksOf(current)];
  const changes: Change[] = [];
  if (before === after) return changes;
  const add = (kind: string, topic: keyof Marks, details: Change['details']): void => {
    const [from, to] = [holderOf(old, topic), holderOf(current, topic)];
    if (from && to) changes.push({ ...place, kind, topic, details, old: from, new: to });
  };
  const sunsets = { from: before.sunset, to: after.sunset };
  if (after.deprecated && !before.deprecated) add('deprecated', 'deprecated', sunsets);
  else if (before.deprecated && !after.deprecated) add('deprecation-withdrawn', 'deprecated', {});
  else if (before.sunset !== after.sunset) add('sunset-changed', 'sunset', sunsets);
  if (before.stability !== after.stability) {
    add('stability-changed', 'stability', { from: before.stability, to: after.stability });
  }
  if (before.note !== after.note) add('migration-note-changed', 'note', {});
  return changes;
}

function holderOf(origins: readonly Origin[], mark: keyof Marks): Origin | undefined {
  return origins.find((origin) => origin.marks[mark] !== undefined) ?? origins.at(-1);
}
