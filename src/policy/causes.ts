import { hash } from 'node:crypto';
import type { Change } from '../compare/change.ts';
import { gradeOf, GRADES } from '../result/grade.ts';
import { byText } from '../text/by-text.ts';
import type { Ruling } from './ruling.ts';

/** The changes that one edit brought about. It becomes one finding. */
export interface Cause {
  readonly id: string;
  /** Gives the finding its rule and its words. */
  readonly lead: Ruling;
  /** Those of the worst severity, the lead first. */
  readonly rulings: readonly Ruling[];
}

export function causesOf(rulings: readonly Ruling[]): Cause[] {
  const groups = groupBy(rulings, ({ change }) => `${change.topic}\0${placeOf(change)}`);
  const causes = groups.flatMap((group) => {
    const [lead] = group.sort(worstFirst);
    if (!lead) return [];
    return { lead, rulings: group.filter(({ rule }) => rule.severity === lead.rule.severity) };
  });
  const taken = new Set<string>();
  return groupBy(causes, ({ lead }) => nameOf(lead)).flatMap((namesakes) => {
    namesakes.sort((a, b) => byText(placeOf(a.lead.change), placeOf(b.lead.change)));
    return namesakes.map((cause) => {
      const place = namesakes.length > 1 ? `\0${cause.lead.change.new.pointer}` : '';
      return { ...cause, id: freshId(nameOf(cause.lead) + place, taken) };
    });
  });
}

function freshId(name: string, taken: Set<string>): string {
  for (let attempt = 0; ; attempt++) {
    const id = hash('sha256', `${name}\0${attempt}`).slice(0, 8);
    // An id is pasted into YAML, which would read 12345e67 as a number.
    if (taken.has(id) || !Number.isNaN(Number(id))) continue;
    taken.add(id);
    return id;
  }
}

function nameOf({ rule, change }: Ruling): string {
  return `${rule.id}\0${change.subject}\0${change.topic}`;
}

function placeOf(change: Change): string {
  return `${change.new.file}\0${change.new.pointer}`;
}

function worstFirst(a: Ruling, b: Ruling): number {
  return (
    GRADES.indexOf(gradeOf(a.rule)) - GRADES.indexOf(gradeOf(b.rule)) ||
    b.rule.confidence - a.rule.confidence ||
    byText(a.rule.id, b.rule.id) ||
    a.change.subject.length - b.change.subject.length ||
    byText(a.change.subject, b.change.subject)
  );
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}
