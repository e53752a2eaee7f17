import { DEFAULT_POLICY, type Policy } from '../policy/policy.ts';
import type { Grade } from '../result/result.ts';
import type { Config } from './config-schema.ts';

export function policyOf(config: Config): Policy {
  const { rules = {}, exclude = {}, deprecation = {}, migrations = [] } = config;
  const list = (value: string | string[] = []): string[] => [value].flat();
  return {
    rules: Object.fromEntries(
      Object.entries(rules).map(([id, grade]) => [id, grade?.toLowerCase() as Grade]),
    ),
    compatibility: config.compatibility ?? DEFAULT_POLICY.compatibility,
    exclude: {
      paths: list(exclude.paths),
      tags: list(exclude.tags),
      extensions: list(exclude.extensions),
    },
    deprecation: {
      daysStable: deprecation['days-stable'] ?? DEFAULT_POLICY.deprecation.daysStable,
      daysBeta: deprecation['days-beta'] ?? DEFAULT_POLICY.deprecation.daysBeta,
    },
    migrations: migrations.map((entry) => ({ ...entry, note: entry.note ?? '' })),
  };
}
