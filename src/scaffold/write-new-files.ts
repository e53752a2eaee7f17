import { constants, copyFileSync, linkSync, lstatSync, renameSync, rmSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { GateError } from '../errors/gate-error.ts';
import { errorCode, fileSystemError } from '../source/path-errors.ts';
import { writeFileAtomically } from '../source/write-file.ts';

/**
 * Writes all of the files or none, and replaces nothing. Each file, or the new folder that holds it,
 * is made under another name first and put in place once everything is complete.
 */
export async function writeNewFiles(
  root: string,
  files: ReadonlyMap<string, string | Uint8Array>,
): Promise<void> {
  const drafts = new Map<string, string>();
  const placed: string[] = [];
  let current = '';
  try {
    for (const [file, content] of files) {
      const path = resolve(root, (current = file));
      if (exists(path)) throw alreadyThere(file);
      const top = topmostMissing(path);
      const draft =
        drafts.get(top) ?? join(dirname(top), `.contract-gate-${process.pid}-${drafts.size}.tmp`);
      drafts.set(top, draft);
      await writeFileAtomically(join(draft, relative(top, path)), content, { root });
    }
    for (const [top, draft] of drafts) {
      current = relative(root, top);
      putInPlace(draft, top);
      placed.push(top);
    }
  } catch (error) {
    for (const path of placed) rmSync(path, { recursive: true });
    if (errorCode(error) === 'EEXIST') throw alreadyThere(current);
    if (!(error instanceof GateError) || !error.place)
      throw fileSystemError('write', current, error);
    throw new GateError(error.message.slice(error.place.file.length + 2), { file: current });
  } finally {
    for (const draft of [...drafts.values()].filter(exists)) rmSync(draft, { recursive: true });
  }
}

function alreadyThere(file: string): GateError {
  return new GateError(
    'this file exists, and scaffold overwrites nothing. Move it away, or choose another place with --out (the spec) or --migration (the guide).',
    { file },
  );
}

function exists(path: string): boolean {
  try {
    return lstatSync(path) !== undefined;
  } catch {
    return false;
  }
}

function topmostMissing(path: string): string {
  return exists(dirname(path)) ? path : topmostMissing(dirname(path));
}

/** A rename would replace a file that has appeared since the check; a link refuses to. */
function putInPlace(draft: string, path: string): void {
  if (lstatSync(draft).isDirectory()) return renameSync(draft, path);
  try {
    linkSync(draft, path);
  } catch (error) {
    if (errorCode(error) === 'EEXIST') throw error;
    copyFileSync(draft, path, constants.COPYFILE_EXCL);
  }
}
