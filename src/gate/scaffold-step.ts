import { posix } from 'node:path';
import { DEFAULTS, type Settings } from '../config/settings.ts';
import type { JudgedSpec } from '../consumers/judged-spec.ts';
import type { Contract } from '../contract/contract.ts';
import { GateError } from '../errors/gate-error.ts';
import { migrationGuide } from '../scaffold/migration-guide.ts';
import type { NextVersion } from '../scaffold/next-version.ts';
import { nextVersionOf } from '../scaffold/next-version-of.ts';
import { VersionMove } from '../scaffold/version-move.ts';
import { writeNewFiles } from '../scaffold/write-new-files.ts';
import type { FileTree } from '../source/file-tree.ts';
import { repositoryRoot } from '../source/repository-root.ts';
import { currentSpecs, mainSpecs } from './current-specs.ts';
import type { GateEnvironment } from './environment.ts';
import { judgePair } from './judge-pair.ts';
import { judgeSpecs } from './judge-specs.ts';
import { isExpired, retirementOf } from './retirement.ts';

export interface ScaffoldOptions {
  readonly to: string;
  /** Relative to the root, as is `migration`. */
  readonly out?: string | undefined;
  readonly migration?: string | undefined;
}

export interface Scaffolded extends NextVersion {
  readonly version: string;
  readonly guide: string;
}

/** Writes the next major version of the one spec, and its migration guide. */
export async function scaffoldStep(
  settings: Settings,
  environment: GateEnvironment,
  { to, out, migration }: ScaffoldOptions,
): Promise<Scaffolded> {
  const { tree, specs, warnings } = await judged(settings, environment);
  const [only, second] = specs;
  if (!only || second) {
    const names = specs.map(({ result }) => result.spec).join(', ');
    throw new GateError(`scaffold takes one spec, and there are several: ${names}. Name one.`);
  }
  const { current, old, result } = only;
  const move = new VersionMove(currentVersion(current, old, to), to);
  const expired = current.operations.filter((it) => isExpired(it, environment.today));
  const next = await nextVersionOf(current, { tree, move, expired, out });

  const isFolder = !next.files.has(next.spec);
  const guide =
    migration ?? posix.join(isFolder ? next.spec : posix.dirname(next.spec), 'MIGRATION.md');
  if (next.files.has(guide)) {
    throw new GateError('the spec and the guide cannot be one file. Choose another.', {
      file: guide,
    });
  }
  const notes = [...current.notes, ...settings.policy.migrations];
  const text = migrationGuide({
    result,
    version: move.to,
    spec: posix.relative(posix.dirname(guide), next.spec) || '.',
    moved: next.moved,
    retired: next.removed.map((operation) => retirementOf(operation, notes)),
  });
  await writeNewFiles(settings.root, new Map([...next.files, [guide, text]]));
  return { ...next, version: move.to, guide, warnings: [...warnings, ...next.warnings] };
}

/** Outside a repository there are no releases, which for the gate is an error and here is not. */
async function judged(
  settings: Settings,
  environment: GateEnvironment,
): Promise<{ tree: FileTree; specs: readonly JudgedSpec[]; warnings: readonly string[] }> {
  if (repositoryRoot(settings.root) || settings.baseline !== DEFAULTS.baseline) {
    const { specs, pairing, ...rest } = await judgeSpecs(settings, environment);
    const main = mainSpecs(pairing.pairs);
    return { ...rest, specs: specs.filter(({ pair }) => main.includes(pair)) };
  }
  const { tree, specs: all } = await currentSpecs(settings, environment);
  const specs = mainSpecs(all);
  const terms = { baseline: null, policy: settings.policy, today: environment.today };
  return {
    tree,
    specs: await Promise.all(specs.map(({ contract }) => judgePair(undefined, contract, terms))),
    warnings: specs.flatMap(({ contract }) => contract.warnings),
  };
}

/** A spec whose `info.version` was raised ahead of its release still comes from the released one. */
function currentVersion(
  current: Contract,
  old: Contract | undefined,
  to: string,
): string | undefined {
  const major = (version: string | undefined): string | undefined => /\d+/.exec(version ?? '')?.[0];
  return major(current.version) === major(to) && old?.version ? old.version : current.version;
}
