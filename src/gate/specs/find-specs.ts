import type { Settings } from '../../config/settings.ts';
import type { FileTree } from '../../source/file-tree.ts';
import { baselineFileOf } from '../baseline/baseline-file-of.ts';
import { type Detection, detectSpecs } from './detect/detect-specs.ts';
import { globOf, matchPattern } from './match-pattern.ts';
import { rootFiles } from './spec-source.ts';

export interface FoundSpecs extends Detection {
  readonly detected: boolean;
  /** The entries of `spec` that name nothing. */
  readonly unmatched: string[];
  /** YAML and JSON files that a glob matched, and that are not the root of a spec. */
  readonly passedOver: string[];
}

/** The specs that the settings name in a tree, or else those that it shows. Finding none is no error. */
export async function findSpecs(
  tree: FileTree,
  settings: Settings,
  trackedFiles: () => Promise<string[]> = () => tree.list(settings.directory),
): Promise<FoundSpecs> {
  const { directory, spec } = settings;
  const isLeftOut = await exclusionOf(settings);
  const patterns = spec.filter((pattern) => !pattern.startsWith('!'));
  if (patterns.length === 0) {
    const isBelow = (path: string): boolean =>
      directory === '.' || path.startsWith(`${directory}/`);
    const paths = (await trackedFiles()).filter((path) => isBelow(path) && !isLeftOut(path));
    const prefersNames = (baselineFileOf(settings) ?? settings.tests.file) !== undefined;
    const detection = await detectSpecs(tree, { directory, paths, isLeftOut, prefersNames });
    return { ...detection, detected: true, unmatched: [], passedOver: [] };
  }

  const matches = await Promise.all(
    patterns.map((pattern) => matchPattern(tree, pattern, { directory, isLeftOut })),
  );
  const all = matches.flatMap(({ sources }) => sources);
  const byFiles = new Map(all.map((source) => [rootFiles(source).join('\0'), source]));
  return {
    sources: [...byFiles.values()],
    skipped: [],
    errors: [],
    detected: false,
    unmatched: patterns.filter((_, index) => matches[index]?.sources.length === 0),
    passedOver: [...new Set(matches.flatMap(({ passedOver }) => passedOver))],
  };
}

/** What `!` leaves out, and the `file:` baseline, which would otherwise pass for a spec. */
export async function exclusionOf(settings: Settings): Promise<(path: string) => boolean> {
  const negated = settings.spec.flatMap((entry) => (entry.startsWith('!') ? entry.slice(1) : []));
  const globs = await Promise.all(negated.map((pattern) => globOf(pattern, settings.directory)));
  const places = [...negated, baselineFileOf(settings) ?? []].flat();
  return (path) =>
    places.some((place) => path === place || path.startsWith(`${place}/`)) ||
    globs.some((glob) => glob.matches(path));
}
