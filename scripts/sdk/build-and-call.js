import { copyFileSync, cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../../__tests__/support/git-repo.ts';
import { run, TOOLS } from './tools.js';

const CALLS = join(import.meta.dirname, 'calls');
const NO_PROXY = { NO_PROXY: '127.0.0.1', no_proxy: '127.0.0.1' };

/**
 * Builds a copy of an SDK with its language's own tools, then runs a program that imports it by
 * name, places an order and reads it back. `kind` is the folder of calls/ that fits its generator.
 */
export function buildAndCall(language, folder, kind, args) {
  const home = temporaryFolder();
  const cwd = join(home, 'sdk');
  cpSync(folder, cwd, { recursive: true });
  return BUILDS[language]({ home, cwd, calls: join(CALLS, kind), args });
}

const BUILDS = {
  async typescript({ home, cwd, calls, args }) {
    await run(TOOLS.tsc, [], { cwd });
    mkdirSync(join(home, 'node_modules'));
    symlinkSync(cwd, join(home, 'node_modules/orders-client'));
    copyFileSync(join(calls, 'call.mts'), join(home, 'call.mts'));
    const types = [
      '--types',
      'node',
      '--typeRoots',
      join(import.meta.dirname, '../../node_modules/@types'),
    ];
    await run(
      TOOLS.tsc,
      ['--strict', '--skipLibCheck', '--module', 'nodenext', ...types, 'call.mts'],
      { cwd: home },
    );
    return run(process.execPath, ['call.mjs', ...args], { cwd: home, env: NO_PROXY });
  },

  async python({ home, cwd, calls, args }) {
    const site = join(home, 'site');
    const offline = ['--no-index', '--no-deps', '--no-build-isolation'];
    await run(TOOLS.python, ['-m', 'pip', 'install', ...offline, '--target', site, cwd]);
    const env = { ...NO_PROXY, PYTHONPATH: site };
    return run(TOOLS.python, [join(calls, 'call.py'), ...args], { cwd: home, env });
  },

  async go({ cwd, calls, args }) {
    const env = { ...NO_PROXY, GOPROXY: 'off' };
    await run('go', ['vet', './...'], { cwd, env });
    mkdirSync(join(cwd, 'call'));
    copyFileSync(join(calls, 'call.go'), join(cwd, 'call/main.go'));
    return run('go', ['run', './call', ...args], { cwd, env });
  },

  async php({ home, cwd, args }) {
    const env = {
      ...NO_PROXY,
      COMPOSER_HOME: home,
      COMPOSER_ALLOW_SUPERUSER: '1',
      COMPOSER_DISABLE_NETWORK: '1',
    };
    await run('composer', ['validate', '--no-check-version'], { cwd, env });
    await run('composer', ['dump-autoload', '--optimize', '--strict-psr'], { cwd, env });
    return run('php', [join(CALLS, 'call.php'), ...args], { cwd, env });
  },
};
