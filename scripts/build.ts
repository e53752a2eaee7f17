// node scripts/build.ts [--out <folder>] [--check]
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { bundle } from './build/bundle.ts';
import { declarations } from './build/declarations.ts';

const ROOT = resolve(import.meta.dirname, '..');

function filesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll('\\', '/'));
}

function differences(folder: string, files: Map<string, string>): string[] {
  const present = new Set(filesIn(folder));
  return [...new Set([...present, ...files.keys()])].sort().flatMap((name) => {
    if (!files.has(name)) return [`left over: ${name}`];
    if (!present.has(name)) return [`missing: ${name}`];
    return readFileSync(join(folder, name), 'utf8') === files.get(name) ? [] : [`differs: ${name}`];
  });
}

function replaceContents(folder: string, files: Map<string, string>): void {
  const present = filesIn(folder);
  if (present.length > 0 && !present.includes('cli.js')) {
    throw new Error(`${folder} holds something other than a build. Name an empty folder.`);
  }
  for (const [name, text] of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
  for (const name of present) if (!files.has(name)) rmSync(join(folder, name));
}

const { values } = parseArgs({ options: { out: { type: 'string' }, check: { type: 'boolean' } } });
const out = resolve(values.out ?? join(ROOT, 'dist'));

// Node would print the line that threw, which in ncc is megabytes long.
process.on('uncaughtException', (error) => {
  console.error(error.message);
  process.exit(1);
});

const files = new Map([...(await bundle(ROOT)), ...declarations(ROOT)]);
for (const [name, text] of files) {
  if (['node_modules', 'src', 'build'].some((folder) => text.includes(join(ROOT, folder)))) {
    throw new Error(`${name} holds a path of this machine.`);
  }
}

if (values.check) {
  const stale = differences(out, files);
  if (stale.length > 0) {
    console.error(`${out} is stale. Run "npm run bundle" and commit it.\n${stale.join('\n')}`);
    process.exitCode = 1;
  }
} else {
  replaceContents(out, files);
  const size = [...files.values()].reduce((sum, text) => sum + Buffer.byteLength(text), 0);
  console.error(`Wrote ${files.size} files, ${(size / 1e6).toFixed(1)} MB, to ${out}`);
}
