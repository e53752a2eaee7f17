// node scripts/generate.ts [--check]
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';

/** Gives the text of each file that it makes, by its path from the top of the repository. */
type Generator = () => Promise<Record<string, string>>;

// Each is loaded in its turn, since it may import what an earlier one has written.
const GENERATORS: Generator[] = [
  async () => (await import('./generate-rules.ts')).generateRules(),
  async () => (await import('./generate-config.ts')).generateConfig(),
  async () => (await import('./generate-cli.ts')).generateCli(),
  async () => (await import('./generate-action-docs.ts')).generateActionDocs(),
];

const ROOT = resolve(import.meta.dirname, '..');
const { values } = parseArgs({ options: { check: { type: 'boolean' } } });

for (const generate of GENERATORS) {
  for (const [name, text] of Object.entries(await generate())) {
    const path = join(ROOT, name);
    if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
    if (values.check) {
      console.error(`${name} is stale. Run "npm run generate" and commit it.`);
      process.exitCode = 1;
    } else {
      writeFileSync(path, text);
      console.error(`Wrote ${name}`);
    }
  }
}
