import { createContext, Script, type Context } from 'node:vm';
import { perBudget } from './budget.ts';

// Generous at first, so that a busy machine changes no result; then short, so that a spec full of
// runaway patterns still ends in seconds.
const FIRST_LIMIT_MS = 1_500;
const LATER_LIMIT_MS = 20;
const PATIENT_TIMEOUTS = 2;
const MOST_TIMEOUTS = 100;

let runner: { script: Script; context: Context } | undefined;
const spentOf = perBudget(() => ({ timeouts: 0 }));

/** Runs work that a spec's own regex could hang. Undefined when it throws or runs out of time. */
export function runBounded<T>(work: () => T): T | undefined {
  const spent = spentOf();
  if (spent.timeouts >= MOST_TIMEOUTS) return undefined;
  runner ??= { script: new Script('work()'), context: createContext({}) };
  runner.context.work = work;
  const timeout = spent.timeouts < PATIENT_TIMEOUTS ? FIRST_LIMIT_MS : LATER_LIMIT_MS;
  try {
    return runner.script.runInContext(runner.context, { timeout }) as T;
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') spent.timeouts++;
    return undefined;
  }
}
