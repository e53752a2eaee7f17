/** What the first line of our comment records, out of a reader's sight. */
export interface CommentMarker {
  /** The two fields of the Use that wrote it. */
  readonly key: string;
  readonly step: string;
  readonly runId: number;
  /** The head that the report is about. */
  readonly commit: string;
  readonly isError: boolean;
}

const MARKER = /^<!-- contract-gate use=(\w+) step=(\w+) run=(\d+) commit=(\w+)( error)? -->/;

export function formatMarker({ key, step, runId, commit, isError }: CommentMarker): string {
  const fields = `use=${key} step=${step} run=${runId} commit=${commit}`;
  return `<!-- contract-gate ${fields}${isError ? ' error' : ''} -->`;
}

export function parseMarker(body: string): CommentMarker | undefined {
  const [, key, step = '', runId, commit = '', error] = MARKER.exec(body) ?? [];
  if (key === undefined) return undefined;
  return { key, step, runId: Number(runId), commit, isError: error !== undefined };
}
