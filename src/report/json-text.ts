const UNSAFE = /#(?=#(?:vso)?\[)|[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/**
 * JSON with one member a line down to `depth`, and all that is deeper on its parent's line. An
 * array that stands in several places is written out once.
 */
export function jsonText(root: object, depth: number): string {
  const written = Array.from({ length: depth }, () => new Map<object, string>());
  const parts: string[] = [];

  const write = (value: unknown, level: number, out: string[]): void => {
    const known = written[level];
    if (!known || typeof value !== 'object' || value === null) out.push(flat(value));
    else if (!Array.isArray(value)) members(Object.entries(value), '{}', level, out);
    else if (level < depth - 1)
      members(
        value.map((item) => [undefined, item]),
        '[]',
        level,
        out,
      );
    else {
      let text = known.get(value);
      if (text === undefined) known.set(value, (text = list(value, level)));
      out.push(text);
    }
  };

  const members = (
    entries: [string | undefined, unknown][],
    brackets: string,
    level: number,
    out: string[],
  ): void => {
    const start = `\n${indent(level + 1)}`;
    let before = brackets.charAt(0);
    for (const [key, value] of entries) {
      if (value === undefined) continue;
      out.push(key === undefined ? before + start : `${before}${start}${flat(key)}: `);
      write(value, level + 1, out);
      before = ',';
    }
    out.push(before === ',' ? `\n${indent(level)}${brackets.charAt(1)}` : brackets);
  };

  write(root, 0, parts);
  parts.push('\n');
  return parts.join('');
}

function list(items: readonly unknown[], level: number): string {
  if (items.length === 0) return '[]';
  const start = `\n${indent(level + 1)}`;
  return `[${start}${items.map(flat).join(`,${start}`)}\n${indent(level)}]`;
}

/** Escapes what a terminal or a CI runner would obey. The value stays the same. */
function flat(value: unknown): string {
  return JSON.stringify(value).replace(
    UNSAFE,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function indent(level: number): string {
  return '  '.repeat(level);
}
