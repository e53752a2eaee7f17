import type { Result, SpecResult, Verdict } from '../result/result.ts';
import { code, type Prose } from '../text/code.ts';
import { counted, grouped } from '../text/counted.ts';
import { outcomeOf } from './headline.ts';
import { bullets, fenced, table } from './markdown-syntax.ts';
import {
  baselineDateOf,
  configRemark,
  operationCounts,
  recommendationOf,
  remarksOf,
} from './spec-facts.ts';

const SIGNS = { BLOCKED: '⛔', NEEDS_REVISION: '⚠️', APPROVED: '✅', ERROR: '❌' };
const URGENCY: readonly Verdict[] = ['BLOCKED', 'NEEDS_REVISION', 'APPROVED'];
const COLUMNS = ['Spec', 'Baseline', 'Verdict', 'MAJOR', 'MINOR', 'PATCH', 'Operations', 'Bump'];
const LONGEST_ERROR = 4000;

export function titleOf(result: Result): string {
  const verdict = result.verdict ?? 'ERROR';
  return `# Contract Diff Report\n\n${SIGNS[verdict]} **${verdict}**: ${outcomeOf(result)}.`;
}

/** Why the run could not finish. With `most`, only that many errors, each cut short. */
export function errorBlocks({ errors = [] }: Result, most: number): string[] {
  if (errors.length === 0) return [];
  const isCut = (text: string): boolean => most < Infinity && text.length > LONGEST_ERROR;
  const shown = errors
    .slice(0, most)
    .map(({ message }) => (isCut(message) ? `${message.slice(0, LONGEST_ERROR)}…` : message));
  const more = errors.length - shown.length;
  return [
    ...shown.map((message) => fenced(message, 'text')),
    ...(more > 0 ? [`And ${counted(more, 'more error')}.`] : []),
    'What was not checked does not pass. Mend the cause and run the check again.',
  ];
}

/** The summary of up to `most` specs, the worst first. */
export function summaryBlocks(result: Result, most: number): string[] {
  if (result.specs.length === 0) return [];
  const specs = result.specs
    .toSorted((a, b) => URGENCY.indexOf(a.verdict) - URGENCY.indexOf(b.verdict))
    .slice(0, most);
  const hidden = result.specs.length - specs.length;
  const remarks = [
    ...configRemark(result).map((remark) => `**${remark}**`),
    ...sharedRemarks(specs, result.specs.length),
    ...(hidden > 0 ? [`${counted(hidden, 'more spec is', 'more specs are')} not shown.`] : []),
  ];
  return [
    '## Summary',
    table(COLUMNS, specs.map(rowOf)),
    ...(result.verdict === null ? [] : [`**Recommended action:** ${actionOf(specs)}`]),
    ...(remarks.length > 0 ? [bullets(remarks)] : []),
  ];
}

function rowOf(spec: SpecResult): Prose[] {
  const { major, minor, patch } = spec.counts;
  return [
    code(spec.spec),
    spec.baseline === null ? 'baseline established' : code(spec.baseline) + baselineDateOf(spec),
    spec.verdict,
    ...[major, minor, patch].map(grouped),
    operationCounts(spec),
    spec.bump,
  ];
}

function actionOf(specs: readonly SpecResult[]): Prose {
  const active = specs.filter((spec) => spec.bump !== 'none' || spec.baseline === null);
  const named = (spec: SpecResult): Prose => (specs.length > 1 ? `${code(spec.spec)}: ` : '');
  return active.map((spec) => named(spec) + recommendationOf(spec)).join(' ') || 'None.';
}

/** A remark that holds for every spec stands once, and any other after its spec's name. */
function sharedRemarks(specs: readonly SpecResult[], total: number): Prose[] {
  const owners = new Map<Prose, Set<SpecResult>>();
  for (const spec of specs) {
    for (const remark of remarksOf(spec)) {
      owners.set(remark, (owners.get(remark) ?? new Set()).add(spec));
    }
  }
  return [...owners].flatMap(([remark, about]) =>
    about.size === total ? remark : [...about].map(({ spec }) => `${code(spec)}: ${remark}`),
  );
}
