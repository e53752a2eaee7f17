import type { Finding } from '../result/result.ts';
import { code } from '../text/code.ts';
import {
  evidenceOf,
  type Fact,
  noteFact,
  noteText,
  operationList,
  particularsOf,
  reasoningOf,
} from './finding-facts.ts';
import { inert } from './inert.ts';
import { bullets, fenced } from './markdown-syntax.ts';

const LONGEST_EVIDENCE = 600;

/** One finding as the body of an inline review comment. */
export function renderFindingComment(finding: Finding): string {
  return inert(`**${finding.severity}:** ${finding.finding}\n\n${factsOf(finding)}\n`);
}

export function findingInFull(finding: Finding): string {
  return `### ${finding.finding}\n\n${factsOf(finding)}`;
}

/** A finding as one item of a list. */
export function findingInBrief(finding: Finding): string {
  const { operations, migrationNote, onBaseBranch, severity } = finding;
  const noNote = severity === 'MAJOR' && '**no note**';
  const parts = [
    finding.finding,
    code(evidenceOf(finding), LONGEST_EVIDENCE),
    operations.length > 0 && `affects ${operationList(operations, 2)}`,
    migrationNote === null ? noNote : `note: ${noteText(migrationNote, 200)}`,
    onBaseBranch && 'already on the base branch',
  ];
  return parts.filter(Boolean).join(' · ');
}

/** Compatible findings, with what their rule says given once for all that share it. */
export function findingsByRule(findings: readonly Finding[]): string[] {
  const groups = new Map<string, string[]>();
  for (const finding of findings) {
    const title = `### ${finding.caution ? 'Caution: ' : ''}${code(finding.rule)}`;
    const reasoning = [
      `**Why:** ${finding.why}`,
      `**Impact:** ${finding.impact}`,
      `**Mitigation:** ${finding.mitigation}`,
      `**Confidence:** ${finding.confidence}.`,
    ];
    const heading = `${title}\n\n${reasoning.join(' ')}`;
    const group = groups.get(heading) ?? [];
    group.push(findingInBrief(finding));
    groups.set(heading, group);
  }
  return [...groups].map(([heading, items]) => `${heading}\n\n${bullets(items)}`);
}

function factsOf(finding: Finding): string {
  const place = code(evidenceOf(finding), LONGEST_EVIDENCE);
  const facts: Fact[] = [
    { label: 'Evidence', text: `${place} (finding ${code(finding.id)})` },
    ...particularsOf(finding),
    ...reasoningOf(finding),
    noteFact(finding),
  ];
  const list = bullets(facts.map(({ label, text }) => `**${label}:** ${text}`));
  const { missingNote } = finding;
  return missingNote ? `${list}\n\n${fenced(missingNote.snippet, missingNote.language)}` : list;
}
