// npm run test:package: installs the package as users do, outside the checkout, and uses it on the
// oldest and the newest Node that it supports. Needs a built dist/ and the npm registry.
import assert from 'node:assert/strict';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { withLoopbackGithub } from '../../__tests__/support/run-cli.ts';
import { git, npm, ROOT, run } from './programs.ts';
import { tryAction, tryApi, tryCli, tryTypes } from './try-package.ts';

const OLDEST_NODE = '20.19';
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'contract-gate-package-')));

async function install(name: string, what: string): Promise<string> {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }\n');
  await npm(project, 'install', what);
  return project;
}

async function oldestNode(): Promise<string> {
  const project = join(scratch, 'node');
  mkdirSync(project);
  const manifest = { dependencies: { node: OLDEST_NODE }, allowScripts: { node: true } };
  writeFileSync(join(project, 'package.json'), JSON.stringify(manifest));
  await npm(project, 'install');
  return join(project, 'node_modules/node/bin/node');
}

/** The files of this checkout as they are on disk, in a repository of their own. */
async function snapshot(): Promise<string> {
  const copy = join(scratch, 'source');
  const listing = await git(ROOT, 'ls-files', '--cached', '--others', '--exclude-standard', '-z');
  for (const file of listing.split('\0').filter(Boolean)) {
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(copy, file));
  }
  await git(copy, 'init');
  await git(copy, 'add', '--all');
  await git(copy, 'commit', '--message', 'Snapshot');
  return copy;
}

try {
  const source = await snapshot();
  const tarball = (await npm(source, 'pack', '--silent', '--pack-destination', scratch)).trim();
  const projects = {
    'npm pack': await install('packed', join(scratch, tarball)),
    'a git URL': await install('cloned', `git+${pathToFileURL(source).href}`),
  };
  const nodes = { [OLDEST_NODE]: await oldestNode(), '24': process.execPath };

  await withLoopbackGithub(async (url: string) => {
    for (const [way, project] of Object.entries(projects)) {
      const installed = readdirSync(join(project, 'node_modules')).filter((n) => n[0] !== '.');
      assert.deepEqual(installed, ['contract-gate']);
      await tryTypes(project);
      for (const [version, node] of Object.entries(nodes)) {
        assert.ok((await run(node, ['--version'])).stdout.startsWith(`v${version}.`));
        await tryCli(project, node, url);
        await tryApi(project, node, url);
        console.log(`ok  the CLI and the API, from ${way}, on Node ${version}`);
      }
    }
    const action = join(scratch, 'action');
    for (const name of ['action.yml', 'dist']) {
      cpSync(join(source, name), join(action, name), { recursive: true });
    }
    await tryAction(action, url);
    console.log('ok  the action, from a copy of action.yml and dist/');
  });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
