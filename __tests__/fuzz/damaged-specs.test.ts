import { removeTemporaryFolders, temporaryFolder, writeFiles } from '../support/git-repo.ts';
import { runCli } from '../support/run-cli.ts';
import { damagedPair, runDamaged } from './damaged-run.ts';

afterAll(removeTemporaryFolders);

test('a damaged spec gives a result or an error that names it, never a fault of our own', async () => {
  const [endings, faults] = [new Set(), []];
  for (let seed = 1; seed <= 400; seed++) {
    const ended = await runDamaged(seed).catch(
      (error) => void faults.push(`seed ${seed}: ${error.stack}`),
    );
    for (const ending of ended ?? []) endings.add(ending);
  }
  expect(faults).toEqual([]);
  expect(endings).toEqual(new Set(['done', 'refused']));
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'the CLI exits 0, 1 or 2 with a message for seed %i',
  async (seed) => {
    const { file, sound, damaged } = damagedPair(seed);
    const cwd = writeFiles(temporaryFolder(), { [`old/${file}`]: sound, [file]: damaged });
    const { code, stdout, stderr } = await runCli(['diff', `old/${file}`, file], { cwd });
    expect([0, 1, 2]).toContain(code);
    expect(code === 2 ? stderr : stdout).toContain(file);
    expect(stderr).not.toMatch(/fault of its own|\n\s+at /);
  },
);
