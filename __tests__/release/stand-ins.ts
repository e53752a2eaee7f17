import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join, relative } from 'node:path';
import { temporaryFolder } from '../support/git-repo.ts';
import { ROOT } from '../support/product.ts';

const STAND_IN = join(ROOT, '__tests__/release/stand-in.cjs');
const GIT = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, 'git'))
  .find((path) => existsSync(path));

/**
 * A PATH with git and these stand-ins, and so with no real generator, gpg or Docker. An act is
 * `{ writes, stdout, stderr, exit }`, or such acts by the flag that selects each.
 */
export function standIns(acts = {}) {
  const PATH = temporaryFolder();
  symlinkSync(GIT, join(PATH, 'git'));
  const set = (name, act) => {
    const script = `#!/bin/sh\nexec '${process.execPath}' '${STAND_IN}' '${PATH}' ${name} "$@"\n`;
    writeFileSync(join(PATH, name), script, { mode: 0o755 });
    writeFileSync(join(PATH, `${name}.json`), JSON.stringify(act));
  };
  for (const [name, act] of Object.entries(acts)) set(name, act);
  writeFileSync(join(PATH, 'calls'), '');
  const lines = () => readFileSync(join(PATH, 'calls'), 'utf8').split('\n').slice(0, -1);
  return { PATH, set, calls: () => lines().map((line) => JSON.parse(line)) };
}

export const FINGERPRINT = '0123456789ABCDEF0123456789ABCDEF01234567';
export const SIGNATURE = '-----BEGIN PGP SIGNATURE-----\n\nstand-in\n-----END PGP SIGNATURE-----\n';

/** gpg with one key, whose signatures are good. scripts/sdk checks the real one. */
export function gpgAct({
  signer = FINGERPRINT,
  verdict = 'GOODSIG',
  sign = { stdout: SIGNATURE },
} = {}) {
  const key = { stdout: `pub:u:255:22:::::::\nfpr:::::::::${FINGERPRINT}:\n` };
  const status = [
    `${verdict} ${signer.slice(-16)} Release`,
    `VALIDSIG ${signer} 2030-01-01 0 0 4 0 22 8 00 ${signer}`,
  ];
  return {
    '--list-keys': key,
    '--list-secret-keys': key,
    '--detach-sign': sign,
    '--verify': { stdout: status.map((line) => `[GNUPG:] ${line}\n`).join('') },
  };
}

/** `{ path: text }` of all files below a folder. */
export function filesIn(folder) {
  if (!existsSync(folder)) return {};
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    paths.map((path) => [relative(folder, path), readFileSync(path, 'utf8')]),
  );
}

export function specText({
  version = '1.2.0',
  paths = ['/orders'],
  head = { openapi: '3.0.3' },
} = {}) {
  const operation = (path) => ({
    get: { operationId: path.slice(1), responses: { 204: { description: 'Done' } } },
  });
  const items = Object.fromEntries(paths.map((path) => [path, operation(path)]));
  return JSON.stringify({ ...head, info: { title: 'Orders', version }, paths: items });
}

export function generatedSdk(language, files, version = '1.2.0') {
  return {
    language,
    folder: `sdk/${language}`,
    spec: 'openapi.json',
    generator: 'stand-in',
    packageName: 'orders-client',
    version,
    files: new Map(Object.entries(files).map(([path, content]) => [path, Buffer.from(content)])),
  };
}
