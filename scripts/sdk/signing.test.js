import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { GitRepo, removeTemporaryFolders } from '../../__tests__/support/git-repo.ts';
import { ROOT } from '../../__tests__/support/product.ts';
import { runCli } from '../../__tests__/support/run-cli.ts';
import { Keyring, stopAgents } from './keyring.js';
import { demandTools, pathWith, TOOLS } from './tools.js';

demandTools();
after(() => {
  stopAgents();
  removeTemporaryFolders();
});

const SPEC = readFileSync(join(ROOT, 'examples/orders/openapi.yaml'), 'utf8');
const NAME = 'Release <release@example.com>';
const PATH = pathWith('git', 'gpg', 'node', TOOLS.heyApi);
const LONG_AGO = ['--faked-system-time', '20200101T000000'];

const keyring = new Keyring();
const key = keyring.generate(NAME);
const otherKey = keyring.generate('Other <other@example.com>');

function project(files = {}) {
  const repo = GitRepo.create();
  repo.commit({ 'openapi.yaml': SPEC, ...files });
  const cli = (args, ring, id, env) =>
    runCli(args, { cwd: repo.path, env: { ...ring.env, PATH, GPG_KEY_ID: id, ...env } });
  return {
    cwd: repo.path,
    cli,
    has: (file) => existsSync(join(repo.path, file)),
    read: (file) => readFileSync(join(repo.path, file), 'utf8'),
    write: (file, content) => writeFileSync(join(repo.path, file), content),
    sign: (ring, id, env) => cli(['sign'], ring, id, env),
    verify: (ring, id) => cli(['sign', '--verify'], ring, id),
  };
}

async function signed(ring, id, files) {
  const made = project(files);
  assertEnds(await made.sign(ring, id), 0, /Signed CHECKSUMS\.txt/);
  return made;
}

function assertEnds({ code, stdout, stderr }, expected, message) {
  assert.match(stdout + stderr, message);
  assert.equal(code, expected);
}

/** The names that sha256sum found unchanged, once plain gpg has accepted the signature. */
function plainTools(cwd, ring) {
  ring.gpg(['--verify', 'CHECKSUMS.txt.asc', 'CHECKSUMS.txt'], { cwd });
  const lines = execFileSync('sha256sum', ['--strict', '-c', 'CHECKSUMS.txt'], {
    cwd,
    encoding: 'utf8',
  });
  return lines.split(': OK\n').slice(0, -1);
}

test('the gate signs the spec, the reports, the tests and the SDK, and one changed byte in any is caught', async () => {
  const { cwd, cli, read, write, verify, sign } = project();
  const gate = await cli(
    ['check', '--tests', 'write', '--sdk', 'typescript', '--sign'],
    keyring,
    key,
  );
  assertEnds(gate, 0, /Signed CHECKSUMS\.txt/);
  const reader = keyring.exported(key);
  const manifest = 'sdk/typescript/.contract-gate-sdk.json';
  const own = [
    'contract-report.json',
    'contract-report.md',
    'contract.test.ts',
    'openapi.yaml',
    manifest,
  ];
  const sdk = JSON.parse(read(manifest)).files.map((file) => `sdk/typescript/${file}`);
  assert.deepEqual(plainTools(cwd, reader), [...own, ...sdk]);
  assert.match(read('CHECKSUMS.txt.asc'), /^-----BEGIN PGP SIGNATURE-----\n/);
  assertEnds(
    await verify(reader, key),
    0,
    new RegExp(`^${own.length + sdk.length} files .* ${key}`),
  );

  for (const file of [...own, 'sdk/typescript/src/sdk.gen.ts', 'CHECKSUMS.txt']) {
    const before = read(file);
    write(file, `${before.slice(0, -1)} `);
    const fault =
      file === 'CHECKSUMS.txt' ? 'CHECKSUMS.txt is not what was signed' : `${file}: has changed`;
    assertEnds(await verify(reader, key), 1, new RegExp(fault));
    write(file, before);
  }

  const byGate = read('CHECKSUMS.txt');
  assertEnds(await sign(keyring, key), 0, /Signed/);
  assert.equal(read('CHECKSUMS.txt'), byGate);
});

test('odd file names are written as sha256sum writes them', async () => {
  const names = ['-', 'back\\slash', 'line\nfeed', 'return\r', ' spaced ', '*star', 'é'].sort();
  const { cwd, read, verify } = await signed(keyring, key, {
    '.contract-gate.yml': 'sdk: { output: { go: . } }\n',
    '.contract-gate-sdk.json': JSON.stringify({ formatVersion: 1, files: names }),
    ...Object.fromEntries(names.map((name) => [name, name])),
  });
  const all = [...names, '.contract-gate-sdk.json', 'openapi.yaml'].sort();
  const args = ['--', ...all.map((name) => (name === '-' ? './-' : name))];
  assert.equal(read('CHECKSUMS.txt'), execFileSync('sha256sum', args, { cwd, encoding: 'utf8' }));
  assert.equal(plainTools(cwd, keyring).length, all.length);
  assertEnds(await verify(keyring, key), 0, /^9 files/);
});

