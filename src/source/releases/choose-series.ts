import type { CommitGraph } from '../git/commit-graph.ts';
import { releasesOfSeries, YEAR_SECONDS } from './series-releases.ts';
import { compareVersions, type Tag } from './tag.ts';

/** What tells the product's tags from those of the packages beside it. */
export interface Product {
  /** The path of the spec, or of the folder that the run is about. */
  readonly path: string;
  /** The name of the repository's folder. */
  readonly repository: string;
  /** The paths of all files. */
  readonly files: readonly string[];
}

interface Series {
  readonly name: string;
  readonly releases: readonly Tag[];
  readonly last: Tag;
}

const SIDE_WORDS = new Set(
  `chart charts helm sdk sdks client clients plugin plugins extension addon cli operator provider
  terraform action docs website ui web frontend mobile android ios desktop vscode lib pkg tools
  example examples demo test go golang py python rb ruby js ts javascript typescript node npm java
  kotlin rust php dotnet csharp swift`.split(/\s+/),
);
const API_WORDS = new Set(['api', 'service', 'svc', 'server', 'backend', 'app', 'openapi', 'spec']);
const SIDE_PACKAGE =
  /(?:^|\/)(?:(?:plugins|extensions|sdks|clients)\/([^/]+)\/|([^/]+)\/Chart\.yaml$)/;
const MIN_COUNTER_RELEASES = 3;

/** The releases of the series that is the product's today, the one that clients have last. */
export function chooseReleases(tags: readonly Tag[], graph: CommitGraph, product: Product): Tag[] {
  const seriesOf = (name: string, some: readonly Tag[]): Series[] => {
    const releases = releasesOfSeries(some, graph);
    const last = releases.at(-1);
    return last ? [{ name, releases, last }] : [];
  };
  const byName = new Map<string, Tag[]>();
  for (const tag of tags.filter(({ kind }) => kind === 'version')) {
    if (!byName.get(tag.series)?.push(tag)) byName.set(tag.series, [tag]);
  }
  const versioned = [...byName].flatMap(([name, some]) => seriesOf(name, some));
  const unversioned = tags.filter((tag) => tag.kind !== 'version' && !isSide(tag.series, product));
  const counters = unversioned.filter(({ series }) => series === '');

  const [first, ...others] = [...ranked(versioned, graph, product), ...seriesOf('', counters)];
  if (!first) return releasesOfSeries(unversioned, graph);
  const chosen = others.reduce(
    (old, next) => (replaces(next, old, graph, product) ? next : old),
    first,
  );
  return [...chosen.releases];
}

/** Plain versions and the spec's own package, the later release first; then others, by their use. */
function ranked(all: readonly Series[], graph: CommitGraph, product: Product): Series[] {
  const isOwn = ({ name }: Series): boolean => name === '' || namesSpec(name, product);
  const side = ({ name }: Series): number => Number(isSide(name, product));
  const own = all
    .filter(isOwn)
    .sort(
      (a, b) =>
        side(a) - side(b) ||
        graph.compare(b.last.commit, a.last.commit) ||
        a.name.length - b.name.length,
    );
  // `shop-v2` is the product beside `shop-evals-v9`, so it is credited with those releases too.
  const weight = ({ name }: Series): number =>
    all.reduce((sum, it) => sum + (it.name.startsWith(name) ? it.releases.length : 0), 0);
  const api = ({ name }: Series): number => Number(API_WORDS.has(wordsOf(name).at(-1) ?? ''));
  const others = all
    .filter((series) => !isOwn(series) && !side(series))
    .sort((a, b) => api(b) - api(a) || weight(b) - weight(a));
  return [...own, ...others];
}

/** A series that began when the other ended is its new name. One that ran beside it is not. */
function replaces(next: Series, old: Series, graph: CommitGraph, product: Product): boolean {
  const beside = next.releases.filter(({ commit }) => graph.compare(commit, old.last.commit) <= 0);
  if (beside.length * 10 > next.releases.length || namesSpec(old.name, product)) return false;
  if (next.last.kind === 'counter') return next.releases.length >= MIN_COUNTER_RELEASES;
  if (graph.timeOf(next.last.commit) - graph.timeOf(old.last.commit) > YEAR_SECONDS) {
    if (next.releases.length > 1) return true;
  }
  const isPackage = (file: string): boolean =>
    SIDE_PACKAGE.exec(file)?.includes(next.name) ?? false;
  const countsOn = old.name === '' && compareVersions(next.last, old.last) > 0;
  return countsOn && !isSide(next.name, product) && !product.files.some(isPackage);
}

/** `@shop/orders` and `orders-api` both name services/orders/openapi.yaml. */
export function namesSpec(series: string, { path }: Pick<Product, 'path'>): boolean {
  const core = (name: string): string =>
    wordsOf(name)
      .filter((word) => !API_WORDS.has(word))
      .join() || name.toLowerCase();
  const name = core(series.slice(series.lastIndexOf('/') + 1));
  const segments = path.replace(/\.\w+$/, '').split('/');
  return series !== '' && segments.some((segment) => core(segment) === name);
}

function isSide(series: string, { repository }: Product): boolean {
  const own = wordsOf(repository);
  return wordsOf(series).some((word) => SIDE_WORDS.has(word) && !own.includes(word));
}

function wordsOf(name: string): string[] {
  return name.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}
