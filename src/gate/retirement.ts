import { marksOf } from '../compare/compare-marks.ts';
import type { OperationInfo } from '../contract/contract.ts';
import type { Operation } from '../contract/http.ts';
import type { Marks } from '../contract/origin.ts';
import { isPlaceholder } from '../policy/notes/note.ts';
import { formatDay, utcDay } from '../policy/utc-day.ts';
import type { RetiredOperation } from '../scaffold/migration-guide.ts';

/** Whether the day of an operation's sunset has come. */
export function isExpired(operation: OperationInfo, today: string): boolean {
  return (utcDay(marksAt(operation).sunset) ?? Infinity) <= (utcDay(today) ?? 0);
}

/** An operation's own marks, or else those of its path. */
function marksAt(operation: OperationInfo | Operation): Marks {
  const origins = 'origins' in operation ? operation.origins : [operation.origin];
  const path = 'origins' in operation ? origins[0]?.parent : undefined;
  return marksOf(path ? [...origins, path] : origins);
}

export function retirementOf(
  operation: OperationInfo,
  notes: readonly { target: string; note: string }[],
): RetiredOperation {
  const { id, verb, path, origin } = operation;
  const { note, sunset } = marksAt(operation);
  const names = [id, `${verb} ${path}`, origin.pointer];
  const listed = notes.filter(({ target }) => names.includes(target.trim())).map((it) => it.note);
  return {
    operation: { id: id ?? null, verb, path },
    pointer: origin.pointer,
    sunset: formatDay(utcDay(sunset) ?? 0),
    note: [note, ...listed].find((text) => text !== undefined && !isPlaceholder(text)),
  };
}
