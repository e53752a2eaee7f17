import type { Change } from '../compare/change.ts';
import type { Contract } from '../contract/contract.ts';
import type { Finding, UnmatchedNote } from '../result/result.ts';
import { suggest } from '../text/suggest.ts';
import { deprecatedArrivals } from './arrivals.ts';
import { type Cause, causesOf } from './causes.ts';
import { findingOf, type FindingContext } from './finding-of.ts';
import type { LabelSet } from './label-sets.ts';
import type { Locator } from './locator.ts';
import { Coverage } from './notes/coverage.ts';
import { ListedNotes } from './notes/listed-notes.ts';
import { snippetWriter } from './notes/snippets.ts';
import { operationTargets } from './notes/targets.ts';
import { TextNotes } from './notes/text-notes.ts';
import type { Operations } from './operations.ts';
import type { ConfigNote } from './policy.ts';
import { type RulingContext, rulingOf } from './ruling.ts';
import { Ways } from './ways.ts';

const MOST_SUGGESTIONS = 20;

export interface FindingsInput
  extends Omit<RulingContext, 'ways'>, Pick<FindingContext, 'locators' | 'witnesses'> {
  readonly old: Contract;
  readonly new: Contract;
  readonly configNotes: { old: readonly ConfigNote[]; new: readonly ConfigNote[] };
}

export interface Findings {
  readonly findings: Finding[];
  readonly changes: ReadonlyMap<string, readonly Change[]>;
  /** The operations that any change reaches. */
  readonly reached: LabelSet;
  readonly unmatchedNotes: UnmatchedNote[];
}

/** One finding for each cause, with its notes. The lines of its evidence are still to be filled. */
export function findingsOf(compared: readonly Change[], input: FindingsInput): Findings {
  const { old, new: current, operations, configNotes } = input;
  const changes = [...compared, ...deprecatedArrivals(compared, input, input)];
  const ways = new Ways(changes, operations);
  const rulingContext = { ...input, ways };
  const rulings = changes.flatMap((change) => rulingOf(change, rulingContext) ?? []);
  const causes = causesOf(rulings);

  const listed = new ListedNotes(
    [...old.notes, ...configNotes.old],
    [...current.notes, ...configNotes.new],
  );
  const text = new TextNotes(old, current, ways.sites, changes);
  const breaks = causes.filter(({ lead }) => lead.rule.severity === 'MAJOR');
  const context = {
    ...input,
    coverage: new Coverage(operations, ways, text, listed),
    snippetOf: snippetWriter(current, breaks),
  };
  const findings = causes.map((cause) => findingOf(cause, context));

  const reached = operations.sets.union(rulings.map((ruling) => ruling.reached));
  const changedNames = namesOf(listed.isEmpty ? [] : reached, operations);
  listed.match(changedNames);
  return {
    findings,
    changes: new Map(causes.map(({ id, rulings }) => [id, rulings.map(({ change }) => change)])),
    reached,
    unmatchedNotes: unmatchedNotesOf(listed.unmatched(), breaks, changedNames, input.locators.new),
  };
}

function namesOf(labels: LabelSet, operations: Operations): string[] {
  return labels.flatMap((label) => operationTargets(operations.entries[label]?.pair ?? {}));
}

function unmatchedNotesOf(
  notes: readonly ConfigNote[],
  breaks: readonly Cause[],
  operationNames: readonly string[],
  locator: Locator,
): UnmatchedNote[] {
  const names = [...breaks.map(({ lead }) => lead.change.subject), ...operationNames];
  return notes.map(({ target, origin, spec }, at) => {
    const suggestion = at < MOST_SUGGESTIONS ? suggest(target, names) : undefined;
    return {
      target,
      source: origin ? 'spec' : 'config',
      ...(origin && { evidence: locator.evidence(origin) }),
      ...(spec !== undefined && { spec }),
      ...(suggestion !== undefined && { suggestion }),
    };
  });
}
