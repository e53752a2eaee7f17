import { posix } from 'node:path';
import type { SdkLanguage } from '../../config/settings.ts';
import { GateError } from '../../errors/gate-error.ts';
import type { GeneratedSdk } from '../generated-sdk.ts';
import { MANIFEST, manifestPaths } from './manifest.ts';

/** The folder that an SDK is to go into, on disk or in another repository. */
export interface Destination {
  /** How errors name it. */
  readonly shown: string;
  /** Its files, by path within it. */
  readonly paths: readonly string[];
  readonly manifest: Uint8Array | undefined;
}

/**
 * The files of the previous SDK that the new one no longer has. Throws where putting the new one
 * there would replace anything that was not generated.
 */
export function obsoleteFiles(sdk: GeneratedSdk, destination: Destination): string[] {
  const { shown, paths } = destination;
  const previous = ownFiles(sdk.language, destination);
  const foreign = paths.filter((path) => path !== MANIFEST && !previous.has(path));
  const obstacle = foreign.find(collidesWith([...sdk.files.keys()]));
  if (obstacle !== undefined) {
    throw new GateError(
      `contract-gate did not generate this file, and the ${sdk.language} SDK now needs its place. Move or delete it.`,
      { file: posix.join(shown, obstacle) },
    );
  }
  return paths.filter((path) => previous.has(path) && !sdk.files.has(path));
}

/** The files there that were generated. Throws for a folder that is someone else's. */
export function ownFiles(
  language: SdkLanguage,
  { shown, paths, manifest }: Destination,
): Set<string> {
  if (manifest !== undefined) return new Set(manifestPaths(manifest, shown));
  if (paths.length === 0) return new Set();
  throw new GateError(
    `this folder holds files that contract-gate did not generate (it has no ${MANIFEST}), ` +
      `so it is not replaced. Move them, or choose another folder for the ${language} SDK.`,
    { file: shown },
  );
}

/** Case is ignored, as it is by the file systems of macOS and Windows. */
function collidesWith(paths: readonly string[]): (other: string) => boolean {
  const files = new Set(paths.map((path) => path.toLowerCase()));
  const taken = new Set([...files].flatMap(withAncestors));
  return (other) =>
    taken.has(other.toLowerCase()) ||
    withAncestors(other.toLowerCase()).some((path) => files.has(path));
}

function withAncestors(path: string): string[] {
  return path.split('/').map((_, index, parts) => parts.slice(0, index + 1).join('/'));
}
