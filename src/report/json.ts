import type { Result } from '../result/result.ts';
import { jsonText } from './json-text.ts';

/** The result, a spec, its findings, a finding, its operations: each of those gets a line. */
const DEPTH = 6;

export function renderJson(result: Result): string {
  return jsonText(result, DEPTH);
}
