import { perBudget } from './budget.ts';
import { runBounded } from './run-bounded.ts';

interface Compiled {
  /** Undefined for a pattern that JavaScript cannot read, or that once ran out of time. */
  regex: RegExp | undefined;
  results: Map<string, boolean>;
}

const QUICK_STEPS = 1_000_000;
const compiledOf = perBudget(() => new Map<string, Compiled>());

/** Whether a spec's regex matches the text; undefined when that cannot be told. */
export function matches(pattern: string, text: string): boolean | undefined {
  const compiled = compiledOf();
  let entry = compiled.get(pattern);
  if (!entry) {
    const portable = portablePattern(pattern);
    const regex = portable === undefined ? compile(pattern, '') : compile(portable, 'u');
    compiled.set(pattern, (entry = { regex, results: new Map() }));
  }
  const { regex, results } = entry;
  if (!regex || results.has(text)) return results.get(text);
  const result = isQuick(pattern, text) ? regex.test(text) : runBounded(() => regex.test(text));
  if (result === undefined) entry.regex = undefined;
  else results.set(text, result);
  return result;
}

/** With no repeated group, backtracking is polynomial: few enough steps need no watchdog. */
export function isQuick(pattern: string, text: string): boolean {
  if (pattern.length > 500) return false;
  const bare = pattern.replace(/\\[^1-9k]|\[(?:\\.|[^\\\]])*\]/gs, 'x');
  if (/\)[*+{]|\\/.test(bare)) return false;
  const count = (symbols: RegExp): number => bare.match(symbols)?.length ?? 0;
  return (text.length + 1) ** (count(/[*+{]/g) + 1) * 2 ** count(/[|?]/g) <= QUICK_STEPS;
}

/**
 * The pattern in a form that is valid with the `u` flag, which validators set. Specs often escape
 * characters that need no escape, and only the flag objects to that.
 */
export function portablePattern(pattern: string): string | undefined {
  if (compile(pattern, 'u')) return pattern;
  const mended = pattern
    .replace(/\\(.)/gs, (escape, char: string) =>
      /[ !"#%&',\-:;<=>@_`~]/.test(char) ? `\\x${char.charCodeAt(0).toString(16)}` : escape,
    )
    .replace(/(\[[^\]]*\\[dsw])-(?!\])/gi, '$1\\x2d');
  return compile(mended, 'u') ? mended : undefined;
}

function compile(pattern: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return undefined;
  }
}
