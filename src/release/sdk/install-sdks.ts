import { lstatSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { fileSystemError } from '../../source/path-errors.ts';
import { writeFileAtomically } from '../../source/write-file.ts';
import type { GeneratedSdk } from '../generated-sdk.ts';
import { formatManifest, MANIFEST } from './manifest.ts';
import { obsoleteFiles } from './obsolete-files.ts';
import { type LocalDestination, readDestination } from './read-destination.ts';

interface Edit {
  readonly destination: LocalDestination;
  readonly file: string;
  /** Undefined removes the file. */
  readonly content: Uint8Array | undefined;
}

/** Puts all the SDKs into their folders, or, when one cannot be written, none. */
export async function installSdks(root: string, sdks: readonly GeneratedSdk[]): Promise<void> {
  const edits = sdks.flatMap((sdk) => editsFor(sdk, readDestination(root, sdk.folder)));
  const undo: Edit[] = [];
  for (const edit of edits) {
    try {
      const content = contentOf(edit);
      if (content && edit.content && Buffer.compare(content, edit.content) === 0) continue;
      await apply(edit);
      undo.push({ ...edit, content });
    } catch (error) {
      for (const step of undo.reverse()) await apply(step).catch(() => {});
      throw fileSystemError('write', posix.join(edit.destination.shown, edit.file), error);
    }
  }
}

function editsFor(sdk: GeneratedSdk, destination: LocalDestination): Edit[] {
  const obsolete = obsoleteFiles(sdk, destination);
  // Until the end the manifest lists the old files and the new, so the next run mends a killed one.
  const files: (readonly [string, Uint8Array | undefined])[] = [
    [MANIFEST, formatManifest(sdk, [...sdk.files.keys(), ...obsolete])],
    ...obsolete.map((file) => [file, undefined] as const),
    ...sdk.files,
    [MANIFEST, formatManifest(sdk)],
  ];
  return files.map(([file, content]) => ({ destination, file, content }));
}

function contentOf({ destination, file }: Edit): Uint8Array | undefined {
  const path = join(destination.path, file);
  return lstatSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path) : undefined;
}

async function apply({ destination, file, content }: Edit): Promise<void> {
  const path = join(destination.path, file);
  if (content === undefined) return remove(path, destination.path);
  mkdirSync(destination.path, { recursive: true });
  if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) rmSync(path);
  await writeFileAtomically(path, content, { root: destination.path });
}

function remove(path: string, top: string): void {
  rmSync(path, { force: true });
  for (let folder = dirname(path); folder !== top; folder = dirname(folder)) {
    if (readdirSync(folder).length > 0) return;
    rmdirSync(folder);
  }
}
