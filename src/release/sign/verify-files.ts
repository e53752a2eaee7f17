import { resolve } from 'node:path';
import type { Settings } from '../../config/settings.ts';
import { GateError } from '../../errors/gate-error.ts';
import { workTree } from '../../source/work-tree.ts';
import type { Variables } from '../programs/program-environment.ts';
import { checkSignature } from './check-signature.ts';
import { type Checksum, CHECKSUMS_FILE, parseChecksums, SIGNATURE_FILE } from './checksums.ts';
import { findKey } from './find-key.ts';
import { hashFile } from './hash-file.ts';
import { signingSettings } from './signing-settings.ts';
import { withGpg } from './with-gpg.ts';

export interface Verification {
  readonly fingerprint: string;
  readonly count: number;
  /** Plain, untrusted text. Empty when all is as the expected key signed it. */
  readonly faults: readonly string[];
}

/** Checks the signature and its signer, and only then reads the files that the list names. */
export async function verifyFiles(settings: Settings, env: Variables): Promise<Verification> {
  const { keyId, checksumsPath, signaturePath } = signingSettings(settings);
  const checksums = await read(settings.root, checksumsPath);
  const signature = await read(settings.root, signaturePath);
  return withGpg(env, async (gpg) => {
    const key = await findKey(gpg, keyId, 'public');
    const { fingerprint } = key;
    const fault = await checkSignature(gpg, key, checksums, signature);
    if (fault) return { fingerprint, count: 0, faults: [`${SIGNATURE_FILE}: ${fault}.`] };
    if (!key.isCertain) {
      throw new GateError(
        `Anyone can give a key the name ${JSON.stringify(keyId)}, and the keyring does not ` +
          "certify the one that signed. Get the signer's fingerprint from a source you trust, and use that.",
      );
    }
    const entries = parseChecksums(Buffer.from(checksums).toString());
    const folder = resolve(settings.root, settings.directory);
    const faults = entries.flatMap((entry, index) => faultOf(entry, index + 1, folder) ?? []);
    return { fingerprint, count: entries.length, faults };
  });
}

async function read(root: string, file: string): Promise<Uint8Array> {
  const content = await workTree(root).read(file);
  if (content !== undefined) return content;
  const cure = 'Verify in the folder where `contract-gate sign` wrote it.';
  throw new GateError(`there is no such file. ${cure}`, { file });
}

function faultOf(entry: Checksum | undefined, line: number, folder: string): string | undefined {
  if (entry === undefined) return `${CHECKSUMS_FILE}:${line}: this is not a SHA-256 checksum.`;
  const found = hashFile(resolve(folder, entry.path), entry.path);
  if (found === entry.sha256) return undefined;
  return `${entry.path}: ${found === undefined ? 'is missing' : 'has changed since it was signed'}.`;
}
