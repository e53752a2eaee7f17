import { type ErrorPlace, formatPlace, GateError } from '../errors/gate-error.ts';
import { printable } from '../text/printable.ts';
import type { OperationInfo } from './contract.ts';

/** A part of a spec whose meaning cannot be known, such as the target of a dangling `$ref`. */
export interface SpecFlaw {
  /** The same in every revision that has this flaw, wherever it stands. */
  readonly key: string;
  /** The cause and the cure. */
  readonly message: string;
  readonly place: ErrorPlace;
  /** The operations whose meaning depends on it. */
  readonly operations: ReadonlySet<OperationInfo>;
  /** The comparison tells by itself whether a new use of it can be judged. */
  readonly isTracked: boolean;
}

const MAX_LISTED = 100;

export function describeFlaw({ place, message }: SpecFlaw): string {
  return `${formatPlace(place)}: ${message}`;
}

/** Throws one error that lists them all, if there is any. */
export function refuseFlaws([first, ...others]: readonly SpecFlaw[]): void {
  if (!first) return;
  const lines = others.slice(0, MAX_LISTED).map((flaw) => `\n${printable(describeFlaw(flaw))}`);
  const more = others.length > MAX_LISTED ? `\nand ${others.length - MAX_LISTED} more.` : '';
  throw new GateError(first.message + lines.join('') + more, first.place);
}

/** Why an operation's tests are skipped, if it reaches a flaw. It names no line, as lines move. */
export function flawIn(operation: OperationInfo, flaws: readonly SpecFlaw[]): string | undefined {
  const flaw = flaws.find(({ operations }) => operations.has(operation));
  return flaw && `it depends on a flaw in the spec: ${flaw.key}`;
}
