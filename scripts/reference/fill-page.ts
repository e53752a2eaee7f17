import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';

const ROOT = resolve(import.meta.dirname, '../..');

/** A hand-written page, with what stands between `<!-- name -->` and `<!-- /name -->` replaced. */
export function fillPage(page: string, parts: Record<string, string>): Promise<string> {
  let text = readFileSync(join(ROOT, page), 'utf8');
  for (const [name, part] of Object.entries(parts)) {
    const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
    const [start, end] = [text.indexOf(open), text.indexOf(close)];
    if (start === -1 || end < start) throw new Error(`${page} needs ${open} and ${close}.`);
    text = `${text.slice(0, start)}${open}\n\n${part}\n\n${text.slice(end)}`;
  }
  return formatted(page, text);
}

export async function formatted(file: string, text: string): Promise<string> {
  const filepath = join(ROOT, file);
  return format(text, { ...(await resolveConfig(filepath)), filepath });
}

export function table(heads: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [heads, heads.map(() => '---'), ...rows].map(line).join('\n');
}
