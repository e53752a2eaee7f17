import { GateError } from '../errors/gate-error.ts';

/** The given date, checked, or else the clock's. Both are YYYY-MM-DD in UTC. */
export function parseToday(given: string | undefined): string {
  const date = given === undefined ? new Date() : new Date(`${given}T00:00:00Z`);
  const day = Number.isNaN(date.getTime()) ? undefined : date.toISOString().slice(0, 10);
  if (day !== undefined && (given === undefined || given === day)) return day;
  throw new GateError(`today cannot be ${JSON.stringify(given)}. Give a real date, as YYYY-MM-DD.`);
}
