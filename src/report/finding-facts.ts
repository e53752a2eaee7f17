import type { ConsumerImpact, Evidence, Finding, OperationRef } from '../result/result.ts';
import { code, type Prose } from '../text/code.ts';
import { listed } from '../text/counted.ts';
import { witnessLine } from './witness-line.ts';

const MOST_OPERATIONS = 5;
const MOST_CONSUMERS = 20;
const LONGEST_NOTE = 1000;

const IGNORED = {
  stale: 'stood unchanged in the baseline, so it covers nothing new',
  placeholder: 'is a placeholder, so it does not count',
};

/** One thing that a reader is told about a finding. */
export interface Fact {
  readonly label: string;
  readonly text: Prose;
}

/** What is known of this one finding: whom it affects, and the proof. */
export function particularsOf(finding: Finding): Fact[] {
  const { operations, witness, consumers, onBaseBranch } = finding;
  const facts: Fact[] = [];
  if (operations.length > 0) facts.push({ label: 'Affects', text: operationList(operations) });
  if (witness) facts.push(witnessLine(witness, finding));
  if (consumers) facts.push({ label: 'Consumers', text: consumerList(consumers) });
  if (onBaseBranch) {
    facts.push({ label: 'Already on the base branch', text: 'this change did not bring it in.' });
  }
  return facts;
}

/** What its rule says. */
export function reasoningOf(finding: Finding): Fact[] {
  return [
    { label: 'Why', text: `${finding.why} (${ruleOf(finding)})` },
    { label: 'Impact', text: finding.impact },
    { label: finding.severity === 'MAJOR' ? 'Instead' : 'Mitigation', text: finding.mitigation },
  ];
}

export function ruleOf({ rule, confidence }: Finding): Prose {
  return `${code(rule)}, confidence ${confidence}`;
}

/** Its note, or why it has none. Where a snippet is to follow, this leads up to it. */
export function noteFact({ migrationNote, missingNote }: Finding): Fact {
  const label = 'Migration note';
  if (migrationNote !== null) return { label, text: noteText(migrationNote) };
  if (!missingNote) return { label, text: 'none.' };
  const { operations, ignored, where } = missingNote;
  const sentences = [
    operations ? `none for ${operationList(operations)}.` : 'none.',
    ignored && `The note ${code(ignored.text, 80)} ${IGNORED[ignored.reason]}.`,
    `To release the break, paste this ${where} and fill it in:`,
  ];
  return { label, text: sentences.filter(Boolean).join(' ') };
}

export function noteText(note: string, longest: number = LONGEST_NOTE): Prose {
  return code(note.replace(/\s+/g, ' '), longest);
}

export function operationList(operations: readonly OperationRef[], most = MOST_OPERATIONS): Prose {
  return listed(operations, most, (operation) => code(operation.id ?? routeOf(operation)));
}

export function routeOf({ verb, path }: OperationRef): string {
  return `${verb} ${path}`;
}

/** `GET /orders` and its id, where that says more. */
export function operationName(operation: OperationRef): Prose {
  const { id, path } = operation;
  return code(routeOf(operation)) + (id === null || id === path ? '' : ` (${code(id)})`);
}

/** `file:212 -> 214`, with the second file only where it is another. */
export function evidenceOf({ evidence: { old, new: current } }: Finding): string {
  return `${placeOf(old)} -> ${old.file === current.file ? current.line : placeOf(current)}`;
}

export function placeOf({ file, line }: Evidence): string {
  return `${file}:${line}`;
}

export function consumerList({ complete, affected }: ConsumerImpact): Prose {
  if (affected.length === 0) {
    return complete ? 'no known consumer uses this.' : 'unknown, since a source could not be read.';
  }
  const names = listed(affected, MOST_CONSUMERS, ({ name, team, environments }) => {
    const about = [
      team !== null && `team ${code(team)}`,
      environments.length > 0 && `in ${listed(environments, 5, (it) => code(it))}`,
    ].filter(Boolean);
    return code(name) + (about.length > 0 ? ` (${about.join(', ')})` : '');
  });
  return complete ? names : `${names}, and possibly others: a source could not be read.`;
}
