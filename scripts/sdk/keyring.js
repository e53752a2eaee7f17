import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../../__tests__/support/git-repo.ts';

const keyrings = [];

/** For `after`. */
export function stopAgents() {
  for (const keyring of keyrings.splice(0)) keyring.stopAgent();
}

/** Throwaway keys in a temporary GNUPGHOME. */
export class Keyring {
  home = temporaryFolder();
  env = { PATH: process.env.PATH, GNUPGHOME: this.home };

  constructor() {
    keyrings.push(this);
    // The default makes each use of a passphrase take seconds.
    writeFileSync(join(this.home, 'gpg-agent.conf'), 's2k-count 65536\n');
  }

  gpg(args, { input, cwd, passphrase = '' } = {}) {
    const unattended = [
      '--batch',
      '--yes',
      '--pinentry-mode',
      'loopback',
      '--passphrase',
      passphrase,
    ];
    const options = { env: this.env, input, cwd, encoding: 'utf8', stdio: 'pipe' };
    return execFileSync('gpg', [...unattended, ...args], options);
  }

  /** Gives the fingerprint. `flags` are gpg's. */
  generate(userId, { passphrase, expires = 'never', usage = 'sign', flags = [] } = {}) {
    const args = ['--status-fd', '1', '--quick-generate-key', userId, 'ed25519', usage, expires];
    return /KEY_CREATED . (\w+)/.exec(this.gpg([...flags, ...args], { passphrase }))[1];
  }

  addSubkey(fingerprint) {
    const status = this.gpg([
      '--status-fd',
      '1',
      '--quick-add-key',
      fingerprint,
      'ed25519',
      'sign',
    ]);
    return /KEY_CREATED . (\w+)/.exec(status)[1];
  }

  revoke(fingerprint) {
    const certificate = readFileSync(
      join(this.home, `openpgp-revocs.d/${fingerprint}.rev`),
      'utf8',
    );
    this.gpg(['--import'], { input: certificate.replace(':-----BEGIN', '-----BEGIN') });
  }

  /** A reader's keyring, with only the public halves of these keys. */
  exported(...fingerprints) {
    const reader = new Keyring();
    reader.gpg(['--import'], { input: this.gpg(['--armor', '--export', ...fingerprints]) });
    return reader;
  }

  /** It forgets the passphrases that it was given. */
  stopAgent() {
    execFileSync('gpgconf', ['--kill', 'all'], { env: this.env });
  }
}
