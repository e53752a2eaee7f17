import type { Contract, Deprecation } from '../contract/contract.js';
import type { Witness } from '../contract/witness.js';
import type { Prose } from '../text/code.js';
export type Severity = 'MAJOR' | 'MINOR' | 'PATCH';
/** A severity as the config writes it: `caution` is a marked MINOR. */
export type Grade = 'major' | 'caution' | 'minor' | 'patch';
export type Verdict = 'APPROVED' | 'NEEDS_REVISION' | 'BLOCKED';
export type Bump = 'major' | 'minor' | 'patch' | 'none';
/** What `--format json` prints. Fields may be added, never removed. */
export interface Result {
    formatVersion: 1;
    /** The worst of the specs; null, with `errors`, when the run could not finish. */
    verdict: Verdict | null;
    specs: SpecResult[];
    errors?: Problem[];
    /** Plain, untrusted text. */
    warnings?: string[];
    /** The path of the config file, when the change under review edits it. */
    configChanged?: string;
    /** What detection took for a spec and did not check. */
    skippedSpecs?: SkippedSpec[];
}
export type SkipReason = 'not-product' | 'no-operations' | 'symlink' | 'template' | 'archived' | 'client' | 'client-side' | 'documentation' | 'bundle' | 'part' | 'copy' | 'one-spec-only' | 'unreadable';
export interface SkippedSpec {
    spec: string;
    reason: SkipReason;
    /** The spec that is checked in its place. */
    instead?: string | undefined;
}
export interface Problem {
    /** Plain, untrusted text: the place, the cause and the cure. */
    message: string;
    file?: string;
    line?: number;
}
export interface SpecResult {
    spec: string;
    format: Contract['format'];
    title: string | null;
    /** The tag, ref or file compared with; null when this run establishes the baseline. */
    baseline: string | null;
    /** The day of the baseline's commit, in UTC. Absent where the baseline is not in git. */
    baselineDate?: string;
    verdict: Verdict;
    bump: Bump;
    counts: {
        major: number;
        minor: number;
        patch: number;
    };
    operations: {
        evaluated: number;
        added: OperationRef[];
        removed: OperationRef[];
        changed: OperationRef[];
        /** Left out by the config, and in none of the other lists or counts. */
        excluded: OperationRef[];
    };
    /** MAJOR without a note first, then other MAJOR, caution, MINOR, PATCH. */
    findings: Finding[];
    /** What the new spec marks deprecated, the nearest sunset first. */
    deprecations: DeprecationStatus[];
    version: VersionCheck;
    policy: PolicyInForce;
    /** New notes in the list form whose target names nothing that changed. */
    unmatchedNotes: UnmatchedNote[];
    /** How the spec and the baseline were chosen, where a reader could not guess. */
    notices: Prose[];
    /** The parts that a flaw hides on both sides, or in the baseline alone. */
    notChecked?: UncheckedPart[];
    /** Absent where no tests are generated. */
    tests?: GeneratedTests;
}
export interface UncheckedPart {
    /** Plain, untrusted text: the cause and the cure. */
    message: string;
    file: string;
    line?: number;
    /** `baseline` where the flaw has been fixed since. The place is then the baseline's. */
    side: 'both' | 'baseline';
    operations: OperationRef[];
}
export interface GeneratedTests {
    file: string;
    framework: 'jest' | 'vitest';
    operations: OperationTests[];
    /** The paths of the consumers' request snapshots. */
    snapshots: string[];
}
export interface OperationTests {
    operation: OperationRef;
    /** The name of its `describe`: the operationId, or the name that was derived. */
    name: string;
    scenarios: string[];
    titles: string[];
}
export interface OperationRef {
    id: string | null;
    verb: string;
    path: string;
}
export interface Finding {
    /** Stable when lines move or wording changes. */
    id: string;
    rule: string;
    /** The rule of the change itself, where a lifecycle rule has taken its place. */
    baseRule?: string;
    severity: Severity;
    caution: boolean;
    subject: string;
    finding: Prose;
    why: Prose;
    impact: Prose;
    mitigation: Prose;
    confidence: number;
    evidence: {
        old: Evidence;
        new: Evidence;
    };
    operations: OperationRef[];
    /** The text of the note that covers it for every operation. */
    migrationNote: string | null;
    /** Set on a MAJOR finding that has no note. */
    missingNote?: MissingNote;
    witness?: Witness;
    /** Whether a MAJOR finding is already on the base branch, where that is known. */
    onBaseBranch?: boolean;
    /** Who uses the changed part. Set on MAJOR findings when there is a source of consumers. */
    consumers?: ConsumerImpact;
}
export interface Evidence {
    file: string;
    line: number;
    pointer: string;
}
export interface ConsumerImpact {
    /** False when a source could not be read: an empty list then means unknown, not none. */
    complete: boolean;
    /** Those in production first. */
    affected: {
        name: string;
        team: string | null;
        environments: string[];
    }[];
}
export interface MissingNote {
    /** To be pasted, with real advice in place of its template. Untrusted text on several lines. */
    snippet: string;
    language: 'yaml' | 'json' | 'graphql';
    /** Where to paste it, such as "at the top level of `openapi.yaml`". */
    where: Prose;
    /** Set when notes cover some of the finding's operations: the others. */
    operations?: OperationRef[];
    /** A note that is in the right place and does not count. */
    ignored?: {
        text: string;
        reason: 'stale' | 'placeholder';
    };
}
export interface UnmatchedNote {
    target: string;
    source: 'spec' | 'config';
    /** Where it stands, for a note in the spec. */
    evidence?: Evidence;
    /** For a note in the config that names the one spec it speaks of. */
    spec?: string;
    /** A target that would match, and is spelled much the same. */
    suggestion?: string;
}
export interface DeprecationStatus {
    element: Deprecation['element'];
    subject: string;
    operation: OperationRef | null;
    evidence: Evidence;
    /** The first release tag with the mark, where git can tell. */
    deprecatedSince: string | null;
    /** The day in UTC; as written, if it is unreadable. */
    sunset: string | null;
    /** Negative once the sunset has passed; null without a readable one. */
    daysLeft: number | null;
    sunsetHeader: boolean;
    /** Whether removing it today would pass without a note. */
    removable: boolean;
}
export interface VersionCheck {
    /** `info.version` of the baseline. */
    old: string | null;
    new: string | null;
    /** The lowest version that fits the bump called for; null unless `old` is a semantic version. */
    proposed: string | null;
    /** Whether `new` is lower than that. It never changes the verdict. */
    shortfall: boolean;
}
export interface PolicyInForce {
    compatibility: 'sdk' | 'wire';
    /** The rules whose severity the config changes. */
    rules: {
        rule: string;
        grade: Grade;
        default: Grade;
    }[];
    exclude: {
        paths: string[];
        tags: string[];
        extensions: string[];
    };
    deprecation: {
        daysStable: number;
        daysBeta: number;
    };
}
