import { execFile } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ROOT } from '../../support/product.ts';
import { cleanEnvironment, withLoopbackGithub } from '../../support/run-cli.ts';

export const STRICTEST = [
  '--strict',
  '--noUnusedLocals',
  '--noUnusedParameters',
  '--noImplicitReturns',
  '--noUncheckedIndexedAccess',
  '--exactOptionalPropertyTypes',
  '--noPropertyAccessFromIndexSignature',
  '--isolatedModules',
];

/** Calls `use(folder)` in a new folder with these files, where only `packages` can be imported. */
export async function withProject({ files = {}, packages = [], from = ROOT }, use) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'contract-gate-')));
  const place = (path) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    return join(folder, path);
  };
  for (const [path, content] of Object.entries(files)) {
    const isBytes = typeof content === 'string' || ArrayBuffer.isView(content);
    writeFileSync(place(path), isBytes ? content : JSON.stringify(content));
  }
  for (const name of packages) {
    symlinkSync(join(from, 'node_modules', name), place(`node_modules/${name}`), 'junction');
  }
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs Node to its end, and gives `{ code, output }`. */
export function runNode(args, cwd, env = {}) {
  return withLoopbackGithub(
    (url) =>
      new Promise((resolve) => {
        const options = {
          cwd,
          env: { ...cleanEnvironment(url), NO_COLOR: '1', ...env },
          maxBuffer: 2 ** 28,
        };
        execFile(process.execPath, args, options, (error, stdout, stderr) =>
          resolve({ code: error ? (error.code ?? 1) : 0, output: stdout + stderr }),
        );
      }),
  );
}

export function typeCheck(folder, args, from = ROOT) {
  return runNode([join(from, 'node_modules/typescript/bin/tsc'), '--noEmit', ...args], folder);
}

const RUNNERS = {
  jest: ['jest/bin/jest.js', '--runInBand', '--json', '--cacheDirectory=.cache'],
  vitest: ['vitest/vitest.mjs', 'run', '--reporter=json', '--no-file-parallelism'],
};

/** Runs the real jest or vitest in a project, and gives each test's file, title, status and message. */
export async function runFramework(name, folder, { env, nodeFlags = [], from = ROOT } = {}) {
  const [bin, ...args] = RUNNERS[name];
  const command = [
    ...nodeFlags,
    join(from, 'node_modules', bin),
    ...args,
    '--outputFile=result.json',
  ];
  const run = await runNode(command, folder, env);
  let files;
  try {
    files = JSON.parse(readFileSync(join(folder, 'result.json'), 'utf8')).testResults;
  } catch (cause) {
    throw new Error(`${name} gave no result:\n${run.output}`, { cause });
  }
  const tests = files.flatMap(({ name: path, assertionResults }) =>
    assertionResults.map(({ title, status, failureMessages }) => ({
      file: path.slice(folder.length + 1),
      title,
      status: status === 'pending' ? 'skipped' : status,
      message: failureMessages?.join('\n') ?? '',
    })),
  );
  const count = (status) => tests.filter((test) => test.status === status).length;
  const counts = { passed: count('passed'), failed: count('failed'), skipped: count('skipped') };
  return { ...run, output: run.output + files.map((file) => file.message).join(''), tests, counts };
}
