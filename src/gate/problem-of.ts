import { GateError, messageOf } from '../errors/gate-error.ts';
import type { Problem } from '../result/result.ts';
import type { Variables } from './environment.ts';

/** What the user is told of an error. Only a bug has a stack trace, and only on request. */
export function problemOf(error: unknown, env: Variables = {}): Problem {
  if (error instanceof GateError) return { message: error.message, ...error.place };
  const stack = env.CONTRACT_GATE_DEBUG && error instanceof Error ? error.stack : undefined;
  const cure = 'Please report it, with what a run with CONTRACT_GATE_DEBUG=1 prints.';
  const message = `contract-gate met a fault of its own: ${messageOf(error)}. ${cure}`;
  return { message: stack === undefined ? message : `${message}\n${stack}` };
}