test('another signer is rejected, whether or not the keyring knows it', async () => {
  const { verify } = await signed(keyring, otherKey);
  assertEnds(
    await verify(keyring, key),
    1,
    new RegExp(`made by the key ${otherKey}, not by ${key}`),
  );
  assertEnds(
    await verify(keyring.exported(key), key),
    1,
    new RegExp(`made by the key ${otherKey.slice(-16)}`),
  );
  assertEnds(await verify(keyring.exported(otherKey), key), 2, /has no public key/);
});

test('a key may be named by its long id, in groups, or by its whole name or address', async () => {
  for (const id of [
    `0x${key.slice(-16).toLowerCase()}`,
    key.replace(/..../g, '$& '),
    'release@example.com',
    NAME,
  ]) {
    const { verify } = await signed(keyring, id);
    assertEnds(await verify(keyring, id), 0, new RegExp(key));
  }
  const { sign } = project();
  assertEnds(await sign(keyring, 'lease@example.com'), 2, /has no secret key/);
  assertEnds(await sign(keyring, '--version'), 2, /has no secret key/);
});

test('a key that only shares a name or a short id is not believed', async () => {
  const namesakes = new Keyring();
  const namesake = namesakes.generate(NAME);
  const { verify } = await signed(namesakes, namesake);
  const reader = namesakes.exported(namesake);
  assertEnds(await verify(reader, 'release@example.com'), 2, /Anyone can give a key the name/);
  assertEnds(await verify(reader, namesake.slice(-8)), 2, /is a short id/);
  reader.gpg(['--import'], { input: keyring.gpg(['--armor', '--export', key]) });
  assertEnds(await verify(reader, 'release@example.com'), 2, /fits several keys/);
  assertEnds(await verify(reader, key), 1, /made by the key/);

  const lookalike = namesakes.generate(`${key} <other@example.com>`);
  const second = await signed(namesakes, lookalike);
  assertEnds(await second.verify(namesakes, key), 2, /has no public key/);
});

test('a subkey signs for its primary key, but not for another subkey', async () => {
  const ring = new Keyring();
  const primary = ring.generate(NAME, { usage: 'cert' });
  const [first, second] = [ring.addSubkey(primary), ring.addSubkey(primary)];
  const { verify } = await signed(ring, first);
  assertEnds(await verify(ring, primary), 0, new RegExp(primary));
  assertEnds(await verify(ring, first), 0, new RegExp(first));
  assertEnds(await verify(ring, second), 1, new RegExp(`made by the key ${first}`));
});

test('a passphrase is needed, must be right, and is never shown', async () => {
  const ring = new Keyring();
  const passphrase = 'correct hörse $taple';
  const locked = ring.generate(NAME, { passphrase });
  ring.stopAgent();
  const { cwd, has, sign } = project();
  assertEnds(await sign(ring, locked), 2, /set GPG_PASSPHRASE/);
  const wrong = await sign(ring, locked, { GPG_PASSPHRASE: 'wrong hörse' });
  assertEnds(wrong, 2, /Check GPG_PASSPHRASE/);
  assert.equal(has('CHECKSUMS.txt') || has('CHECKSUMS.txt.asc'), false);
  const right = await sign(ring, locked, { GPG_PASSPHRASE: passphrase });
  assertEnds(right, 0, /Signed/);
  assert.doesNotMatch(JSON.stringify([wrong, right]), /hörse/);
  assert.deepEqual(plainTools(cwd, ring), ['openapi.yaml']);
});

test('an expired key neither signs nor verifies', async () => {
  const ring = new Keyring();
  const expired = ring.generate(NAME, { expires: '1y', flags: LONG_AGO });
  const { cwd, sign, verify } = await signed(keyring, key);
  assertEnds(await sign(ring, expired), 2, /has expired\. Extend it/);
  ring.gpg(
    ['--faked-system-time', '20200601T000000', '--armor', '--detach-sign', 'CHECKSUMS.txt'],
    { cwd },
  );
  assertEnds(await verify(ring, expired), 1, /the key that signed has expired/);
});

test('a revoked key neither signs nor verifies', async () => {
  const ring = new Keyring();
  const revoked = ring.generate(NAME);
  const { sign, verify } = await signed(ring, revoked);
  ring.revoke(revoked);
  assertEnds(await verify(ring, revoked), 1, /the key that signed has been revoked/);
  assertEnds(await sign(ring, revoked), 2, /has been revoked\. Name another/);
});

test('only a detached signature over the exact bytes counts', async () => {
  const { cwd, verify, write } = await signed(keyring, key);
  const resign = (...how) =>
    keyring.gpg(
      ['--local-user', key, '--armor', '--output', 'CHECKSUMS.txt.asc', ...how, 'CHECKSUMS.txt'],
      { cwd },
    );
  resign('--clearsign');
  assertEnds(await verify(keyring, key), 1, /not a detached signature/);
  resign('--textmode', '--detach-sign');
  assertEnds(await verify(keyring, key), 1, /text signature/);
  write('CHECKSUMS.txt.asc', '');
  assertEnds(await verify(keyring, key), 1, /not a detached signature/);
});
