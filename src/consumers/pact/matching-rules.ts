import type { Entry } from '../entry.ts';
import { splitPath } from '../split-path.ts';

/** Matchers under which an object's keys are only examples. Other matchers keep the keys. */
const ANY_KEY = new Set<unknown>(['values', 'eachKey', 'eachValue', 'each-key', 'each-value']);

const STATUS_CLASSES = new Map<unknown, [from: number, below: number]>([
  ['info', [100, 200]],
  ['information', [100, 200]],
  ['success', [200, 300]],
  ['redirect', [300, 400]],
  ['clientError', [400, 500]],
  ['serverError', [500, 600]],
  ['nonError', [100, 400]],
  ['error', [400, 600]],
]);

export function anyKeyPaths(message: Entry): string[][] {
  const rules = message.get('matchingRules');
  const flat = (rules?.members() ?? []).filter(([path]) => path.startsWith('$.body'));
  return [
    ...anyKeyPathsIn(rules?.get('body')?.members() ?? []),
    ...anyKeyPathsIn(flat).map((path) => path.slice(1)),
  ];
}

function anyKeyPathsIn(rules: [string, Entry][]): string[][] {
  return rules.flatMap(([written, rule]) =>
    matchersOf(rule).flatMap((matcher) => {
      const path = splitPath(written);
      if (ANY_KEY.has(matcher.get('match')?.value)) return [path];
      return (matcher.get('variants')?.items() ?? [])
        .flatMap((variant) => anyKeyPathsIn(variant.get('rules')?.members() ?? []))
        .map((inner) => [...path, '*', ...inner]);
    }),
  );
}

export function statusesOf(response: Entry, example: number): number[] {
  const rule = response.get('matchingRules')?.get('status');
  const allowed = (rule ? matchersOf(rule.get('$') ?? rule) : []).flatMap((matcher) => {
    const status = matcher.get('status')?.value;
    if (Array.isArray(status)) return status.map(Number);
    const [from, below] = STATUS_CLASSES.get(status) ?? [0, 0];
    return Array.from({ length: below - from }, (_, index) => from + index);
  });
  return [...new Set([example, ...allowed])];
}

function matchersOf(rule: Entry): Entry[] {
  return rule.get('matchers')?.items() ?? [rule];
}
