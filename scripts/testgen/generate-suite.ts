import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from '../../__tests__/support/run-cli.ts';

/** The suite that `contract-gate tests` writes into the folder, and the seconds that it took. */
export async function generateSuite(
  spec: string,
  folder: string,
  framework: string,
): Promise<{ text: string; seconds: number }> {
  const out = join(folder, 'contract.test.ts');
  const start = performance.now();
  const { code, stderr } = await runCli(['tests', spec, '--out', out, '--framework', framework], {
    cwd: folder,
  });
  const seconds = (performance.now() - start) / 1000;
  if (code !== 0) throw new Error(`contract-gate tests ${spec} ended with ${code}:\n${stderr}`);
  return { text: readFileSync(out, 'utf8'), seconds };
}
