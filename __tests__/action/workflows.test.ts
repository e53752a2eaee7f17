import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { git, GIT_ENVIRONMENT } from '../support/fake-github/git.ts';
import { ROOT } from '../support/product.ts';
import { scenario } from './shop.ts';

const readYaml = (path) => parse(readFileSync(join(ROOT, path), 'utf8'));

test('action.yml needs no input, and has no default that would hide the config', () => {
  const { inputs, runs } = readYaml('action.yml');
  const isPlain = (input) => Object.keys(input).join() === 'description';
  expect(Object.keys(inputs).filter((name) => !isPlain(inputs[name]))).toEqual(['github-token']);
  expect(runs).toEqual({ using: 'node24', main: 'dist/action.js' });
});

const example = Object.fromEntries(
  readdirSync(join(ROOT, 'examples/orders'), { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => [
      `examples/orders/${name}`,
      readFileSync(join(ROOT, 'examples/orders', name)),
    ]),
);

scenario(
  "the example workflow's steps give the verdicts that it expects",
  async ({ github, propose, run }) => {
    const { permissions, jobs } = readYaml('.github/workflows/example.yml');
    const pull = propose({ 'README.md': 'Hello' });
    const verdicts = {};
    for (const step of jobs.example.steps.filter(({ uses }) => uses === './')) {
      const { code, outputs } = await run(pull, step.with, {
        token: github.addToken({ permissions }),
      });
      verdicts[step.id] = [code, outputs.verdict];
    }
    expect(verdicts).toEqual({ noted: [0, 'NEEDS_REVISION'], unnoted: [0, 'BLOCKED'] });
  },
  { files: { ...example, 'package.json': readFileSync(join(ROOT, 'package.json')) }, tag: false },
);

scenario(
  'a release moves its major tag, and only forwards',
  async ({ github, repo }) => {
    const { run: script } = readYaml('.github/workflows/release.yml').jobs[
      'move-major-tag'
    ].steps.at(-1);
    const release = (tag, version = tag.slice(1)) => {
      repo.commit('main', { 'package.json': JSON.stringify({ version }) });
      repo.tag(tag);
      git(github.folder, ['clone', '--branch', tag, repo.path, tag]);
      const options = { cwd: join(github.folder, tag), env: { ...GIT_ENVIRONMENT, TAG: tag } };
      return spawnSync('bash', ['-e', '-c', script], options).status;
    };
    expect(['v1.9.0', 'v1.10.0', 'v1.9.1', 'v2.0.0'].map((tag) => release(tag))).toEqual([
      0, 0, 0, 0,
    ]);
    expect(release('v1.11.0', '1.10.0')).toBe(1);
    expect(['v1', 'v2'].map((tag) => repo.resolve(tag))).toEqual(
      ['v1.10.0', 'v2.0.0'].map((tag) => repo.resolve(tag)),
    );
  },
  { tag: false },
);
