import { CHECKSUMS_FILE, SIGNATURE_FILE } from './checksums.ts';
import type { FoundKey } from './find-key.ts';
import type { Gpg } from './with-gpg.ts';

/** gpg exits with 0 after some of these, so its status lines are what counts. */
const FAULTS: Readonly<Record<string, string>> = {
  BADSIG: `${CHECKSUMS_FILE} is not what was signed`,
  REVKEYSIG: 'the key that signed has been revoked',
  EXPKEYSIG: 'the key that signed has expired',
  EXPSIG: 'the signature has expired',
};
const BINARY_DOCUMENT = '00';

/** Why the signature is not the key's own, valid one over exactly these bytes; or undefined. */
export async function checkSignature(
  gpg: Gpg,
  key: FoundKey,
  checksums: Uint8Array,
  signature: Uint8Array,
): Promise<string | undefined> {
  const { failure, stdout } = await gpg(
    ['--status-fd', '1', '--verify', '--', SIGNATURE_FILE, CHECKSUMS_FILE],
    { files: { [CHECKSUMS_FILE]: checksums, [SIGNATURE_FILE]: signature } },
  );
  const lines = stdout.split(/\r?\n/).map((line) => line.split(' '));
  const status = (keyword: string): string[][] =>
    lines
      .filter(([mark, word]) => mark === '[GNUPG:]' && word === keyword)
      .map((line) => line.slice(2));
  const byAnother = (signer: string | undefined): string =>
    `it was made by the key ${signer}, not by ${key.fingerprint}`;

  const fault = Object.entries(FAULTS).find(([keyword]) => status(keyword).length > 0);
  if (fault) return fault[1];
  const [unknown] = status('NO_PUBKEY');
  if (unknown) return byAnother(unknown[0]);

  const signatures = status('VALIDSIG').map((fields) => ({
    signer: key.isSubkey ? fields[0] : (fields[9] ?? fields[0]),
    kind: fields[8],
  }));
  if (failure || signatures.length === 0 || status('GOODSIG').length !== signatures.length) {
    return 'it is not a detached signature that gpg can check';
  }
  const own = signatures.find(({ signer }) => signer === key.fingerprint);
  if (own === undefined) return byAnother(signatures[0]?.signer);
  return own.kind === BINARY_DOCUMENT
    ? undefined
    : 'it is a text signature, which lets line ends change';
}
