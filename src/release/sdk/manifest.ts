import { posix } from 'node:path';
import { GateError } from '../../errors/gate-error.ts';
import { isRecord } from '../../text/json.ts';
import type { GeneratedSdk } from '../generated-sdk.ts';

/** Marks a folder as generated, and lists the files there that may be replaced or removed. */
export const MANIFEST = '.contract-gate-sdk.json';

export function formatManifest(
  { language, spec, generator, packageName, version, files }: GeneratedSdk,
  paths: Iterable<string> = files.keys(),
): Uint8Array {
  const facts = { formatVersion: 1, language, spec, generator, packageName, version };
  return Buffer.from(`${JSON.stringify({ ...facts, files: [...paths] }, null, 2)}\n`);
}

/** The paths that a manifest lists. `folder` is how errors name its folder. */
export function manifestPaths(bytes: Uint8Array, folder: string): string[] {
  const manifest = parse(bytes);
  const files: unknown = isRecord(manifest) && manifest.formatVersion === 1 && manifest.files;
  if (Array.isArray(files) && files.every(isPlainPath)) return files;
  throw new GateError(
    'this list of generated files is damaged, or comes from a later contract-gate. ' +
      'Restore it, or delete the folder and generate the SDK again.',
    { file: posix.join(folder, MANIFEST) },
  );
}

function parse(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}

function isPlainPath(path: unknown): path is string {
  const isName = (part: string): boolean => !/^(?:\.{0,2}|\.git)$|\0/i.test(part);
  return typeof path === 'string' && path.split(/[\\/]/).every(isName);
}
