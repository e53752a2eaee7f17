import { compareMarks } from '../../compare/compare-marks.ts';
import { OWN_DIRECTIVES } from '../predefined.ts';
import { printDirective, textOf } from '../syntax.ts';
import type { Element } from '../type-system.ts';
import type { Facts } from './fact.ts';

const ACCESS =
  /^(?:federation__)?(?:aws_(?:auth|api_key|iam|oidc|lambda|cognito_user_pools)|auth|authenticated|authorized?|requires(?:Scopes|Auth)|policy|has(?:Role|Scope)|isAuthenticated|guard|can)$/;
const COMPARED_ELSEWHERE = new Set([...OWN_DIRECTIVES, 'deprecated', 'oneOf']);

/** The description, lifecycle marks and applied directives of an element that both sides have. */
export function compareAnnotations(before: Element, after: Element, facts: Facts): void {
  if (before.description !== after.description && wordsOf(before) !== wordsOf(after)) {
    facts.add({
      kind: 'graphql-description-changed',
      topic: 'description',
      old: before,
      new: after,
    });
  }
  if (printApplied(before) === printApplied(after)) return;
  const pair = { old: before, new: after };
  const { old, new: current } = facts.pairing;
  const areBothSdl = ![old, current].some(({ untold }) => untold.has('applied directives'));
  const site = facts.sites.of(before);
  for (const change of compareMarks({
    subject: before.pointer,
    old: [before],
    new: [after],
    site,
  })) {
    if (areBothSdl || change.topic === 'deprecated') facts.add({ ...change, ...pair });
  }
  if (before.marks.deprecated && after.marks.deprecated && reasonOf(before) !== reasonOf(after)) {
    const details = { phrase: 'reason' };
    facts.add({ kind: 'graphql-description-changed', topic: 'reason', details, ...pair });
  }
  if (areBothSdl) compareApplied(before, after, facts);
}

function compareApplied(before: Element, after: Element, facts: Facts): void {
  for (const isAccess of [true, false]) {
    const [had, has] = [appliedTo(before, isAccess), appliedTo(after, isAccess)];
    const from = [...had].filter((one) => !has.has(one));
    const to = [...has].filter((one) => !had.has(one));
    if (from.length === 0 && to.length === 0) continue;
    const phrase = from.length === 0 ? 'added' : to.length === 0 ? 'dropped' : undefined;
    facts.add({
      kind: isAccess ? 'graphql-access-changed' : 'graphql-applied-directive-changed',
      topic: isAccess ? 'access' : 'directives',
      details: { from, to, phrase },
      old: before,
      new: after,
    });
  }
}

function printApplied({ directives }: Element): string {
  return directives.length === 0 ? '' : directives.map(printDirective).join();
}

function appliedTo({ directives }: Element, isAccess: boolean): Set<string> {
  const wanted = directives.filter(
    ({ name }) => !COMPARED_ELSEWHERE.has(name.value) && ACCESS.test(name.value) === isAccess,
  );
  return new Set(wanted.map(printDirective));
}

/** Printers wrap and indent descriptions each in their own way. */
function wordsOf({ description = '' }: Element): string {
  return description.trim().replace(/\s+/g, ' ');
}

function reasonOf({ directives }: Element): string {
  const deprecated = directives.find(({ name }) => name.value === 'deprecated');
  const reason = (deprecated && textOf(deprecated, 'reason')) ?? 'No longer supported';
  return reason.trim().replace(/\s+/g, ' ');
}
