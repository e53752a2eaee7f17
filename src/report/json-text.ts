const UNSAFE = /#(?=#(?:vso)?\[)|[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/**
 * JSON with one member a line down to `depth`, and all that is deeper on its parent's line. An
 * array that stands in several places is written out once.
 */
export function jsonText(root: object, depth: number): string {
  const starts = Array.from({ length: depth + 1 }, (_, level) => `\n${'  '.repeat(level)}`);
  const lists = new Map<unknown, string>();
  const labels = new Map<string, string>();

  const write = (value: unknown, level: number): string => {
    if (level >= depth || typeof value !== 'object' || value === null) return JSON.stringify(value);
    if (!Array.isArray(value)) {
      const record = value as Record<string, unknown>;
      const members: string[] = [];
      for (const key in record) {
        if (record[key] === undefined) continue;
        let label = labels.get(key);
        if (!label) labels.set(key, (label = `${JSON.stringify(key)}: `));
        members.push(label + write(record[key], level + 1));
      }
      return enclose('{', members, '}', level);
    }
    const isDeepest = level === depth - 1;
    const known = isDeepest ? lists.get(value) : undefined;
    const text =
      known ??
      enclose(
        '[',
        value.map((item) => write(item, level + 1)),
        ']',
        level,
      );
    if (isDeepest) lists.set(value, text);
    return text;
  };

  /** Concatenation copies nothing until the whole is read, as `join` would at each level. */
  const enclose = (open: string, lines: string[], close: string, level: number): string => {
    if (lines.length === 0) return open + close;
    const start = starts[level + 1] ?? '';
    const gap = `,${start}`;
    const body = lines.reduce((text, line) => text + gap + line);
    return `${open}${start}${body}${starts[level]}${close}`;
  };

  // Escapes what a terminal or a CI runner would obey. The value stays the same.
  return `${write(root, 0)}\n`.replace(
    UNSAFE,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
