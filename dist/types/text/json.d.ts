export type Json = null | boolean | number | string | Json[] | JsonObject;
export interface JsonObject {
    [key: string]: Json;
}
export declare function isRecord(value: unknown): value is Record<string, unknown>;
/** Reads an own property, so that keys such as `constructor` are ordinary. */
export declare function own<T>(record: Readonly<Record<string, T>>, key: string): T | undefined;
/** Writes an own property, so that `__proto__` is an ordinary key. */
export declare function setOwn<T>(record: Record<string, T>, key: string, value: T): void;
/** A parsed value with each `bigint` rounded to a number. */
export declare function toJson(value: unknown): Json;
/** Whether two parsed values are equal, whatever the order of their keys. */
export declare function areEqual(a: unknown, b: unknown): boolean;
/** JSON text that is equal for equal values, whatever the order of their keys. */
export declare function canonical(value: unknown): string;
