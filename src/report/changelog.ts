import type { Finding, Result, SpecResult } from '../result/result.ts';
import { code, type Prose } from '../text/code.ts';
import { counted } from '../text/counted.ts';
import { noteText, operationList } from './finding-facts.ts';
import { documentOf } from './markdown.ts';
import { errorBlocks } from './markdown-summary.ts';
import { bullets } from './markdown-syntax.ts';
import { witnessLine } from './witness-line.ts';

const HEADINGS = ['Breaking changes', 'Removed', 'Deprecated', 'Added', 'Changed'] as const;

/** Release notes in Markdown, for the API's clients. They name no consumer, since they are public. */
export function renderChangelog(result: Result): string {
  return documentOf([
    ...(result.verdict === null ? ['## The changelog is incomplete'] : []),
    ...errorBlocks(result, Infinity),
    ...result.specs.flatMap(specBlocks),
  ]);
}

function specBlocks(spec: SpecResult): string[] {
  const version = spec.version.new === null ? '' : ` ${code(spec.version.new)}`;
  const title = `## ${code(spec.title ?? spec.spec)}${version}`;
  if (spec.baseline === null) return [title, 'First release: baseline established.'];
  const since = `since ${code(spec.baseline)}`;
  if (spec.findings.length === 0) return [title, `No changes ${since}.`];
  const told = spec.findings.filter((finding) => finding.severity !== 'PATCH');
  const sections = HEADINGS.flatMap((heading) => {
    const items = told.filter((finding) => headingOf(finding) === heading).map(itemOf);
    return items.length > 0 ? [`### ${heading}`, bullets(items)] : [];
  });
  const { patch } = spec.counts;
  const wording = patch > 0 ? ['### Documentation', `${counted(patch, 'change')} of wording.`] : [];
  return [title, `Changes ${since}.`, ...sections, ...wording];
}

function headingOf({ severity, rule, baseRule = rule }: Finding): (typeof HEADINGS)[number] {
  if (severity === 'MAJOR') return 'Breaking changes';
  if (rule === 'deprecated' || rule.startsWith('sunset-')) return 'Deprecated';
  if (baseRule.includes('-removed')) return 'Removed';
  return baseRule.includes('-added') ? 'Added' : 'Changed';
}

function itemOf(finding: Finding): Prose {
  const { operations, migrationNote, witness } = finding;
  const proof = witness && witnessLine(witness, finding);
  const details = [
    migrationNote !== null && `Migration: ${noteText(migrationNote, Infinity)}`,
    proof && `${proof.label}: ${proof.text}`,
  ].filter(Boolean);
  const affected = operations.length > 0 ? ` (${operationList(operations, 3)})` : '';
  const sentence = `${finding.caution ? '**Caution:** ' : ''}${finding.finding}${affected}`;
  return [sentence, ...details].join('\n  - ');
}
