import type * as z from 'zod';
import { GateError, formatPlace } from '../errors/gate-error.ts';
import type { Document } from '../source/document.ts';
import { isRecord } from '../text/json.ts';
import { escapeToken } from '../text/pointer.ts';
import { type Config, configSchema } from './config-schema.ts';
import { explainIssue } from './explain-issue.ts';

const MOST_PROBLEMS = 10;

/** Throws one GateError that gives each wrong key or value with its line. */
export function parseConfig(document: Document): Config {
  const value = withoutEmptyKeys(document.value ?? {});
  const parsed = configSchema.safeParse(value);
  const issues = [...(parsed.error?.issues ?? []), ...skippedKeys(value, [])];
  if (parsed.success && issues.length === 0) return parsed.data;

  const problems = issues
    .flatMap((issue) => explainIssue(issue, value))
    .map(({ path, message }) => {
      const pointer = path.map((key) => `/${escapeToken(String(key))}`).join('');
      const line = document.lines([pointer]).get(pointer) ?? 1;
      return { message, place: { file: document.file, line } };
    })
    .filter(({ message }, index, all) => message !== all[index - 1]?.message)
    .sort((a, b) => a.place.line - b.place.line)
    .slice(0, MOST_PROBLEMS);
  const lines = problems.map(({ message, place }, index) =>
    index === 0 ? message : `${formatPlace(place)}: ${message}`,
  );
  throw new GateError(lines.join('\n'), problems[0]?.place);
}

/** A key whose entries are all commented out reads as null, and means what no key does. */
function withoutEmptyKeys(value: unknown): unknown {
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).filter(([, item]) => item !== null);
  return Object.fromEntries(entries.map(([key, item]) => [key, withoutEmptyKeys(item)]));
}

/** zod drops `__proto__` from a mapping without a word. */
function skippedKeys(value: unknown, path: string[]): z.core.$ZodIssue[] {
  if (!isRecord(value)) return [];
  return Object.entries(value).flatMap(([key, item]) =>
    key === '__proto__'
      ? [{ code: 'unrecognized_keys' as const, keys: [key], path, message: '' }]
      : skippedKeys(item, [...path, key]),
  );
}
