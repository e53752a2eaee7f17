import type { Settings } from '../config/settings.ts';
import { GateError } from '../errors/gate-error.ts';
import type { SpecResult } from '../result/result.ts';
import { findReleases } from '../source/git/find-baseline.ts';
import type { Repository, Revision } from '../source/git/repository.ts';
import type { GateEnvironment } from './environment.ts';
import { loadAtRevision } from './load-at-revision.ts';
import { loadContract } from './load-contract.ts';
import { withExports } from './spec-command/export-specs.ts';
import { counterparts } from './specs/counterparts.ts';
import type { SpecSource } from './specs/spec-source.ts';

/**
 * Sets `deprecatedSince` to the release from which on each mark has stood. The releases are
 * bisected, since each one that is read may cost a fetch. Returns warnings.
 */
export async function addDeprecatedSince(
  repository: Repository,
  specs: readonly { source: SpecSource; result: SpecResult }[],
  settings: Settings,
  environment: GateEnvironment,
): Promise<string[]> {
  const { event } = environment;
  const marked = specs.filter(({ result }) => result.deprecations.length > 0);
  if (marked.length === 0) return [];
  try {
    for (const { source, result } of marked) {
      const query = { tagPattern: settings.tagPattern, event, path: source.spec };
      const releases = await findReleases(repository, query);
      const known = new Map<Revision, Promise<ReadonlySet<string>>>();
      const marksAt = (release: Revision): Promise<ReadonlySet<string>> => {
        const marks =
          known.get(release) ??
          withExports(repository, release, settings, environment).then((exported) =>
            deprecatedAt(repository, exported, source, settings),
          );
        known.set(release, marks);
        return marks;
      };
      for (const entry of result.deprecations) {
        const hasMark = async (at: Revision): Promise<boolean> =>
          (await marksAt(at)).has(entry.subject);
        entry.deprecatedSince = (await firstWith(releases, hasMark))?.name ?? null;
      }
    }
    return [];
  } catch (error) {
    if (!(error instanceof GateError)) throw error;
    return [`Could not tell since when each element is deprecated: ${error.message}`];
  }
}

async function deprecatedAt(
  repository: Repository,
  release: Revision,
  source: SpecSource,
  settings: Settings,
): Promise<ReadonlySet<string>> {
  const [earlier] = await counterparts(repository, release, [source], settings);
  if (!earlier) return new Set();
  const loading = loadContract(release.tree, earlier, { baseline: true });
  const { contract } = await loadAtRevision(release.name, loading);
  return new Set(contract.deprecations.map(({ subject }) => subject));
}

async function firstWith(
  releases: readonly Revision[],
  hasMark: (release: Revision) => Promise<boolean>,
): Promise<Revision | undefined> {
  let [low, high] = [0, releases.length];
  while (low < high) {
    // The newest first: a mark that it lacks has not been released.
    const middle = high === releases.length ? high - 1 : (low + high) >> 1;
    const release = releases[middle];
    if (release && (await hasMark(release))) high = middle;
    else low = middle + 1;
  }
  return releases[low];
}
