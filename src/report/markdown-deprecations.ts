import type { DeprecationStatus } from '../result/result.ts';
import { code, type Prose } from '../text/code.ts';
import { table } from './markdown-syntax.ts';

interface Row extends DeprecationStatus {
  /** Follows the name, to tell its spec. */
  readonly suffix: Prose;
}

const yesOrNo = (is: boolean): string => (is ? 'yes' : 'no');

const COLUMNS: [title: string, cell: (row: Row) => Prose][] = [
  ['Deprecated', (row) => code(row.subject) + row.suffix],
  ['Since', (row) => (row.deprecatedSince === null ? '' : code(row.deprecatedSince))],
  ['Sunset', (row) => (row.sunset === null ? 'none' : code(row.sunset))],
  ['Days left', (row) => String(row.daysLeft ?? '')],
  ['`Sunset` header', (row) => (row.operation ? yesOrNo(row.sunsetHeader) : '')],
  ['May be removed', (row) => yesOrNo(row.removable)],
];

/** A column that would be empty is left out. */
export function deprecationTable(rows: readonly Row[]): string {
  const columns = COLUMNS.filter(([, cell]) => rows.some((row) => cell(row) !== ''));
  return table(
    columns.map(([title]) => title),
    rows.map((row) => columns.map(([, cell]) => cell(row))),
  );
}
