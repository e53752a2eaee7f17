// The least that any comparison must do: read and parse the files. A folder stands for all its files.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

const filesOf = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path, { recursive: true })
        .filter((name) => /\.(ya?ml|json)$/.test(name))
        .map((name) => join(path, name))
    : [path];

for (const file of process.argv.slice(2).flatMap(filesOf)) {
  const text = readFileSync(file, 'utf8');
  if (file.endsWith('.json')) JSON.parse(text);
  else (await import('js-yaml')).load(text);
}
