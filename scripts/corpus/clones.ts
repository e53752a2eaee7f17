import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The rows of a tab-separated table, by the names in its first line. */
export function readTable<Column extends string>(file: string): Record<Column, string>[] {
  const [names = [], ...lines] = readFileSync(file, 'utf8')
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) => line.split('\t'));
  return lines.map(
    (cells) =>
      Object.fromEntries(names.map((it, i) => [it, cells[i] ?? ''])) as Record<Column, string>,
  );
}

/** The clone of `owner/name` in a folder: `owner+name`, `owner/name` or `name`. */
export function findClone(folder: string, repository: string): string | undefined {
  return [repository.replace('/', '+'), repository, repository.replace(/.*\//, '')]
    .map((name) => join(folder, name))
    .find((it) => existsSync(join(it, '.git')));
}
