import { GateError } from '../errors/gate-error.ts';
import type { Schema } from './schema.ts';

/** How far composition may grow. Each is far above what published specs need. */
export const LIMITS = {
  /** Schemas that apply to one value at once, through `allOf` and `$ref`. */
  parts: 10_000,
  /** Combinations of branches, where several unions apply to one value. */
  combinations: 4_096,
  /** Unions inside the branches of unions, on one value. */
  nestedUnions: 256,
  /** Pairs of schemas that one comparison visits, beyond a few for each schema that is written. */
  pairs: 10_000,
  pairsPerSchema: 8,
} as const;

export function limitError({ label, origin }: Schema, limit: number, what: string): GateError {
  return new GateError(
    `${JSON.stringify(label)} grows past the limit of ${limit.toLocaleString('en')} ${what}, so it ` +
      'cannot be checked. Flatten its allOf, oneOf and anyOf into fewer schemas.',
    { file: origin.file, line: origin.findLine?.() },
  );
}
