/** What a pull request's diff shows of one file. Lines count from 1. */
export interface Patch {
  /** Lines of the head's file. */
  readonly added: ReadonlySet<number>;
  /** Unchanged lines of the head's file that stand in a hunk. */
  readonly context: ReadonlySet<number>;
  /** Lines of the merge base's file, with their text. */
  readonly deleted: ReadonlyMap<number, string>;
}

const HUNK_HEADER = /^@@ -(\d+)(?:,\d+)? \+(\d+)(?:,\d+)? @@/;

export function splitLines(text: string): string[] {
  return text === '' ? [] : text.replace(/\r?\n$/, '').split(/\r?\n/);
}

export function parsePatch(hunks: string): Patch {
  const [added, context] = [new Set<number>(), new Set<number>()];
  const deleted = new Map<number, string>();
  let [left, right] = [0, 0];
  for (const line of splitLines(hunks)) {
    const header = HUNK_HEADER.exec(line);
    if (header) [left, right] = [Number(header[1]), Number(header[2])];
    else if (line.startsWith('+')) added.add(right++);
    else if (line.startsWith('-')) deleted.set(left++, line.slice(1));
    else if (!line.startsWith('\\')) {
      context.add(right++);
      left++;
    }
  }
  return { added, context, deleted };
}

/** The merge base's lines, from the head's. */
export function undoPatch(patch: Patch, head: readonly string[]): string[] {
  const kept = head.filter((_, index) => !patch.added.has(index + 1));
  let next = 0;
  return Array.from(
    { length: kept.length + patch.deleted.size },
    (_, index) => patch.deleted.get(index + 1) ?? kept[next++] ?? '',
  );
}
