import type { Witness } from '../contract/witness.ts';
import type { Prose } from '../text/code.ts';

export type Severity = 'MAJOR' | 'MINOR' | 'PATCH';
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
}

export interface Problem {
  /** Plain, untrusted text: the place, the cause and the cure. */
  message: string;
  file?: string;
  line?: number;
}

export interface SpecResult {
  spec: string;
  /** The tag, ref or file compared with; null when this run establishes the baseline. */
  baseline: string | null;
  verdict: Verdict;
  bump: Bump;
  counts: { major: number; minor: number; patch: number };
  operations: {
    evaluated: number;
    added: OperationRef[];
    removed: OperationRef[];
    changed: OperationRef[];
  };
  /** MAJOR without a note first, then other MAJOR, caution, MINOR, PATCH. */
  findings: Finding[];
  /** How the spec and the baseline were chosen, where a reader could not guess. */
  notices: Prose[];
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
  severity: Severity;
  caution: boolean;
  subject: string;
  finding: Prose;
  why: Prose;
  impact: Prose;
  mitigation: Prose;
  confidence: number;
  evidence: { old: Evidence; new: Evidence };
  operations: OperationRef[];
  /** The text of the note that covers it for every operation. */
  migrationNote: string | null;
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
  affected: { name: string; team: string | null; environments: string[] }[];
}
