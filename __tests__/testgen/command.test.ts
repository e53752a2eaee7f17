import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from '../support/run-cli.ts';
import { oneOperation } from './support/generate.ts';
import { withProject } from './support/project.ts';

const SPEC = { 'openapi.json': oneOperation({}) };
const REGISTRY = { 'consumers.json': { consumers: [{ name: 'web', operations: ['op'] }] } };
const FACTS = '(1 jest test for 1 operation)';

it('finds the spec, fails --check without writing, writes, and then passes', async () => {
  await withProject({ files: { ...SPEC, ...REGISTRY } }, async (cwd) => {
    const run = (...flags) => runCli(['tests', '--consumers', 'consumers.json', ...flags], { cwd });
    expect(await run('--check')).toMatchObject({
      code: 1,
      stdout: `Stale: contract.test.ts ${FACTS}\nStale: consumers/web/op.json\n`,
    });
    expect(readdirSync(cwd)).toEqual(['consumers.json', 'openapi.json']);
    expect(await run()).toMatchObject({
      code: 0,
      stdout: `Wrote contract.test.ts ${FACTS}\nWrote consumers/web/op.json\n`,
    });
    expect(await run('--check')).toMatchObject({
      code: 0,
      stdout: `Up to date: contract.test.ts ${FACTS}\n`,
    });
  });
});

it('writes where --out says, for the framework that --framework says', async () => {
  await withProject({ files: SPEC }, (cwd) =>
    withProject({}, async (elsewhere) => {
      const out = join(elsewhere, 'new/api.test.ts');
      const { code } = await runCli(
        ['tests', 'openapi.json', '--out', out, '--framework', 'vitest'],
        { cwd },
      );
      expect([code, readFileSync(out, 'utf8')]).toEqual([
        0,
        expect.stringContaining("from 'vitest';"),
      ]);
    }),
  );
});

it('leaves a file without markers alone, and writes nothing else', async () => {
  await withProject(
    { files: { ...SPEC, ...REGISTRY, 'contract.test.ts': 'mine' } },
    async (cwd) => {
      expect(await runCli(['tests', '--consumers', 'consumers.json'], { cwd })).toMatchObject({
        code: 2,
        stdout: '',
        stderr: expect.stringContaining('error: contract.test.ts: There are no markers'),
      });
      expect([
        readFileSync(join(cwd, 'contract.test.ts'), 'utf8'),
        existsSync(join(cwd, 'consumers')),
      ]).toEqual(['mine', false]);
    },
  );
});

it('needs operationIds unless the config says otherwise', async () => {
  const files = {
    'openapi.json': oneOperation({ operationId: undefined }),
    'lenient.yml': 'require-operation-id: false',
  };
  await withProject({ files }, async (cwd) => {
    expect(await runCli(['tests'], { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('add operationId to POST /things'),
    });
    expect((await runCli(['tests', '--config', 'lenient.yml'], { cwd })).code).toBe(0);
    expect(readFileSync(join(cwd, 'contract.test.ts'), 'utf8')).toContain(
      "describe('postThings', ",
    );
  });
});

it('writes no snapshot through a symlink that leaves the repository', async () => {
  await withProject({ files: { ...SPEC, ...REGISTRY } }, (cwd) =>
    withProject({}, async (elsewhere) => {
      mkdirSync(join(cwd, 'consumers'));
      symlinkSync(elsewhere, join(cwd, 'consumers/web'));
      const { code } = await runCli(['tests', '--consumers', 'consumers.json'], { cwd });
      expect([code, readdirSync(elsewhere)]).toEqual([2, []]);
    }),
  );
});
