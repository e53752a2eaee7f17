import picomatch from 'picomatch';

/** A tag, with what its name says. */
export interface Tag {
  readonly name: string;
  readonly commit: string;
  /** `version` has several numbers. `counter` is a date or one number, and `word` is neither. */
  readonly kind: 'version' | 'counter' | 'word';
  /** What stands before the version, such as `orders` in `orders-v1.2.0`. Empty for `v1.2.0`. */
  readonly series: string;
  readonly numbers: readonly number[];
  /** What makes it a prerelease, such as `-rc.1`; else empty. */
  readonly prerelease: string;
  /** It is moved from release to release, as `latest` and `v1` are. */
  readonly isFloating: boolean;
}

const FORMS: readonly (readonly [Tag['kind'], RegExp])[] = [
  ['version', /^(.*?)(\d+(?:\.\d+)+)(.*)$/s],
  ['counter', /^(.*?)(?<!\d)(20\d\d[-_]?[01]\d[-_]?[0-3]\d)(.*)$/s],
  ['version', /^(.*?)(\d+(?:_\d+)+)(.*)$/s],
  ['counter', /^(.*?)(\d+)((?:[-_.]?(?:alpha|beta|rc|pre)[-_.\d]*)?)$/is],
];
const MEANS_RELEASE = /^(?:r|rel|releases?|version|ver)$/;
const FINAL = /^(?:[-._](?:final|release|ga|stable|lts|incubating|post\d+))?(?:\+.*)?$/i;
const PRERELEASE = /(?<![a-z])(?:alpha|beta|rc|pre|preview|dev|snapshot|nightly|canary)(?![a-z])/i;
const MOVING =
  /(?:^|[-_/@])(?:latest|stable|nightly|canary|next|edge|tip|dev|snapshot|continuous)(?![a-z])/i;
const byName = new Intl.Collator('en', { numeric: true }).compare;

/** The tags that match a glob. With one, all are of one series: the user has named it. */
export function readTags(commits: ReadonlyMap<string, string>, pattern?: string): Tag[] {
  // As in git's own patterns, `*` also matches `/`.
  const matches = pattern ? picomatch(pattern, { bash: true, dot: true }) : () => true;
  const matching = [...commits].filter(([name]) => matches(name));
  const floating = floatingNames(matching.map(([name]) => name));
  return matching.map(([name, commit]) => {
    const tag = readTag(name, commit, pattern);
    return floating.has(name) ? { ...tag, isFloating: true } : tag;
  });
}

export function readTag(name: string, commit: string, pattern?: string): Tag {
  const suffix = /\*([^*?[\]{}()]+)$/.exec(pattern ?? '')?.[1];
  const core = suffix && !/^[.\d]+$/.test(suffix) ? name.slice(0, -suffix.length) : name;
  for (const [kind, form] of FORMS) {
    const [, prefix = '', digits, rest = ''] = form.exec(core) ?? [];
    if (digits === undefined) continue;
    const series = prefix.toLowerCase().replace(/[-_./@]*(?:(?<![a-z])v\.?)?$/, '');
    const isFinal = kind === 'version' ? FINAL.test(rest) : !PRERELEASE.test(rest);
    return {
      ...{ name, commit, kind },
      series: pattern || MEANS_RELEASE.test(series) ? '' : series,
      numbers: digits.split(/\D/).map(Number),
      prerelease: isFinal ? '' : rest,
      isFloating: false,
    };
  }
  const isFloating = MOVING.test(name);
  return { name, commit, kind: 'word', series: name, numbers: [], prerelease: '', isFloating };
}

/** Positive where `a` is the higher version. A missing number is 0. */
export function compareVersions(a: Tag, b: Tag): number {
  for (let index = 0; index < Math.max(a.numbers.length, b.numbers.length); index++) {
    const difference = (a.numbers[index] ?? 0) - (b.numbers[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return Number(!a.prerelease) - Number(!b.prerelease) || byName(a.prerelease, b.prerelease);
}

export function compareNames(a: Tag, b: Tag): number {
  return byName(a.name, b.name);
}

/** `v1` and `v1.2` float if there is a `v1.2.3`. Where there is none, they are the releases. */
function floatingNames(all: readonly string[]): Set<string> {
  const names = new Set<string>();
  for (const name of all) {
    const [, prefix = '', major, minor] = /^(.*?)v?(\d+)\.(\d+)\.\d+(?:[-+].*)?$/.exec(name) ?? [];
    if (major === undefined) continue;
    for (const v of ['', 'v'])
      names.add(`${prefix}${v}${major}`).add(`${prefix}${v}${major}.${minor}`);
  }
  return names;
}
