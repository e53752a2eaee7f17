import type { Change } from '../compare/change.ts';
import type { Prose } from '../text/code.ts';
import { own } from '../text/json.ts';
import { fillTemplate } from './fill-template.ts';
import type { LabelSet } from './label-sets.ts';
import { type Outcome, outcomeOfMarks, outcomeOfRemoval } from './lifecycle.ts';
import type { Operations } from './operations.ts';
import type { Policy } from './policy.ts';
import type { Rule } from './rule.ts';
import type { RulesInForce } from './rules-in-force.ts';
import { isGated, type Stability, stabilityAt } from './stability.ts';
import type { Ways } from './ways.ts';

export interface RulingContext {
  readonly rules: RulesInForce;
  readonly operations: Operations;
  readonly ways: Ways;
  readonly today: number;
  readonly deprecation: Policy['deprecation'];
}

interface Applied {
  readonly rule: Rule;
  readonly details: Change['details'];
  /** The rule that this one takes the place of. */
  readonly base?: Applied;
}

/** What one change counts as. */
export interface Ruling extends Applied {
  readonly change: Change;
  /** The lowest stability level on the ways that the ruling holds for. */
  readonly floor: Stability;
  /** The operations at the top of those ways. */
  readonly operations: LabelSet;
  /** The operations at the top of any way. */
  readonly reached: LabelSet;
}

/** Undefined for a change that means nothing, or that only excluded operations reach. */
export function rulingOf(change: Change, context: RulingContext): Ruling | undefined {
  const { rules, today, deprecation } = context;
  if (change.ifBreaking?.every((one) => !isBreaking(one, rules))) return undefined;
  const through = (floor: Stability): LabelSet =>
    context.operations.included(context.ways.operationsOf(change.site, floor));
  const reached = through('draft');
  if (reached.length === 0 && context.ways.operationsOf(change.site).length > 0) return undefined;

  const written = stabilityAt(change.removed ?? []) ?? stabilityAt([change.old]);
  const level = written ?? inheritedLevel(change, through);
  const terms = { today, level, deprecation };
  const apply = ({ rule, details }: Outcome, base?: Applied): Applied => ({
    rule: rules.byId(rule),
    details,
    base,
  });

  const marks = outcomeOfMarks(change, terms);
  if (marks === null) return undefined;
  let applied = marks ? apply(marks) : { rule: rules.of(change), details: change.details };
  const removal = change.removed && outcomeOfRemoval(change, applied.rule, terms);
  if (removal) applied = apply(removal, applied);
  if (applied.rule.severity === 'MAJOR' && !isGated(level)) {
    applied = apply({ rule: 'unstable-element-changed', details: {} }, applied);
  }

  const isBreak = applied.rule.severity === 'MAJOR' && isGated(level);
  const floor = isBreak && written === undefined ? 'beta' : 'draft';
  return { ...applied, change, floor, operations: through(floor), reached };
}

function isBreaking(change: Change, rules: RulesInForce): boolean {
  const { severity, breaks } = rules.of(change);
  return severity === 'MAJOR' && breaks === 'wire';
}

/** The highest level that any operation gives an element which names none itself. */
function inheritedLevel({ site }: Change, through: (floor: Stability) => LabelSet): Stability {
  const levels = ['stable', 'beta', 'alpha', 'draft'] as const;
  return levels.find((level) => through(level).length > 0) ?? stabilityAt(site.old) ?? 'stable';
}

/** One of the texts of the rule that applies, filled in. */
export function wordingOf(
  { rule, details, base }: Applied,
  subject: string,
  part: 'finding' | 'why' | 'impact' | 'mitigation',
): Prose {
  if (part !== 'finding') return fillTemplate(rule[part], { ...details, subject });
  const phrase =
    typeof details.phrase === 'string' ? own(rule.phrases ?? {}, details.phrase) : undefined;
  const prose = base && { change: wordingOf(base, subject, part) };
  return fillTemplate(phrase ?? rule.finding, { ...details, subject }, prose);
}

/** What changed, in one sentence. */
export function findingTextOf(ruling: Ruling): Prose {
  const { subject, replacement } = ruling.change;
  const text = wordingOf(ruling, subject, 'finding');
  if (!replacement) return text;
  return `${text}${fillTemplate(', where {to} replaces {from}', replacement)}`;
}

/** The rule of the change itself. */
export function innermostRule({ rule, base }: Applied): Rule {
  return base ? innermostRule(base) : rule;
}
