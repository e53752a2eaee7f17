const SCENARIO = /(?<![\w-])SC-(?:[A-Z]+-)*\d+[a-z]?(?!\w)/g;
// Another prefix counts only at the start of a line, where it cannot be `ISO-8601` in a sentence.
const LEADING_ID =
  /^[\s|#>*_`+-]*(?:\d+[.)]\s+|\[[ x]\]\s+)?[*_`[]*([A-Z][A-Z\d]*(?:-[A-Z]+)*-\d+[a-z]?)(?!\w)/;
const OPERATION_LABEL = /^[\s>*_+-]*operation(?:[ _-]?id)?s?[*_]*\s*:(.*)/i;

/**
 * The scenario ids of each operation that a scenario-set.md names. A line or table row pairs the
 * ids in it with the operations in it; an `operationId:` line belongs to the last id above it.
 */
export function scenariosIn(markdown: string, names: ReadonlySet<string>): Map<string, string[]> {
  const found = new Map<string, Set<string>>();
  let latest: string[] = [];
  for (const line of markdown.split(/\r\n?|\n/)) {
    const own = idsIn(line);
    if (own.length > 0 || line.startsWith('#')) latest = own;
    const text = own.length > 0 ? line : OPERATION_LABEL.exec(line)?.[1];
    for (const name of operationsIn(text ?? '', names)) {
      for (const id of latest) found.set(name, (found.get(name) ?? new Set<string>()).add(id));
    }
  }
  return new Map([...found].map(([name, ids]) => [name, [...ids]]));
}

function idsIn(line: string): string[] {
  const leading = LEADING_ID.exec(line)?.[1];
  // In a table row, later cells may refer to other scenarios.
  const cell = line.split('|').find((text) => text.match(SCENARIO));
  return cell?.match(SCENARIO) ?? (leading ? [leading] : []);
}

/** Cells and code spans come before prose, in which `search` or `login` may be a mere word. */
function operationsIn(line: string, names: ReadonlySet<string>): string[] {
  const bare = (text: string): string => (names.has(text.trim()) ? text.trim() : trimMarkup(text));
  const readings = [
    line.split(/\||,|<br ?\/?>|:\s|->|→/),
    line.split('`').filter((_, index) => index % 2 === 1),
    line.split(/[\s|,;:()[\]=>→]+/),
  ];
  for (const pieces of readings) {
    const named = pieces.map(bare).filter((piece) => names.has(piece));
    if (named.length > 0) return named;
  }
  return [];
}

function trimMarkup(text: string): string {
  const isText = (char: string): boolean => !/[\s`*_"'.]/.test(char);
  const chars = [...text];
  return chars.slice(chars.findIndex(isText), chars.findLastIndex(isText) + 1).join('');
}
