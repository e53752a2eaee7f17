import { createHash } from 'node:crypto';

export const CHECKSUMS_FILE = 'CHECKSUMS.txt';
export const SIGNATURE_FILE = 'CHECKSUMS.txt.asc';

export interface Checksum {
  /** From the folder of CHECKSUMS.txt. */
  readonly path: string;
  readonly sha256: string;
}

const ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r' };
const UNESCAPES = Object.fromEntries(Object.entries(ESCAPES).map(([from, to]) => [to, from]));

export function sha256(content: Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/** As sha256sum prints them: a line that starts with a backslash has an escaped name. */
export function formatChecksums(checksums: readonly Checksum[]): string {
  const line = ({ path, sha256 }: Checksum): string => {
    const escaped = path.replace(/[\\\n\r]/g, (char) => ESCAPES[char] ?? char);
    // sha256sum reads a lone dash as its standard input.
    return `${escaped === path ? '' : '\\'}${sha256}  ${path === '-' ? './-' : escaped}\n`;
  };
  return checksums.map(line).join('');
}

/** An entry for each line; undefined for one that is not in sha256sum's format. */
export function parseChecksums(text: string): (Checksum | undefined)[] {
  return text
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => {
      const [, mark, digest, name] = /^(\\?)([0-9a-f]{64}) [ *](.+)$/is.exec(line) ?? [];
      if (digest === undefined || name === undefined) return undefined;
      const path = mark ? name.replace(/\\[\\nr]/g, (pair) => UNESCAPES[pair] ?? pair) : name;
      return { path, sha256: digest.toLowerCase() };
    });
}
