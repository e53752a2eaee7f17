import type { Change } from '../compare/change.ts';
import { gradeOf, SEVERITY_OF_GRADE } from '../result/grade.ts';
import type { PolicyInForce } from '../result/result.ts';
import { own } from '../text/json.ts';
import { memoised } from './memoised.ts';
import type { Policy } from './policy.ts';
import type { Rule } from './rule.ts';
import { RULES } from './rules.ts';

/** The rules with the severities that a config gives them. */
export class RulesInForce {
  readonly #policy: Policy;

  constructor(policy: Policy) {
    this.#policy = policy;
  }

  readonly byId = memoised((id: string): Rule => {
    const rule = RULES.get(id);
    if (!rule) throw new Error(`rules/*.yml has no rule "${id}"`);
    const isLowered =
      this.#policy.compatibility === 'wire' && rule.breaks === 'sdk' && rule.severity === 'MAJOR';
    const grade = own(this.#policy.rules, id) ?? (isLowered ? 'caution' : gradeOf(rule));
    return { ...rule, ...SEVERITY_OF_GRADE[grade] };
  });

  of({ kind, direction }: Change): Rule {
    const directed = `${direction}-${kind}`;
    return this.byId(direction && (RULES.has(directed) || !RULES.has(kind)) ? directed : kind);
  }

  describe(): PolicyInForce {
    const { compatibility, exclude, deprecation, rules } = this.#policy;
    return {
      compatibility,
      rules: Object.entries(rules).flatMap(([id, grade]) => {
        const rule = RULES.get(id);
        return rule ? [{ rule: id, grade, default: gradeOf(rule) }] : [];
      }),
      exclude: {
        paths: [...exclude.paths],
        tags: [...exclude.tags],
        extensions: [...exclude.extensions],
      },
      deprecation: { ...deprecation },
    };
  }
}
