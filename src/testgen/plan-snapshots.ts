import { posix } from 'node:path';
import type { FileTree } from '../source/file-tree.ts';
import { canonical } from '../text/json.ts';
import { jsonObject } from './json-object.ts';
import { specExists } from './plan-file-names.ts';
import { safeName, shortHash } from './safe-name.ts';
import type { Group } from './suite.ts';

const GENERATOR = 'contract-gate';

/** A consumer, and the operations of one spec that it calls. */
export interface SnapshotUse {
  readonly consumer: string;
  readonly groups: readonly Group[];
}

export interface SnapshotPlan {
  /** The path of each snapshot of the spec. */
  readonly files: Set<string>;
  /** The text of those that differ from the tree's in more than layout, by path. */
  readonly changed: Map<string, string>;
  /** Snapshots that this spec had and no longer has. */
  readonly obsolete: string[];
  readonly warnings: string[];
}

export interface SnapshotContext {
  readonly tree: FileTree;
  /** The path of consumers.json. */
  readonly registry: string;
  readonly spec: string;
  /** The snapshots that earlier specs of this run have, with the spec of each. */
  readonly taken: ReadonlyMap<string, string>;
  /** The specs of this run. One that is not among them keeps the snapshots that it has. */
  readonly specs: readonly string[];
}

/** consumers/<name>/<operation>.json beside the registry, for each use. */
export async function planSnapshots(
  uses: readonly SnapshotUse[],
  { tree, registry, spec, taken, specs }: SnapshotContext,
): Promise<SnapshotPlan> {
  const top = posix.join(posix.dirname(registry), 'consumers');
  const present = await snapshotsIn(tree, top);
  const plan: SnapshotPlan = { files: new Set(), changed: new Map(), obsolete: [], warnings: [] };
  const folderOf = namesApart(uses.map(({ consumer }) => consumer));
  const fileOf = namesApart(uses.flatMap(({ groups }) => groups.map(({ name }) => name)));
  const isElsewhere = async (owner: string): Promise<boolean> =>
    !specs.includes(owner) && specExists(tree, owner);
  for (const { consumer, groups } of uses) {
    for (const { name, snapshot } of groups) {
      const path = posix.join(top, folderOf(consumer), `${fileOf(name)}.json`);
      const owner = taken.get(path) ?? present.get(path)?.spec ?? spec;
      if (!snapshot) {
        plan.warnings.push(
          `${path} was not written: no valid request for ${name} could be made. Add an example.`,
        );
      } else if (owner !== spec && (taken.has(path) || (await isElsewhere(owner)))) {
        plan.warnings.push(
          `${path} is from ${owner}, and ${spec} has ${name} too. Give ${consumer} a \`spec\` in ${registry}.`,
        );
      } else {
        const content = { generatedBy: GENERATOR, spec, operationId: name, ...snapshot };
        plan.files.add(path);
        const isFresh = canonical(content) === canonical(present.get(path));
        if (!isFresh) plan.changed.set(path, `${JSON.stringify(content, null, 2)}\n`);
      }
    }
  }
  for (const [path, { spec: owner }] of present) {
    if (owner === spec && !plan.files.has(path)) plan.obsolete.push(path);
  }
  return plan;
}

/** File names that differ in more than case, which some file systems ignore. */
function namesApart(names: readonly string[]): (name: string) => string {
  const counts = new Map<string, number>();
  const fold = (name: string): string => safeName(name).toLowerCase();
  for (const name of new Set(names)) counts.set(fold(name), (counts.get(fold(name)) ?? 0) + 1);
  return (name) => safeName(name) + (counts.get(fold(name)) === 1 ? '' : `-${shortHash(name)}`);
}

/** The files in the folder that say they are snapshots of ours. */
async function snapshotsIn(tree: FileTree, folder: string): Promise<Map<string, { spec: string }>> {
  const paths = (await tree.list(folder)).filter((path) => path.endsWith('.json'));
  const read = paths.map(async (path) => {
    const json = jsonObject(await tree.read(path));
    const isOurs = json.generatedBy === GENERATOR && typeof json.spec === 'string';
    return isOurs ? [[path, json as { spec: string }] as const] : [];
  });
  return new Map((await Promise.all(read)).flat());
}
