export type Json = null | boolean | number | string | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Reads an own property, so that keys such as `constructor` are ordinary. */
export function own<T>(record: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Writes an own property, so that `__proto__` is an ordinary key. */
export function setOwn<T>(record: Record<string, T>, key: string, value: T): void {
  if (key !== '__proto__') record[key] = value;
  else {
    const flags = { enumerable: true, writable: true, configurable: true };
    Object.defineProperty(record, key, { value, ...flags });
  }
}

/** A parsed value with each `bigint` rounded to a number. */
export function toJson(value: unknown): Json {
  if (typeof value === 'bigint') return Number(value);
  if (typeof value !== 'object' || value === null) return (value ?? null) as Json;
  if (Array.isArray(value)) return value.map(toJson);
  const copy: JsonObject = {};
  for (const key of Object.keys(value)) setOwn(copy, key, toJson((value as JsonObject)[key]));
  return copy;
}

/** Whether two parsed values are equal, whatever the order of their keys. */
export function areEqual(a: unknown, b: unknown): boolean {
  if (a === b || typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const keys = Object.keys(a);
  if (Array.isArray(a) !== Array.isArray(b) || keys.length !== Object.keys(b).length) return false;
  return keys.every((key) => areEqual((a as JsonObject)[key], own(b as JsonObject, key)));
}

/** JSON text that is equal for equal values, whatever the order of their keys. */
export function canonical(value: unknown): string {
  if (typeof value === 'bigint') return String(value);
  if (Array.isArray(value)) return `[${value.map(canonical).join(',')}]`;
  if (!isRecord(value)) return JSON.stringify(value ?? null);
  const member = (key: string): string => `${JSON.stringify(key)}:${canonical(value[key])}`;
  return `{${Object.keys(value).sort().map(member).join(',')}}`;
}
