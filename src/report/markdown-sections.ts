import { blocks } from '../result/blocks.ts';
import type { Finding, Result, SpecResult } from '../result/result.ts';
import { code, type Prose } from '../text/code.ts';
import { counted, grouped } from '../text/counted.ts';
import { operationName } from './finding-facts.ts';
import { deprecationTable } from './markdown-deprecations.ts';
import { findingInBrief, findingInFull, findingsByRule } from './markdown-finding.ts';
import { bullets, folded } from './markdown-syntax.ts';
import { deprecationCounts } from './spec-facts.ts';

const LONGEST_WARNING = 1000;

/** A part of the report below the summary. */
export interface Section {
  /** The number of its items. */
  readonly size: number;
  /** With its first `shown` items; of MAJOR findings, the first `detailed` in full. */
  blocks(shown: number, detailed: number): string[];
}

export interface Sections {
  readonly major: Section;
  readonly inOrder: readonly Section[];
  /** The order in which they get room, when there is not enough. */
  readonly byPriority: readonly Section[];
}

export function sectionsOf(result: Result): Sections {
  const { specs, warnings = [] } = result;
  const findings = specs.flatMap((spec) => spec.findings);
  const having = (severity: string): Finding[] => findings.filter((it) => it.severity === severity);
  const named = (spec: SpecResult): Prose => (specs.length > 1 ? ` in ${code(spec.spec)}` : '');
  const operations = (kind: 'added' | 'removed', title: string): Section => {
    const all = specs.flatMap((spec) =>
      spec.operations[kind].map((it) => operationName(it) + named(spec)),
    );
    return foldedSection(title, counted(all.length, 'operation'), all, (some) => [bullets(some)]);
  };

  const major = majorSection(having('MAJOR').sort((a, b) => urgencyOf(b) - urgencyOf(a)));
  const minor = compatibleSection('MINOR', having('MINOR'));
  const patch = compatibleSection('PATCH', having('PATCH'));
  const added = operations('added', 'Added operations');
  const removed = operations('removed', 'Removed operations');
  const deprecated = foldedSection(
    'Deprecations',
    deprecationCounts(specs.flatMap((spec) => spec.deprecations)),
    specs.flatMap((spec) => spec.deprecations.map((entry) => ({ ...entry, suffix: named(spec) }))),
    (some) => [deprecationTable(some)],
  );
  const warned = foldedSection(
    'Warnings',
    counted(warnings.length, 'warning'),
    warnings,
    (some) => [bullets(some.map((warning) => code(warning, LONGEST_WARNING)))],
  );
  const inOrder = [
    ...(findings.length > 0 ? [major, minor, patch, added, removed] : []),
    ...[deprecated, warned].filter((section) => section.size > 0),
  ];
  return { major, inOrder, byPriority: [major, removed, warned, minor, added, deprecated, patch] };
}

/** The break that the author of the change can act on comes first. */
function urgencyOf(finding: Finding): number {
  return 2 * Number(blocks(finding)) + Number(!finding.onBaseBranch);
}

function majorSection(findings: readonly Finding[]): Section {
  return {
    size: findings.length,
    blocks(shown, detailed) {
      if (findings.length === 0) return ['## MAJOR', 'None.'];
      const full = findings.slice(0, Math.min(shown, detailed)).map(findingInFull);
      const brief = findings.slice(full.length, shown).map(findingInBrief);
      const open = full.slice(0, 1);
      const rest = [
        ...full.slice(1),
        ...(brief.length > 0 ? ['### In brief', bullets(brief)] : []),
        ...leftOut(findings.length - shown),
      ];
      const summary = counted(findings.length - open.length, 'more breaking change');
      return ['## MAJOR', ...open, ...(rest.length > 0 ? [folded(summary, rest)] : [])];
    },
  };
}

function compatibleSection(severity: string, findings: Finding[]): Section {
  const cautions = findings.filter((finding) => finding.caution).length;
  const summary =
    counted(findings.length, 'change') +
    (cautions > 0 ? `, ${grouped(cautions)} with caution` : '');
  findings.sort((a, b) => Number(b.caution) - Number(a.caution));
  return foldedSection(severity, summary, findings, findingsByRule);
}

function foldedSection<Item>(
  title: string,
  summary: string,
  items: readonly Item[],
  render: (some: readonly Item[]) => string[],
): Section {
  return {
    size: items.length,
    blocks(shown) {
      if (items.length === 0) return [`## ${title}`, 'None.'];
      if (shown === 0) return [`## ${title}`, `${summary}; not shown here.`];
      const body = [...render(items.slice(0, shown)), ...leftOut(items.length - shown)];
      return [`## ${title}`, folded(summary, body)];
    },
  };
}

function leftOut(count: number): string[] {
  return count > 0 ? [`${counted(count, 'more is', 'more are')} not shown here.`] : [];
}
