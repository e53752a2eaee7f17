const DAY_IN_MS = 86_400_000;
const RFC_3339 =
  /^(\d{4}-\d\d-\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d):(?:[0-5]\d|60)(?:\.\d+)?(Z|[+-](?:[01]\d|2[0-3]):[0-5]\d))?$/;

/** The day in UTC of an RFC 3339 date or timestamp, counted from 1970; undefined if it is neither. */
export function utcDay(text: string | undefined): number | undefined {
  const match = RFC_3339.exec(text?.trim().toUpperCase() ?? '');
  if (!match) return undefined;
  const [, date, hour = '00', minute = '00', offset = 'Z'] = match;
  const midnight = Date.parse(`${date}T00:00Z`);
  // Date.parse takes 30 February for a day in March.
  if (Number.isNaN(midnight) || formatDay(midnight / DAY_IN_MS) !== date) return undefined;
  return Math.floor(Date.parse(`${date}T${hour}:${minute}${offset}`) / DAY_IN_MS);
}

/** A day as YYYY-MM-DD. */
export function formatDay(day: number): string {
  return new Date(day * DAY_IN_MS).toISOString().replace(/T.*/, '');
}
