import { createPatch } from 'diff';
import fc from 'fast-check';
import { lineMap } from '../../src/github/line-map.ts';
import { parsePatch, splitLines, undoPatch } from '../../src/github/patch.ts';
import { rowAt } from '../support/fake-github/pull-diff.ts';

const line = fc.constantFrom('type: string', '- a', '+ b', '@@ -1 +1 @@', '\\ c', '', 'd', 'e');
const text = fc
  .tuple(
    fc.array(line, { maxLength: 40, size: 'max' }),
    fc.constantFrom('\n', '\r\n'),
    fc.boolean(),
  )
  .map(([lines, end, isEnded]) => lines.join(end) + (isEnded ? end : ''));

test("a patch gives back the merge base's lines, and names only lines that take a comment", () => {
  const property = fc.property(text, text, (base, head) => {
    const hunks = /^@@ [^]*/m.exec(createPatch('f', base, head))?.[0] ?? '';
    const patch = parsePatch(hunks);
    expect(undoPatch(patch, splitLines(head))).toEqual(splitLines(base));
    const marks = (side, lines) =>
      [...lines].map(
        (at) => rowAt([{ filename: 'f', patch: hunks }], { path: 'f', side, line: at })[0],
      );
    expect(marks('RIGHT', patch.added).join('')).toBe('+'.repeat(patch.added.size));
    expect(marks('RIGHT', patch.context).join('')).toBe(' '.repeat(patch.context.size));
    expect(marks('LEFT', patch.deleted.keys()).join('')).toBe('-'.repeat(patch.deleted.size));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('lines are followed through insertions and deletions', () => {
  expect([...lineMap([...'abxbc'], [...'yyabbzc'])]).toEqual([
    [1, 3],
    [2, 4],
    [4, 5],
    [5, 7],
  ]);
});
