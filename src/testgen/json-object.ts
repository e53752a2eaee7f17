import { isRecord } from '../text/json.ts';

/** The object in a JSON file. A file that is missing or broken gives an empty one. */
export function jsonObject(bytes: Uint8Array | undefined): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(new TextDecoder().decode(bytes));
    return isRecord(value) ? value : {};
  } catch {
    return {};
  }
}
