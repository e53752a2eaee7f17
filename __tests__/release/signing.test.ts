import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { loadSettings } from '../../src/config/load-settings.ts';
import { formatChecksums, parseChecksums } from '../../src/release/sign/checksums.ts';
import { signFiles } from '../../src/release/sign/sign-files.ts';
import { verifyFiles } from '../../src/release/sign/verify-files.ts';
import { removeTemporaryFolders, temporaryFolder, writeFiles } from '../support/git-repo.ts';
import { filesIn, FINGERPRINT, gpgAct, SIGNATURE, standIns } from './stand-ins.ts';

afterAll(removeTemporaryFolders);

const sha256 = (text) => createHash('sha256').update(text).digest('hex');

async function project(gpg = gpgAct(), keyId = FINGERPRINT) {
  const root = writeFiles(temporaryFolder(), { '.git/HEAD': '', 'api/a.yaml': 'a', 'b.yaml': 'b' });
  const settings = await loadSettings({ cwd: join(root, 'api') }, { GPG_KEY_ID: keyId });
  const tools = standIns(gpg ? { gpg } : {});
  const sign = (env, paths = ['api/a.yaml', 'b.yaml', 'b.yaml']) =>
    signFiles(settings, paths, { PATH: tools.PATH, ...env });
  const faults = async () => (await verifyFiles(settings, { PATH: tools.PATH })).faults;
  return { root, tools, sign, faults };
}

test('odd names are escaped as sha256sum escapes them, and read back', () => {
  const digest = sha256('');
  const checksums = ['a b ', 'a\\n', 'a\nb\r', '*a'].map((path) => ({ path, sha256: digest }));
  const text = formatChecksums(checksums);
  expect(text).toBe(`${digest}  a b \n\\${digest}  a\\\\n\n\\${digest}  a\\nb\\r\n${digest}  *a\n`);
  expect(parseChecksums(`${text}not a checksum\n`)).toEqual([...checksums, undefined]);
});

test('the list is sorted and starts at the working directory, and the passphrase goes by stdin alone', async () => {
  const { root, tools, sign } = await project();
  await sign({ GPG_PASSPHRASE: 'hush', GITHUB_TOKEN: 'hush' });
  const checksums = `${sha256('b')}  ../b.yaml\n${sha256('a')}  a.yaml\n`;
  expect(filesIn(join(root, 'api'))).toEqual({
    'a.yaml': 'a',
    'CHECKSUMS.txt': checksums,
    'CHECKSUMS.txt.asc': SIGNATURE,
  });
  const signing = tools.calls()[1];
  expect(signing.args.join(' ')).toBe(
    '--batch --no-tty --no-auto-key-retrieve --pinentry-mode loopback --passphrase-fd 0 ' +
      `--local-user ${FINGERPRINT} --armor --no-textmode --output - --detach-sign -- CHECKSUMS.txt`,
  );
  expect([signing.stdin, signing.files]).toEqual(['hush\n', { 'CHECKSUMS.txt': checksums }]);
  expect(JSON.stringify(tools.calls().map(({ args, env }) => [args, env]))).not.toContain('hush');
});

test.each([
  ['no key id', gpgAct(), '', /^No signing key is named/],
  ['no gpg', null, FINGERPRINT, /^gpg is not on the PATH/],
  ['a short id', gpgAct(), FINGERPRINT.slice(-8), /is a short id/],
  ['an id like an option', gpgAct(), '--export', /has no secret key "--export"/],
  [
    'a failing gpg',
    gpgAct({ sign: { exit: 2, stderr: 'bad: hush' } }),
    FINGERPRINT,
    /Check GPG_PASSPHRASE\.\n {2}\| bad: \*\*\*$/,
  ],
  [
    'a signature by another key',
    gpgAct({ signer: 'F'.repeat(40) }),
    FINGERPRINT,
    /does not verify/,
  ],
])('with %s, signing is an error and writes nothing', async (_, gpg, keyId, message) => {
  const { root, sign } = await project(gpg, keyId);
  await expect(sign({ GPG_PASSPHRASE: 'hush' })).rejects.toThrow(message);
  expect(Object.keys(filesIn(join(root, 'api')))).toEqual(['a.yaml']);
});

test('a file that is missing, or lies behind a symlink out of the repository, is not signed', async () => {
  const { root, sign } = await project();
  writeFiles(root, { 'api/link': { symlink: writeFiles(temporaryFolder(), { file: 'x' }) } });
  await expect(sign({}, ['api/gone'])).rejects.toThrow(
    /^gone: this file is to be signed, but is missing/,
  );
  await expect(sign({}, ['api/link/file'])).rejects.toThrow(/leads outside the repository/);
});

test('verifying names each changed or missing file, and looks at none under a bad signature', async () => {
  const { root, tools, sign, faults } = await project();
  await expect(faults()).rejects.toThrow(/^api\/CHECKSUMS\.txt: there is no such file/);
  await sign();
  expect(await faults()).toEqual([]);
  writeFiles(root, { 'api/a.yaml': 'A', 'b.yaml': null });
  expect(await faults()).toEqual([
    '../b.yaml: is missing.',
    'a.yaml: has changed since it was signed.',
  ]);

  const sameEnding = 'F'.repeat(24) + FINGERPRINT.slice(-16);
  tools.set('gpg', gpgAct({ signer: sameEnding }));
  expect(await faults()).toEqual([
    `CHECKSUMS.txt.asc: it was made by the key ${sameEnding}, not by ${FINGERPRINT}.`,
  ]);
  tools.set('gpg', gpgAct({ verdict: 'REVKEYSIG' }));
  expect(await faults()).toEqual(['CHECKSUMS.txt.asc: the key that signed has been revoked.']);
});
