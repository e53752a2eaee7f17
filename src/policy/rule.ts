import type { Severity } from '../result/result.ts';

/** One record of rules/*.yml. Its texts are templates: see `fillTemplate`. */
export interface Rule {
  readonly id: string;
  /** The name of its file in rules/. */
  readonly area: string;
  readonly severity: Severity;
  readonly caution: boolean;
  /** What fails: the exchange itself, or only code generated from the spec. */
  readonly breaks?: 'wire' | 'sdk';
  readonly confidence: number;
  readonly finding: string;
  /** Stand in for `finding` when a change's `details.phrase` names one. */
  readonly phrases?: Readonly<Record<string, string>>;
  readonly why: string;
  readonly impact: string;
  readonly mitigation: string;
}
