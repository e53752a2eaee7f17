import { relative, resolve, sep } from 'node:path';
import type { Settings } from '../../config/settings.ts';
import { GateError } from '../../errors/gate-error.ts';
import { RealPaths } from '../../source/real-paths.ts';
import { isInside } from '../../source/repository-root.ts';
import { writeFileAtomically } from '../../source/write-file.ts';
import type { Variables } from '../programs/program-environment.ts';
import { excerpt } from '../programs/run-program.ts';
import { checkSignature } from './check-signature.ts';
import { type Checksum, CHECKSUMS_FILE, formatChecksums } from './checksums.ts';
import { findKey, type FoundKey } from './find-key.ts';
import { hashFile } from './hash-file.ts';
import { signingSettings } from './signing-settings.ts';
import { type Gpg, withGpg } from './with-gpg.ts';

export interface Signed {
  /** From the top of the repository. */
  readonly checksumsPath: string;
  readonly signaturePath: string;
  readonly fingerprint: string;
  readonly count: number;
}

/**
 * Writes CHECKSUMS.txt over the files (absolute, or from the top of the repository) and its
 * signature. Neither is written unless the signature verifies.
 */
export async function signFiles(
  settings: Settings,
  paths: readonly string[],
  env: Variables,
): Promise<Signed> {
  const { keyId, checksumsPath, signaturePath } = signingSettings(settings);
  const entries = checksumsOf(settings, paths);
  const checksums = Buffer.from(formatChecksums(entries));
  return withGpg(env, async (gpg) => {
    const key = await findKey(gpg, keyId, 'secret');
    const signature = await sign(gpg, key, checksums, env.GPG_PASSPHRASE || undefined);
    const fault = await checkSignature(gpg, key, checksums, signature);
    if (fault) throw new GateError(`gpg's signature does not verify: ${fault}. Check gpg.conf.`);
    await writeFileAtomically(checksumsPath, checksums, { root: settings.root });
    await writeFileAtomically(signaturePath, signature, { root: settings.root });
    return { checksumsPath, signaturePath, fingerprint: key.fingerprint, count: entries.length };
  });
}

function checksumsOf({ root, directory }: Settings, paths: readonly string[]): Checksum[] {
  const folder = resolve(root, directory);
  const fence = new RealPaths(root);
  const names = paths.map((path) => relative(folder, resolve(root, path)).split(sep).join('/'));
  return [...new Set(names)].sort().map((path) => {
    const absolute = resolve(folder, path);
    // Only a report that the user sent elsewhere lies outside.
    const sha256 = hashFile(
      isInside(root, absolute) ? fence.resolve(absolute, path).path : absolute,
      path,
    );
    if (sha256 !== undefined) return { path, sha256 };
    throw new GateError('this file is to be signed, but is missing. Generate it again.', {
      file: path,
    });
  });
}

async function sign(
  gpg: Gpg,
  { fingerprint, isSubkey, validity }: FoundKey,
  checksums: Uint8Array,
  passphrase: string | undefined,
): Promise<Uint8Array> {
  if (validity === 'e' || validity === 'r') {
    const state = validity === 'e' ? 'has expired. Extend it, or name' : 'has been revoked. Name';
    throw new GateError(`The key ${fingerprint} ${state} another key.`);
  }
  const { failure, stdout, stderr } = await gpg(
    [
      ...(passphrase === undefined ? [] : ['--pinentry-mode', 'loopback', '--passphrase-fd', '0']),
      ...['--local-user', isSubkey ? `${fingerprint}!` : fingerprint],
      ...['--armor', '--no-textmode', '--output', '-', '--detach-sign', '--', CHECKSUMS_FILE],
    ],
    { files: { [CHECKSUMS_FILE]: checksums }, stdin: passphrase && `${passphrase}\n` },
  );
  if (!failure) return Buffer.from(stdout);
  const cure =
    passphrase === undefined
      ? 'If it has a passphrase, set GPG_PASSPHRASE.'
      : 'Check GPG_PASSPHRASE.';
  const said = excerpt(
    passphrase ? stderr.replaceAll(passphrase.trim() || passphrase, '***') : stderr,
  );
  throw new GateError(
    `gpg could not sign with the key ${fingerprint} (${failure}). ${cure}${said}`,
  );
}
