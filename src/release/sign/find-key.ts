import { GateError } from '../../errors/gate-error.ts';
import { excerpt } from '../programs/run-program.ts';
import { type Key, type KeyPart, parseKeys } from './parse-keys.ts';
import type { Gpg } from './with-gpg.ts';

export interface FoundKey extends KeyPart {
  /** Where a subkey was named, only its signatures count; otherwise those of any of the key's. */
  readonly isSubkey: boolean;
  /** False where only a name ties it to the id, and the keyring does not vouch for that name. */
  readonly isCertain: boolean;
}

const USE_FINGERPRINT = 'Use the fingerprint that `gpg --list-keys` shows.';

/** The one key that an id names. gpg only lists: it would also match parts of names. */
export async function findKey(gpg: Gpg, id: string, kind: 'secret' | 'public'): Promise<FoundKey> {
  const hex = /^(?:0x)?([0-9a-f]{8,})!?$/i.exec(id.replaceAll(' ', ''))?.[1]?.toUpperCase();
  const shown = JSON.stringify(id);
  if (hex !== undefined && ![16, 40, 64].includes(hex.length)) {
    const cause =
      hex.length === 8 ? 'is a short id, which anyone can give to a key' : 'has the wrong length';
    throw new GateError(`The key id ${shown} ${cause}. ${USE_FINGERPRINT}`);
  }
  const list = kind === 'secret' ? '--list-secret-keys' : '--list-keys';
  const { failure, stdout, stderr } = await gpg([
    '--with-colons',
    '--with-subkey-fingerprint',
    list,
  ]);
  if (failure && stdout === '') {
    const message = `gpg could not list the keys (${failure}). Check GNUPGHOME.`;
    throw new GateError(message + excerpt(stderr));
  }
  const all = parseKeys(stdout).flatMap((key) => (hex ? byNumber(key, hex) : byName(key, id)));
  // A name commonly outlives its first key.
  const current = all.filter(({ validity }) => !['e', 'r'].includes(validity));
  const [key, ...others] = current.length > 0 ? current : all.slice(0, 1);
  if (key === undefined) {
    const cure = 'Import it with `gpg --import`, or check the id and GNUPGHOME.';
    throw new GateError(`The keyring has no ${kind} key ${shown}. ${cure}`);
  }
  if (others.length === 0) return key;
  const fingerprints = current.map(({ fingerprint }) => fingerprint).join(', ');
  throw new GateError(`${shown} fits several keys (${fingerprints}). Name one by its fingerprint.`);
}

function byNumber(key: Key, hex: string): FoundKey[] {
  // The long id is the end of a 40-digit fingerprint, and the start of a 64-digit one.
  const fits = ({ fingerprint }: KeyPart): boolean =>
    hex === fingerprint ||
    hex === (fingerprint.length === 40 ? fingerprint.slice(-16) : fingerprint.slice(0, 16));
  return [key, ...key.subkeys]
    .filter(fits)
    .map((part) => ({ ...part, isSubkey: part !== key, isCertain: true }));
}

function byName(key: Key, id: string): FoundKey[] {
  const wanted = id.replace(/^<(.*)>$/, '$1').toLowerCase();
  const matches = key.userIds.filter(({ text, validity }) => {
    const [, name, email] = /^(.*?) ?<([^<>]*)>$/.exec(text) ?? [];
    const isWithdrawn = validity === 'r' && key.validity !== 'r';
    return !isWithdrawn && [text, name, email].some((form) => form?.toLowerCase() === wanted);
  });
  const isCertain = matches.some(({ validity }) => ['f', 'u'].includes(validity));
  return matches.length === 0 ? [] : [{ ...key, isSubkey: false, isCertain }];
}
