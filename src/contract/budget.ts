import { AsyncLocalStorage } from 'node:async_hooks';

type Budget = Map<() => unknown, unknown>;

const budgets = new AsyncLocalStorage<Budget>();
/** For work outside any. No comparison uses it. */
const SHARED: Budget = new Map();

/**
 * Runs the work on one spec with fresh allowances for costly regexes, and with none of the answers
 * that another spec got when its own had run out.
 */
export function withOwnBudget<T>(work: () => T): T {
  return budgets.run(new Map(), work);
}

/** Gives the value that belongs to the work under way, made on first use. */
export function perBudget<T>(make: () => T): () => T {
  return () => {
    const budget = budgets.getStore() ?? SHARED;
    if (!budget.has(make)) budget.set(make, make());
    return budget.get(make) as T;
  };
}
