import { posix } from 'node:path';
import type { Settings } from '../../config/settings.ts';
import { GateError } from '../../errors/gate-error.ts';
import { CHECKSUMS_FILE, SIGNATURE_FILE } from './checksums.ts';

export interface SigningSettings {
  readonly keyId: string;
  /** From the top of the repository. */
  readonly checksumsPath: string;
  readonly signaturePath: string;
}

export function signingSettings({ sign, directory }: Settings): SigningSettings {
  const keyId = sign.keyId?.trim();
  if (!keyId) {
    throw new GateError(
      "No signing key is named. Set GPG_KEY_ID, or sign.key-id in the config, to the key's fingerprint.",
    );
  }
  return {
    keyId,
    checksumsPath: posix.join(directory, CHECKSUMS_FILE),
    signaturePath: posix.join(directory, SIGNATURE_FILE),
  };
}
