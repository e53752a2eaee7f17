import picomatch from 'picomatch';
import type { SemVer } from 'semver';
import parse from 'semver/functions/parse.js';

export interface Tag {
  readonly name: string;
  readonly commit: string;
}

export interface TagChoice {
  /** Oldest first, so the last is the baseline. */
  readonly releases: readonly Tag[];
  /** False where no release has a semantic version, so that their commits' order decided. */
  readonly bySemver: boolean;
}

export interface TagRules {
  readonly pattern: string | undefined;
  /** The tag that started the run. */
  readonly trigger: Tag | undefined;
}

const MOVING_NAME =
  /(?:^|[-_/@])(?:latest|stable|nightly|canary|next|edge|tip|dev|snapshot|continuous)$/i;
const PRERELEASE = /(?<![a-z])(?:alpha|beta|rc|pre|preview|dev|snapshot|nightly|canary)(?![a-z])/i;
const byName = new Intl.Collator('en', { numeric: true }).compare;

export function tagsMatching(
  tags: ReadonlyMap<string, string>,
  pattern: string | undefined,
): Tag[] {
  // As in git's own patterns, `*` also matches `/`.
  const matches = pattern ? picomatch(pattern, { bash: true, dot: true }) : () => true;
  return [...tags].filter(([name]) => matches(name)).map(([name, commit]) => ({ name, commit }));
}

/** The releases among `tags` that are in `ancestors`, which lists commits newest first. */
export function chooseReleases(
  tags: readonly Tag[],
  ancestors: readonly string[],
  { pattern, trigger }: TagRules,
): TagChoice {
  const tagged = new Set(tags.map((tag) => tag.commit));
  const ages = new Map(ancestors.filter((id) => tagged.has(id)).map((id, age) => [id, age]));
  const triggering = trigger && versionOf(trigger.name, pattern);
  const candidates = tags
    .filter((tag) => ages.has(tag.commit) && tag.name !== trigger?.name)
    .map((tag) => ({ ...tag, version: versionOf(tag.name, pattern) }))
    // Another name for the triggering release would have the spec compared with itself.
    .filter(
      ({ commit, version }) =>
        commit !== trigger?.commit || (version && triggering && version.compare(triggering) < 0),
    );
  const byAge = (a: Tag, b: Tag): number =>
    (ages.get(b.commit) ?? 0) - (ages.get(a.commit) ?? 0) || byName(a.name, b.name);

  const stable = candidates.flatMap(({ version, ...tag }) =>
    version?.prerelease.length === 0 ? { tag, version } : [],
  );
  if (stable.length > 0) {
    stable.sort((a, b) => a.version.compare(b.version) || byAge(a.tag, b.tag));
    return { releases: stable.map(({ tag }) => tag), bySemver: true };
  }
  const floating = floatingNames(tags);
  const others = candidates.filter(({ name, version }) => {
    const isPrerelease = version !== undefined || PRERELEASE.test(name.replace(/^\D*/, ''));
    return !isPrerelease && !floating.has(name) && !MOVING_NAME.test(name);
  });
  return {
    releases: others.map(({ name, commit }) => ({ name, commit })).sort(byAge),
    bySemver: false,
  };
}

/** With a pattern such as `orders-v*`, the version is what the name holds after its prefix. */
function versionOf(name: string, pattern: string | undefined): SemVer | undefined {
  const suffix = /\*([^*?[\]{}()]+)$/.exec(pattern ?? '')?.[1];
  const core = suffix && !/^[.\d]+$/.test(suffix) ? name.slice(0, -suffix.length) : name;
  const version = pattern
    ? /(?<![\d.])\d+\.\d+\.\d+(?:[-+].*)?$/.exec(core)?.[0]
    : core.replace(/^V/, 'v');
  return parse(version) ?? undefined;
}

/** `v1` and `v1.2` float if there is a `v1.2.3`. Where there is none, they are the releases. */
function floatingNames(tags: readonly Tag[]): Set<string> {
  const names = new Set<string>();
  for (const { name } of tags) {
    const [, prefix = '', major, minor] = /^(.*?)v?(\d+)\.(\d+)\.\d+(?:[-+].*)?$/.exec(name) ?? [];
    if (major === undefined) continue;
    for (const v of ['', 'v'])
      names.add(`${prefix}${v}${major}`).add(`${prefix}${v}${major}.${minor}`);
  }
  return names;
}
