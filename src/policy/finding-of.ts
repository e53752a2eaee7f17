import type { Witness } from '../contract/witness.ts';
import type { Finding, MissingNote } from '../result/result.ts';
import type { Cause } from './causes.ts';
import type { LabelSet } from './label-sets.ts';
import type { Locator } from './locator.ts';
import type { Cover, Coverage } from './notes/coverage.ts';
import type { Operations } from './operations.ts';
import { innermostRule, findingTextOf, wordingOf } from './ruling.ts';

const WITNESS_ATTEMPTS = 3;

export interface FindingContext {
  readonly operations: Operations;
  readonly coverage: Coverage;
  readonly snippetOf: (cause: Cause) => MissingNote;
  readonly locators: { old: Locator; new: Locator };
  readonly witnesses: boolean;
}

export function findingOf(cause: Cause, context: FindingContext): Finding {
  const { operations, locators } = context;
  const { lead } = cause;
  const { rule, change } = lead;
  const isMajor = rule.severity === 'MAJOR';
  const affected = operations.sets.union(cause.rulings.map((ruling) => ruling.operations));
  const cover = context.coverage.of(cause);
  const witness = isMajor && context.witnesses ? witnessOf(cause) : undefined;
  const isProven = witness !== undefined && witness.acceptedBy !== 'both';
  const confidence = isProven ? 1 : Math.min(rule.confidence, innermostRule(lead).confidence);
  return {
    id: cause.id,
    rule: rule.id,
    ...(lead.base && { baseRule: innermostRule(lead).id }),
    severity: rule.severity,
    caution: rule.caution,
    subject: change.subject,
    finding: findingTextOf(lead),
    why: wordingOf(lead, change.subject, 'why'),
    impact: wordingOf(lead, change.subject, 'impact'),
    mitigation: wordingOf(lead, change.subject, 'mitigation'),
    confidence: Math.min(confidence, change.confidence ?? 1),
    evidence: { old: locators.old.evidence(change.old), new: locators.new.evidence(change.new) },
    operations: operations.refs(affected),
    migrationNote: cover.isWhole ? cover.texts.join('\n') : null,
    ...(isMajor &&
      !cover.isWhole && { missingNote: missingNoteOf(cause, cover, affected, context) }),
    ...(witness && { witness }),
  };
}

function witnessOf({ rulings }: Cause): Witness | undefined {
  const searches = rulings.filter(({ change }) => change.witness).slice(0, WITNESS_ATTEMPTS);
  for (const { change } of searches) {
    const witness = change.witness?.();
    if (witness) return witness;
  }
  return undefined;
}

function missingNoteOf(
  cause: Cause,
  { open, ignored }: Cover,
  affected: LabelSet,
  { operations, snippetOf }: FindingContext,
): MissingNote {
  return {
    ...snippetOf(cause),
    ...(open.length < affected.length && { operations: operations.refs(open) }),
    ...(ignored?.flaw && { ignored: { text: ignored.text, reason: ignored.flaw } }),
  };
}
