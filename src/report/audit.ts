import type { DeprecationStatus, Finding, Result, SpecResult } from '../result/result.ts';
import { jsonText } from './json-text.ts';
import { plain } from './plain.ts';
import { recommendationOf } from './spec-facts.ts';

const UNFINISHED = 'The check could not finish. Mend the errors and run it again.';

/** A flat JSON object for audit tools: a row for each operation that a break or a caution affects. */
export function renderAudit({ verdict, specs, errors }: Result): string {
  const summaries = specs.map(summaryOf);
  const worst = summaries.find((summary) => summary.verdict === verdict);
  const total = (key: 'total_breaking' | 'total_deprecated'): number =>
    summaries.reduce((sum, summary) => sum + summary[key], 0);
  const audit = {
    verdict,
    errors,
    breaking_changes: specs.flatMap(({ spec, findings }) =>
      findings
        .filter((finding) => finding.severity === 'MAJOR' || finding.caution)
        .flatMap((finding) => changeRows(finding, spec)),
    ),
    deprecation_status: specs.flatMap(({ spec, deprecations }) =>
      deprecations.map((entry) => deprecationRow(entry, spec)),
    ),
    version_summary: {
      current_version: worst?.current_version ?? null,
      proposed_version: worst?.proposed_version ?? null,
      total_breaking: total('total_breaking'),
      total_deprecated: total('total_deprecated'),
      recommendation: worst?.recommendation ?? UNFINISHED,
    },
    specs: summaries,
  };
  return jsonText(audit, 2);
}

function changeRows(finding: Finding, spec: string): object[] {
  const row = {
    change_type: finding.rule,
    severity: finding.severity === 'MAJOR' ? 'error' : 'warning',
    description: plain(finding.finding),
    migration_suggestion: finding.migrationNote ?? plain(finding.mitigation),
    has_migration_note: finding.migrationNote !== null,
    finding_id: finding.id,
    spec,
    witness: finding.witness,
    consumers: finding.consumers,
  };
  if (finding.operations.length === 0) return [{ endpoint: null, method: null, ...row }];
  return finding.operations.map(({ path, verb }) => ({ endpoint: path, method: verb, ...row }));
}

function deprecationRow(entry: DeprecationStatus, spec: string): object {
  return {
    endpoint: entry.operation?.path ?? entry.subject,
    method: entry.operation?.verb ?? null,
    deprecated_since: entry.deprecatedSince,
    sunset_date: entry.sunset,
    days_remaining: entry.daysLeft,
    has_sunset_header: entry.sunsetHeader,
    element: entry.element,
    subject: entry.subject,
    removable: entry.removable,
    spec,
  };
}

interface Summary extends Pick<SpecResult, 'spec' | 'verdict'> {
  current_version: string | null;
  proposed_version: string | null;
  total_breaking: number;
  total_deprecated: number;
  recommendation: string;
}

function summaryOf(spec: SpecResult): Summary {
  const { version } = spec;
  return {
    spec: spec.spec,
    verdict: spec.verdict,
    current_version: version.old ?? version.new,
    proposed_version: version.shortfall ? version.proposed : version.new,
    total_breaking: spec.counts.major,
    total_deprecated: spec.deprecations.length,
    recommendation: plain(recommendationOf(spec)),
  };
}
