import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { readRules } from './rules/read-rules.ts';
import { rulesPage } from './rules/rules-page.ts';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The files that rules/*.yml compiles to, by their path from the top of the repository. */
export async function generateRules(): Promise<Record<string, string>> {
  const rules = readRules(join(ROOT, 'rules'));
  const shipped = rules.map((rule) => ({ ...rule, mirror: undefined, noMirror: undefined }));
  const table = `// Generated from rules/*.yml by \`npm run generate\`.
/* eslint-disable max-lines */
import type { Rule } from './rule.ts';

export const RULE_TABLE: readonly Rule[] = ${JSON.stringify(shipped, null, 2)};`;
  const files = { 'src/policy/rule-table.generated.ts': table, 'docs/rules.md': rulesPage(rules) };
  const formatted = Object.entries(files).map(async ([path, text]) => {
    const filepath = join(ROOT, path);
    return [path, await format(text, { ...(await resolveConfig(filepath)), filepath })];
  });
  return Object.fromEntries(await Promise.all(formatted));
}

if (import.meta.main) {
  for (const [path, text] of Object.entries(await generateRules())) {
    writeFileSync(join(ROOT, path), text);
  }
}
