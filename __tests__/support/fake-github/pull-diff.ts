const STATUS = { A: 'added', D: 'removed', M: 'modified', R: 'renamed', T: 'changed' };
const LARGEST_PATCH = 500_000;
const RAW_ENTRY = /:\d+ \d+ (\w+) (\w+) (?:R\d+\0([^\0]+)|([ADMT]))\0([^\0]+)\0/g;

/** The files of a pull request as GitHub lists them: from the merge base to `head`. */
export function pullDiff(repo, pull, head = `refs/heads/${pull.head}`) {
  const diff = (...args) => repo.git(['diff', '-M', ...args, `refs/heads/${pull.base}...${head}`]);
  const patches = diff().split(/^diff --git .*\n/m);
  const entries = [...diff('--raw', '-z', '--no-abbrev').matchAll(RAW_ENTRY)];
  return entries.map(([, oldBlob, newBlob, previous, letter = 'R', filename], index) => {
    const patch = /^@@ [^]*/m.exec(patches[index + 1])?.[0].replace(/\n$/, '');
    return {
      sha: letter === 'D' ? oldBlob : newBlob,
      filename,
      status: STATUS[letter],
      previous_filename: previous,
      patch: patch?.length <= LARGEST_PATCH ? patch : undefined,
    };
  });
}

/** The row of the diff, such as `+  maxLength: 80`, that a comment points at; else undefined. */
export function rowAt(files, { path, side = 'RIGHT', line }) {
  const patch = files.find(({ filename }) => filename === path)?.patch ?? '';
  const otherSide = side === 'LEFT' ? '+' : '-';
  for (const hunk of patch.split(/^(?=@@ )/m).filter(Boolean)) {
    const [header, ...rows] = hunk.replace(/\n$/, '').split('\n');
    const start = Number(header.match(side === 'LEFT' ? /-(\d+)/ : /\+(\d+)/)[1]);
    const row = rows.filter((text) => text[0] !== otherSide && text[0] !== '\\')[line - start];
    if (row !== undefined) return row;
  }
  return undefined;
}
