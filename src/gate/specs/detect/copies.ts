import { posix } from 'node:path';
import type { SkippedSpec, SkipReason } from '../../../result/result.ts';
import type { Candidate } from './candidate.ts';
import { LEGACY, signsOf, weightOf } from './path-signs.ts';

/** A candidate, with what its path below the working directory says. */
interface Placed extends Candidate {
  readonly path: string;
  readonly signs: readonly SkipReason[];
}

const GENERIC_TITLE = /^(?:(?:my|rest|open|fast|swagger|title|api|definition|docs?|service)\W*)*$/;
const FORMAT_WORDS = /open-?api|swagger|oas|api|spec|(?<![\dv])[23](?:[._-]?\d)?|[\W_]/g;

/** The candidates that repeat the API of a better one. Without evidence of that, both stay. */
export function findCopies(candidates: readonly Candidate[], directory: string): SkippedSpec[] {
  const placed = candidates.map((candidate): Placed => {
    const path = posix.relative(directory, candidate.source.spec);
    return { ...candidate, path, signs: candidate.isClientSide ? ['client-side'] : signsOf(path) };
  });
  const kept: Placed[] = [];
  const skipped: SkippedSpec[] = [];
  for (const candidate of placed.sort(byPreference(placed))) {
    const [copy] = kept.flatMap((original) => {
      const reason = original.format === candidate.format && reasonToSkip(candidate, original);
      return reason ? { spec: candidate.source.spec, reason, instead: original.source.spec } : [];
    });
    if (copy) skipped.push(copy);
    else kept.push(candidate);
  }
  return skipped;
}

/** The likeliest original first. */
function byPreference(all: readonly Placed[]): (a: Placed, b: Placed) => number {
  const referenced = new Set(all.flatMap(({ references = [] }) => [...references]));
  const ranks = (it: Placed): number[] =>
    [
      referenced.has(it.source.spec) && !it.isConventional,
      weightOf(it.signs),
      !isSplit(it),
      !it.isConventional,
      it.isSwagger ?? false,
      it.path.endsWith('.json'),
      it.path.split('/').length,
    ].map(Number);
  return (a, b) => {
    const others = ranks(b);
    const differences = ranks(a).map((rank, index) => rank - (others[index] ?? 0));
    const bySize = (b.routes?.size ?? 0) - (a.routes?.size ?? 0);
    return differences.find(Boolean) ?? (bySize || (a.path < b.path ? -1 : 1));
  };
}

function reasonToSkip(copy: Placed, original: Placed): SkipReason | undefined {
  if (copy.isClientSide) return original.isClientSide ? undefined : 'client-side';
  const sign = copy.signs.find((reason) => !original.signs.includes(reason));
  if (sign === 'archived' && isLegacySchema(copy, original)) return sign;
  if (areTwoVersions(copy, original)) return undefined;

  const { ofSmaller, ofLarger, missing } = overlapOf(copy, original);
  const hasSameTitle = copy.title === original.title && !GENERIC_TITLE.test(copy.title ?? '');
  const isStale = sign === 'archived' || sign === 'template';
  const isAlike = hasSameTitle || isStale ? ofSmaller >= 0.5 : ofSmaller >= 0.8 && ofLarger >= 0.5;
  if (isStale && isAlike) return sign;
  const hasOwnRoutes = missing > Math.max(2, (copy.routes?.size ?? 0) / 5);
  if (original.references?.has(copy.source.spec) && !copy.isConventional) return 'part';
  if (isSameFile(copy, original) && (isAlike || hasSameTitle)) return 'copy';
  // A generator's input may hold more than this repository serves.
  const isForClients = sign === 'client' && hasSameTitle && !copy.isConventional;
  if (!isAlike || (hasOwnRoutes && !isForClients)) return undefined;
  if (sign) return sign;
  if (isSplit(original) && !isSplit(copy) && hasSameTitle) return 'bundle';
  const isIdentical = missing === 0 && ofLarger === 1 && copy.title === original.title;
  if (copy.isConventional) return undefined;
  return isIdentical || (hasSameTitle && missing === 0) ? 'copy' : undefined;
}

/** Where another file lists the routes of either, only the titles can tell. */
function overlapOf(
  copy: Placed,
  original: Placed,
): Record<'ofSmaller' | 'ofLarger' | 'missing', number> {
  const [own, other] = [copy.routes, original.routes];
  if (!own || !other) {
    const share = Number(copy.title !== undefined && copy.title === original.title);
    return { ofSmaller: share, ofLarger: share, missing: 0 };
  }
  const shared = [...own].filter((route) => other.has(route)).length;
  return {
    ofSmaller: shared / (Math.min(own.size, other.size) || 1),
    ofLarger: shared / (Math.max(own.size, other.size) || 1),
    missing: own.size - shared,
  };
}

/** `v1` and `v2` of an API are served side by side, however much they share. */
function areTwoVersions(a: Placed, b: Placed): boolean {
  const differ = (x?: string, y?: string): boolean => x !== undefined && y !== undefined && x !== y;
  const inPath = ({ path }: Placed): string | undefined =>
    /(?<![a-z]|(?:openapi|swagger|oas)[-_.])v(\d+[a-z]*\d*(?:\.\d+)?)/i.exec(path)?.[1];
  const inFolder = (it: Placed): string | undefined =>
    it.signs.includes('archived') ? undefined : inPath(it);
  return differ(a.baseVersion, b.baseVersion) || differ(inFolder(a), inFolder(b));
}

/** One document in two formats: `openapi.yaml` and `openapi.json`, or `swagger.json`. */
function isSameFile(a: Placed, b: Placed): boolean {
  const [one, other] = [posix.parse(a.path), posix.parse(b.path)];
  const stem = (name: string): string => name.toLowerCase().replace(FORMAT_WORDS, '');
  const hasOtherFormat = one.ext !== other.ext || a.isSwagger !== b.isSwagger;
  return one.dir === other.dir && hasOtherFormat && stem(one.name) === stem(other.name);
}

/** `api/legacy/schema.graphql` beside `api/schema.graphql`, whatever it still shares with it. */
function isLegacySchema(copy: Placed, original: Placed): boolean {
  const folderOf = ({ path, source }: Placed): string[] =>
    (source.schemaFiles?.includes(source.spec) ? posix.dirname(path) : path).split('/');
  const rest = folderOf(copy).filter((name) => name.replace(LEGACY, '') !== '');
  const isBeside = posix.join(...rest) === posix.join(...folderOf(original));
  return copy.format === 'graphql' && LEGACY.test(copy.path) && isBeside;
}

function isSplit({ references, source }: Placed): boolean {
  return (references?.size ?? (source.schemaFiles?.length ?? 1) - 1) > 0;
}
