import { gradeOf } from '../result/grade.ts';
import type { DeprecationStatus, Finding, Result, SpecResult } from '../result/result.ts';
import { printable } from '../text/printable.ts';
import { counted, grouped } from '../text/counted.ts';
import { evidenceOf } from './finding-facts.ts';
import { outcomeOf } from './headline.ts';
import { inert } from './inert.ts';
import { plain } from './plain.ts';
import {
  baselineDateOf,
  configRemark,
  deprecationCounts,
  operationCounts,
  recommendationOf,
  remarksOf,
} from './spec-facts.ts';
import { briefDetails, findingDetails } from './text-finding.ts';

const INDENT = ' '.repeat('MAJOR  '.length);
const SENTENCE_WIDTH = 60;
const MOST_DEPRECATIONS = 20;

const [BOLD, DIM, RED, GREEN, YELLOW, CYAN] = ['1', '2', '1;31', '1;32', '1;33', '36'];
const GRADE_COLORS = { major: RED, caution: YELLOW, minor: CYAN, patch: DIM };
const VERDICT_COLORS = { BLOCKED: RED, NEEDS_REVISION: YELLOW, APPROVED: GREEN, ERROR: RED };

type Paint = (color: string, text: string) => string;

/** For a terminal or a log. The verdict stands last, where the eye rests. */
export function renderText(result: Result, { color = false }: { color?: boolean } = {}): string {
  const paint: Paint = (code, text) => (color ? `\x1b[${code}m${text}\x1b[0m` : text);
  const verdict = result.verdict ?? 'ERROR';
  const paragraphs = [
    ...result.specs.flatMap((spec) => specParagraphs(spec, paint)),
    ...(result.errors ?? []).map(({ message }) => message.split('\n').map(printable)),
    configRemark(result).map(plain),
    [`${paint(VERDICT_COLORS[verdict], verdict)}: ${outcomeOf(result)}.`],
  ];
  const texts = paragraphs.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return inert(`${texts.join('\n\n')}\n`);
}

function specParagraphs(spec: SpecResult, paint: Paint): string[][] {
  const { baseline, findings } = spec;
  const against =
    baseline === null
      ? ': baseline established'
      : ` compared with ${printable(baseline)}${baselineDateOf(spec)}`;
  const lines = (finding: Finding): string[] => findingLines(finding, paint);
  const having = (severity: string): Finding[] => findings.filter((it) => it.severity === severity);
  return [
    [paint(BOLD, printable(spec.spec)) + against],
    ...having('MAJOR').map(lines),
    having('MINOR').flatMap(lines),
    having('PATCH').flatMap(lines),
    deprecationLines(spec.deprecations, baseline === null ? Infinity : MOST_DEPRECATIONS),
    [...summaryLines(spec), ...remarksOf(spec).map(plain)],
  ];
}

function findingLines(finding: Finding, paint: Paint): string[] {
  const { severity, caution } = finding;
  const sentence = (caution ? 'Caution: ' : '') + plain(finding.finding);
  const label = paint(GRADE_COLORS[gradeOf(finding)], severity);
  const first = `${label}  ${sentence.padEnd(SENTENCE_WIDTH)}  ${paint(DIM, printable(evidenceOf(finding)))}`;
  if (severity === 'PATCH') return [first];
  const details =
    severity === 'MAJOR' ? findingDetails(finding) : [paint(DIM, briefDetails(finding))];
  return [first, ...details.map((line) => INDENT + line)];
}

function summaryLines(spec: SpecResult): string[] {
  const { major, minor, patch } = spec.counts;
  const counts = `${grouped(major)} MAJOR, ${grouped(minor)} MINOR, ${grouped(patch)} PATCH`;
  const lines = [`${counts}. Operations: ${operationCounts(spec)}.`];
  const isIdle = spec.bump === 'none' && spec.baseline !== null;
  return isIdle ? lines : [...lines, `Next: ${plain(recommendationOf(spec))}`];
}

function deprecationLines(deprecations: readonly DeprecationStatus[], most: number): string[] {
  if (deprecations.length === 0) return [];
  const lines = deprecations.slice(0, most).map((entry) => {
    const facts = [
      entry.deprecatedSince !== null && `since ${entry.deprecatedSince}`,
      sunsetOf(entry),
      entry.operation && `${entry.sunsetHeader ? 'has a' : 'no'} Sunset header`,
      entry.removable && 'may be removed',
    ];
    return printable(`  ${entry.subject}: ${facts.filter(Boolean).join(', ')}`);
  });
  const more = deprecations.length - lines.length;
  if (more > 0) lines.push(`  and ${grouped(more)} more: --format markdown lists them all`);
  return [`${deprecationCounts(deprecations)}:`, ...lines];
}

function sunsetOf({ sunset, daysLeft }: DeprecationStatus): string {
  if (sunset === null) return 'no sunset';
  if (daysLeft === null) return `sunset ${sunset} (not a date)`;
  if (daysLeft === 0) return `sunset ${sunset} (today)`;
  return `sunset ${sunset} (${counted(Math.abs(daysLeft), 'day')} ${daysLeft > 0 ? 'left' : 'ago'})`;
}
