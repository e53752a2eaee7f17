import type { Origin } from '../../contract/origin.ts';
import type { Keywords, Schema } from '../../contract/schema.ts';
import { syntheticSchema } from '../../contract/synthetic-schema.ts';
import type { Probe, Side } from '../../witness/find-witness.ts';
import { coreOf } from './core.ts';
import type { Fact, Visit } from './visit.ts';

export interface Report extends Pick<Fact, 'kind' | 'topic' | 'confidence'> {
  readonly details?: Fact['details'];
  /** Default: the name of the holders. */
  readonly subject?: string;
  /** The side that accepts values which the other rejects, or both. */
  readonly wider?: Side | 'both';
  /** The schema that has the keyword on each side, if one does. */
  readonly holders?: Partial<Record<Side, Schema | undefined>>;
  /** The keyword's spellings, to point at its line. */
  readonly keywords?: readonly string[];
  /** Where to look for a value of the sender's that the receiver rejects. */
  readonly hints?: () => readonly Keywords[];
}

/** Keywords for a value that breaks the given ones. */
export function breaking(keywords: Keywords): Keywords {
  return { not: syntheticSchema(keywords) };
}

export function placeOf({ origin }: Schema, keys: readonly string[] = []): Origin {
  for (const key of keys) {
    const child = origin.child?.(key);
    if (child) return child;
  }
  return origin;
}

/** The part that stands for a side where it lacks a keyword: the other holder's namesake, if any. */
export function mainPart(visit: Visit, side: Side, like?: Schema): Schema {
  const shape = visit.shapes[side];
  const core = coreOf(shape);
  const namesake = like && core.find(({ label }) => label === like.label);
  return namesake ?? core[0] ?? shape.parts.at(-1) ?? visit.entry[side];
}

export function holdersOf(visit: Visit, given: Report['holders'] = {}): Record<Side, Schema> {
  const old = given.old ?? mainPart(visit, 'old', given.new);
  return { old, new: given.new ?? mainPart(visit, 'new', old) };
}

/** Where a reference now leads to another schema, the edit is at the reference, not in either. */
export function subjectOf(visit: Visit, holders: Record<Side, Schema>): string {
  return holders.old.label === holders.new.label ? holders.old.label : visit.entry.old.label;
}

/** The label of a place in an operation, unlike a schema's, has a space in it. */
export function replacementIn(
  { entry }: Visit,
  holders: Record<Side, Schema>,
): Fact['replacement'] {
  if (holders.old.label === holders.new.label) return undefined;
  const [from, to] = [entry.old.label, entry.new.label];
  return from === to || from.includes(' ') ? undefined : { from, to };
}

export function report(visit: Visit, found: Report, more: Partial<Fact> = {}): Fact {
  const { kind, topic, details = {}, wider, keywords, hints, confidence } = found;
  const holders = holdersOf(visit, found.holders);
  const fact: Fact = {
    kind,
    topic,
    details,
    confidence,
    direction: visit.direction,
    subject: found.subject ?? subjectOf(visit, holders),
    aliases: [holders.old.label, holders.new.label],
    replacement: replacementIn(visit, holders),
    old: placeOf(holders.old, keywords),
    new: placeOf(holders.new, keywords),
    harm: wider === visit.sender || wider === 'both',
    slack: wider === visit.receiver || wider === 'both',
    probes: hints && ((): Probe[] => [{ acceptedBy: visit.sender, hints: hints() }]),
    ...more,
  };
  visit.facts.push(fact);
  return fact;
}

export interface Constraint {
  readonly keyword: string;
  readonly holders: Report['holders'];
  readonly written: Record<Side, string | number | undefined>;
  /** Whether the side accepts values that the other side's constraint rejects. */
  exceeds(side: Side): boolean;
  /** The constraint of the receiving side, for the search to break. */
  readonly enforced: Keywords;
  readonly spellings?: readonly string[];
}

/** Reports a constraint as tightened or loosened. Where it is both, the harmful half counts. */
export function reportConstraint(visit: Visit, constraint: Constraint): void {
  const { keyword, holders, written, enforced, spellings = [keyword] } = constraint;
  const exceeding = [visit.sender, visit.receiver].filter((side) => constraint.exceeds(side));
  if (exceeding.length === 0) return;
  report(visit, {
    kind: exceeding[0] === 'old' ? 'constraint-tightened' : 'constraint-loosened',
    topic: spellings[0] ?? keyword,
    details: { keyword, from: written.old, to: written.new, phrase: phraseFor(keyword, written) },
    wider: exceeding.length > 1 ? 'both' : exceeding[0],
    holders,
    keywords: spellings,
    hints: () => [breaking(enforced)],
  });
}

function phraseFor(keyword: string, written: Constraint['written']): string | undefined {
  if (written.new === undefined) return 'dropped';
  if (written.old === undefined) return 'introduced';
  return keyword === 'maxLength' ? keyword : undefined;
}

/** A change that could be neither proven harmless nor shown to break. */
export function reportUndecided(visit: Visit, keyword: string, holders: Report['holders']): void {
  const [kind, details] = ['change-undecided', { keyword }];
  report(visit, { kind, topic: keyword, details, wider: 'both', holders, keywords: [keyword] });
}
