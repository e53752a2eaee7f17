import type { Finding } from '../result/result.ts';
import { printable } from '../text/printable.ts';
import { type Fact, noteFact, particularsOf, reasoningOf, ruleOf } from './finding-facts.ts';
import { plain } from './plain.ts';

/** The lines of plain text that stand under a finding's sentence. */
export function findingDetails(finding: Finding): string[] {
  const { missingNote, migrationNote } = finding;
  const note = missingNote || migrationNote !== null ? [noteFact(finding)] : [];
  const snippet = missingNote?.snippet.split('\n') ?? [];
  return [
    ...[...particularsOf(finding), ...reasoningOf(finding), ...note].map(lineOf),
    ...snippet.map((line) => `  ${printable(line)}`),
  ];
}

/** For a compatible finding: one line with its operations and its rule. */
export function briefDetails(finding: Finding): string {
  const note = finding.migrationNote === null ? [] : [noteFact(finding)];
  const facts = [...particularsOf(finding), ...note].map(lineOf);
  return [...facts, `(${plain(ruleOf(finding))})`].join(' ');
}

function lineOf({ label, text }: Fact): string {
  if (label === 'Affects') return `Affects ${plain(text)}.`;
  return `${label}: ${plain(label === 'Instead' ? continuing(text) : text)}`;
}

/** A sentence of ours as the second half of another. */
function continuing(text: string): string {
  return text.replace(/^[A-Z](?=[a-z]* )/, (letter) => letter.toLowerCase());
}
