import { nameOf } from '../../contract/references.ts';
import type { Schema } from '../../contract/schema.ts';
import { shapeOf, type Shape } from '../../contract/shape.ts';
import { NULL } from '../../contract/type-set.ts';
import { choose, openUnionsOf, type Union } from '../../contract/unions.ts';

export interface Branch {
  readonly name: string;
  readonly shape: Shape;
}

/**
 * Each branch of the unions at the top of a schema, with those of a branch that is a union itself.
 * Unions that stand side by side are taken one at a time, so that the count is a sum.
 */
export function branchesOf(schema: Schema): Branch[] {
  const opened = new Set<string>();
  const open = (shape: Shape, prefix: string): Branch[] => {
    const unions = openUnionsOf(shape).filter(({ key }) => !opened.has(key));
    for (const { key } of unions) opened.add(key);
    return unions.flatMap((union) =>
      union.branches.flatMap((branch, index) => {
        const chosen = choose(shape, union, branch);
        if ((chosen.types & ~NULL) === 0) return [];
        const tagged = union.tag === undefined ? chosen : chosen.with({ required: [union.tag] });
        const inner = open(tagged, `${prefix}${index + 1}.`);
        const name = nameOfBranch(union, branch) ?? `branch ${prefix}${index + 1}`;
        return inner.length > 0 ? inner : [{ name, shape: tagged }];
      }),
    );
  };
  const branches = open(shapeOf(schema), '');
  return branches.length > 1 ? branches : [];
}

function nameOfBranch(union: Union, branch: Schema): string | undefined {
  const title = branch.wording.get('title')?.value;
  const [tag] = [...union.branchesByTag].find(([, selected]) => selected.includes(branch)) ?? [];
  return nameOf(branch) ?? tag ?? (typeof title === 'string' ? title : undefined);
}
