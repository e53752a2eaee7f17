// Compares the releases of a table like judged.tsv again. A finding graded `a` (a break on the wire)
// must still be MAJOR under its id, and one graded `d` (wrong) must be gone.
// Usage: replay-judged.ts <judged.tsv> <folder of clones>
import { findClone, readTable } from './clones.ts';
import { runDiff } from './run-diff.ts';
import { Tally } from './tally.ts';

type Column = 'repo' | 'old tag' | 'new tag' | 'spec path' | 'finding id' | 'rule' | 'class';

const [table, folder] = process.argv.slice(2);
if (table === undefined || folder === undefined) {
  console.error('Usage: npm run corpus:judged -- <judged.tsv> <folder of clones>');
  process.exit(2);
}

const tally = new Tally();
const classes = new Map<string, { kept: number; all: number }>();
const releases = Map.groupBy(
  readTable<Column>(table),
  (row) => `${row.repo} ${row['old tag']} ${row['new tag']} ${row['spec path']}`,
);
for (const [release, rows] of releases) {
  const [repository = '', old, current, path] = release.split(' ');
  const clone = findClone(folder, repository);
  tally.check(`${repository} has a clone in ${folder}`, clone !== undefined);
  if (clone === undefined) continue;
  const majors = runDiff(`${old}:${path}`, `${current}:${path}`, clone).findings.filter(
    ({ severity }) => severity === 'MAJOR',
  );
  for (const { 'finding id': id, rule, class: grade } of rows) {
    const isKept = majors.some((finding) => finding.id === id);
    if (grade === 'a') tally.check(`${release}: ${id} ${rule} is still MAJOR`, isKept);
    if (grade === 'd') tally.check(`${release}: ${id} ${rule} is gone`, !isKept);
    const { kept = 0, all = 0 } = classes.get(grade) ?? {};
    classes.set(grade, { kept: kept + Number(isKept), all: all + 1 });
  }
  for (const { id, rule, finding } of majors) {
    if (rows.some((row) => row['finding id'] === id)) continue;
    console.log(`not graded: ${release}: ${id} ${rule}: ${finding}`);
  }
}
for (const [grade, { kept, all }] of [...classes].sort())
  console.log(`class ${grade}: ${kept} of ${all} are still MAJOR`);
tally.close('judged');
