import type { Rule } from './rule.ts';
import { RULE_TABLE } from './rule-table.generated.ts';

/** Every rule by id, in the order of rules/*.yml. */
export const RULES: ReadonlyMap<string, Rule> = new Map(RULE_TABLE.map((rule) => [rule.id, rule]));
