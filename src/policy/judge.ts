import { posix } from 'node:path';
import type { Change, Comparison } from '../compare/change.ts';
import type { Contract } from '../contract/contract.ts';
import { GateError } from '../errors/gate-error.ts';
import { blocks } from '../result/blocks.ts';
import { gradeOf, GRADES } from '../result/grade.ts';
import type { Finding, SpecResult, Verdict } from '../result/result.ts';
import type { Prose } from '../text/code.ts';
import { byText } from '../text/by-text.ts';
import { deprecationsOf } from './deprecations.ts';
import { exclusionOf } from './exclusion.ts';
import { type Findings, findingsOf } from './findings.ts';
import { NO_LABELS } from './label-sets.ts';
import { Locator } from './locator.ts';
import { Operations } from './operations.ts';
import type { ConfigNote, Policy } from './policy.ts';
import { RulesInForce } from './rules-in-force.ts';
import { utcDay } from './utc-day.ts';
import { checkVersion } from './version-check.ts';

export interface Case {
  readonly spec: string;
  /** The name of what `old` was read from. */
  readonly baseline: string | null;
  readonly baselineDate?: string | undefined;
  /** Absent, with `comparison`, when this run establishes the baseline. */
  readonly old: Contract | undefined;
  readonly new: Contract;
  readonly comparison: Comparison | undefined;
  readonly policy: Policy;
  /** The migration notes that the config held at the baseline. */
  readonly baselineNotes?: readonly ConfigNote[];
  /** YYYY-MM-DD, in UTC. */
  readonly today: string;
  readonly notices?: readonly Prose[];
  /** False spares the search for counterexamples. */
  readonly witnesses?: boolean;
}

export interface Judgement {
  readonly result: SpecResult;
  /** By finding id: the changes that have the finding's severity. */
  readonly changes: ReadonlyMap<string, readonly Change[]>;
}

/** What a comparison comes to under a policy. */
export async function judge(input: Case): Promise<Judgement> {
  const { spec, old, new: current, comparison, policy } = input;
  if (old && !comparison) throw new Error('A baseline was given without its comparison');
  const today = utcDay(input.today);
  if (today === undefined) {
    throw new GateError(`${JSON.stringify(input.today)} is not a date. Write it as YYYY-MM-DD.`);
  }
  const pairs = comparison?.operations ?? current.operations.map((it) => ({ old: it, new: it }));
  const operations = new Operations(pairs, await exclusionOf(policy.exclude));
  const rules = new RulesInForce(policy);
  const locators = { old: new Locator(old ?? current), new: new Locator(current) };
  const terms = { operations, today, deprecation: policy.deprecation };

  const { findings, changes, reached, unmatchedNotes } =
    old && comparison
      ? findingsOf(comparison.changes, {
          ...terms,
          old,
          new: current,
          rules,
          locators,
          // At the baseline the spec may have had another path.
          configNotes: { old: input.baselineNotes ?? [], new: notesFor(spec, policy.migrations) },
          witnesses: input.witnesses ?? true,
        })
      : noFindings();
  const deprecations = deprecationsOf(input, { ...terms, locator: locators.new });
  locators.old.fillLines();
  locators.new.fillLines();

  const count = (severity: string): number =>
    findings.filter((it) => it.severity === severity).length;
  const counts = { major: count('MAJOR'), minor: count('MINOR'), patch: count('PATCH') };
  const bump = (['major', 'minor', 'patch'] as const).find((size) => counts[size] > 0) ?? 'none';
  const result: SpecResult = {
    spec,
    format: current.format,
    title: current.title ?? null,
    baseline: old ? (input.baseline ?? old.file) : null,
    ...(input.baselineDate && { baselineDate: input.baselineDate }),
    verdict: verdictOf(findings),
    bump,
    counts,
    operations: operations.summary(reached),
    findings: findings.sort(mostUrgentFirst),
    deprecations,
    version: checkVersion(old?.version, current.version, bump),
    policy: rules.describe(),
    unmatchedNotes,
    notices: [...(input.notices ?? [])],
  };
  return { result, changes };
}

function noFindings(): Findings {
  return { findings: [], changes: new Map(), reached: NO_LABELS, unmatchedNotes: [] };
}

function notesFor(spec: string, notes: readonly ConfigNote[]): ConfigNote[] {
  const path = posix.normalize(spec);
  return notes.filter((note) => note.spec === undefined || posix.normalize(note.spec) === path);
}

function verdictOf(findings: readonly Finding[]): Verdict {
  if (findings.some(blocks)) return 'BLOCKED';
  return findings.some(({ severity }) => severity === 'MAJOR') ? 'NEEDS_REVISION' : 'APPROVED';
}

function mostUrgentFirst(a: Finding, b: Finding): number {
  return (
    Number(blocks(b)) - Number(blocks(a)) ||
    GRADES.indexOf(gradeOf(a)) - GRADES.indexOf(gradeOf(b)) ||
    byText(a.evidence.new.file, b.evidence.new.file) ||
    a.evidence.new.line - b.evidence.new.line ||
    a.evidence.old.line - b.evidence.old.line ||
    byText(a.id, b.id)
  );
}
