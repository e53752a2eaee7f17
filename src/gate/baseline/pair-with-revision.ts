import type { Settings } from '../../config/settings.ts';
import type { Contract } from '../../contract/contract.ts';
import { GateError } from '../../errors/gate-error.ts';
import { type Baseline, baselineFinder } from '../../source/git/find-baseline.ts';
import { installedAmong } from '../../source/git/installed-packages.ts';
import type { Repository, Revision } from '../../source/git/repository.ts';
import { code, type Prose } from '../../text/code.ts';
import { listed } from '../../text/counted.ts';
import type { CurrentSpec } from '../current-specs.ts';
import type { GateEnvironment } from '../environment.ts';
import { loadAtRevision } from '../load-at-revision.ts';
import { loadContract } from '../load-contract.ts';
import { sameFiles } from '../same-files.ts';
import { withExports } from '../spec-command/export-specs.ts';
import { counterparts } from '../specs/counterparts.ts';
import type { FoundSpecs } from '../specs/find-specs.ts';
import { rootFiles, type SpecSource } from '../specs/spec-source.ts';
import { leftBehind } from './left-behind.ts';
import { notesAt } from './notes-at.ts';
import type { Pair, Pairing, Released } from './pairing.ts';

const LATER_COMMIT = 'Where that revision cannot be fixed, set `baseline` to a later commit.';

interface Match {
  readonly spec: CurrentSpec;
  readonly baseline: Baseline;
  /** Where the spec is at its baseline. */
  readonly old: SpecSource | undefined;
  readonly notices: readonly Prose[];
  /** An unreadable baseline is then a warning, since there are other specs to compare. */
  readonly isDispensable?: boolean;
}

/** Pairs each spec with itself at the release tag, the base branch or the ref that is its baseline. */
export async function pairWithRevision(
  repository: Repository,
  { specs, found }: { specs: readonly CurrentSpec[]; found: FoundSpecs },
  settings: Settings,
  environment: GateEnvironment,
): Promise<Pairing> {
  const baselineOf = baselineFinder(repository, { ...settings, event: environment.event });
  const matches: Match[] = [];
  for (const spec of specs) {
    const { revision: committed, ...choice } = await baselineOf(spec.source.spec);
    const isDispensable = spec.source.isOptional === true && specs.length > 1;
    const revision = committed && (await withExports(repository, committed, settings, environment));
    matches.push({
      spec,
      baseline: { ...choice, revision },
      old: undefined,
      notices: [],
      isDispensable,
    });
  }

  const revisions = matches.flatMap(({ baseline }) => baseline.revision ?? []);
  for (const revision of new Map(revisions.map((it) => [it.commit, it])).values()) {
    const sources = specs.map(({ source }) => source);
    const earlier = await counterparts(repository, revision, sources, settings);
    const left = await leftBehind(repository, revision, { earlier, found, settings, baselineOf });
    for (const [index, match] of matches.slice(0, specs.length).entries()) {
      if (match.baseline.revision?.commit !== revision.commit) continue;
      matches[index] = {
        ...match,
        old: earlier[index] ?? left.superseded.get(match.spec.source.spec),
      };
    }
    for (const spec of left.specs) {
      const { source: old } = spec;
      const notice = `${code(old.spec)} is checked because it was the spec at ${code(revision.name)}.`;
      matches.push({
        spec,
        baseline: { ...(await baselineOf(old.spec)), revision },
        old,
        notices: [notice],
      });
    }
  }

  const warnings = matches.flatMap(({ baseline }) => baseline.warnings);
  const pairs: Pair[] = [];
  for (const match of matches) pairs.push(await pairOf(match, repository, settings, warnings));
  if (!settings.specCommand) warnings.push(...(await untracked(repository, pairs)));
  return { pairs, warnings: [...new Set(warnings)] };
}

async function pairOf(
  { spec, baseline, old, notices: first, isDispensable }: Match,
  repository: Repository,
  settings: Settings,
  warnings: string[],
): Promise<Pair> {
  const { revision } = baseline;
  const notices = [...first, ...baseline.notes];
  if (!revision) return { ...spec, notices };
  const name = code(revision.name);
  if (!old) return { ...spec, notices: [...notices, `This spec is not in ${name}.`] };
  if (old.spec !== spec.source.spec) notices.push(`At ${name} it was ${code(old.spec)}.`);
  const released = await releasedAt(
    revision,
    { source: old, current: spec.contract },
    settings,
    warnings,
  ).catch((error: unknown) => {
    if (!isDispensable || !(error instanceof GateError) || !error.cause) throw error;
    warnings.push(`${spec.source.spec} is not compared. ${error.message}`);
    return undefined;
  });
  const isItself =
    revision.commit === (await repository.headCommit()) &&
    (await sameFiles(repository.workTree, revision.tree, spec.contract.files));
  if (isItself) {
    notices.push(`${name} is the commit that is checked out, so the spec is compared with itself.`);
  }
  const installed = await installedAmong(spec.contract.files, repository);
  if (installed.length > 0) {
    const names = listed(installed, 3, (path) => code(path));
    notices.push(
      `Not checked: changes to ${names}. Git lacks it, so the installed copy stands for both sides.`,
    );
  }
  return { ...spec, old: released, notices };
}

async function releasedAt(
  revision: Revision,
  { source, current }: { source: SpecSource; current: Contract },
  settings: Settings,
  warnings: string[],
): Promise<Released> {
  const { name, tree, commit } = revision;
  const loading = loadContract(tree, source, { baseline: true, current });
  const loaded = await loadAtRevision(name, loading, LATER_COMMIT);
  const config = await notesAt(revision, settings);
  warnings.push(...config.warnings, ...loaded.warnings);
  const { contract } = loaded;
  return { name, tree, commit, contract, date: await revision.date(), notes: config.notes };
}

/** A spec that a build makes and nobody commits would establish its baseline on every run. */
async function untracked(repository: Repository, pairs: readonly Pair[]): Promise<string[]> {
  const first = pairs.filter(({ old }) => !old).map(({ source }) => source);
  const tracked = new Set(first.length > 0 ? await repository.trackedFiles() : []);
  // A submodule or a symlinked folder is tracked as a whole.
  const isTracked = (path: string): boolean =>
    tracked.has(path) || (path.includes('/') && isTracked(path.slice(0, path.lastIndexOf('/'))));
  const cause = 'git does not track this spec, so no release will hold it and no change is gated.';
  const cure = 'Commit it, or set `spec-command` to the command that exports it.';
  return first
    .filter((source) => !rootFiles(source).some(isTracked))
    .map(({ spec }) => `${spec}: ${cause} ${cure}`);
}
