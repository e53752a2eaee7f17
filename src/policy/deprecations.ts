import type { Contract, Deprecation } from '../contract/contract.ts';
import type { DeprecationStatus } from '../result/result.ts';
import { noticeOf, type Terms } from './lifecycle.ts';
import type { Locator } from './locator.ts';
import type { Operations } from './operations.ts';
import { isGated, stabilityAt } from './stability.ts';
import { formatDay, utcDay } from './utc-day.ts';

/** What the new contract marks deprecated, the nearest sunset first. */
export function deprecationsOf(
  contracts: { old: Contract | undefined; new: Contract },
  context: Omit<Terms, 'level'> & { operations: Operations; locator: Locator },
): DeprecationStatus[] {
  const { operations, locator, today, deprecation: days } = context;
  const released = new Map(
    (contracts.old ?? contracts.new).deprecations.map((entry) => [entry.subject, entry]),
  );
  const hasServed = (entry: Deprecation | undefined): boolean => {
    if (!entry) return false;
    const { sunset } = entry.origin.marks;
    const level =
      stabilityAt([entry.origin, ...(entry.operation ? [entry.operation.origin] : [])]) ?? 'stable';
    if (!isGated(level)) return true;
    if (sunset === undefined) return noticeOf({ today, level, deprecation: days }) === 0;
    return (utcDay(sunset) ?? Infinity) <= today;
  };

  const statuses = contracts.new.deprecations.flatMap((entry): DeprecationStatus | [] => {
    const operation = operations.entryOf(entry.operation);
    if (operation?.excluded) return [];
    const day = utcDay(entry.origin.marks.sunset);
    return {
      element: entry.element,
      subject: entry.subject,
      operation: operation?.ref ?? null,
      evidence: locator.evidence(entry.origin),
      deprecatedSince: null,
      sunset: day === undefined ? (entry.origin.marks.sunset ?? null) : formatDay(day),
      daysLeft: day === undefined ? null : day - today,
      sunsetHeader: entry.sunsetHeader,
      removable: hasServed(entry) && hasServed(released.get(entry.subject)),
    };
  });
  const last = Number.MAX_SAFE_INTEGER;
  return statuses.sort((a, b) => (a.daysLeft ?? last) - (b.daysLeft ?? last));
}
