import { distance } from 'fastest-levenshtein';
import { code, type Prose } from '../../text/code.ts';
import { listed } from '../../text/counted.ts';
import type { ReleaseQuery, TagSearch } from './search-tags.ts';
import { compareNames, readTags } from './tag.ts';

const MAX_NAMED = 3;

/** What a reader should know about the choice of a release, or about there being none. */
export function notesOn(
  { releases, passedOver }: TagSearch,
  { tagPattern }: ReleaseQuery,
): Prose[] {
  const last = releases.at(-1);
  if (last?.prerelease) {
    return [`${code(last.name)} is a prerelease, but the project has long shipped nothing else.`];
  }
  if (last && last.kind !== 'version') {
    const hint = tagPattern ? '' : ' Set `tag-pattern` if only some tags are releases.';
    return [
      `No release tag is a semantic version, so the newest one, ${code(last.name)}, is the baseline.${hint}`,
    ];
  }
  const [example] = passedOver;
  if (last || !example) return [];
  return [
    `Tags such as ${code(example.name)} were passed over: each is a prerelease, a floating tag, another package's, or on another release line.`,
  ];
}

export function warningsOn(search: TagSearch, { tagPattern }: ReleaseQuery): string[] {
  const { releases, passedOver, allTags, matching } = search;
  if (tagPattern && matching.length === 0) {
    const near = nearMisses(tagPattern, allTags);
    const cure = near.length > 0 ? `Did you mean tags such as ${near.join(', ')}?` : '';
    return [`No tag matches the tag-pattern ${tagPattern}. ${cure || 'The repository has none.'}`];
  }
  const last = releases.at(-1);
  const newer = passedOver.filter(
    ({ kind, series, isFloating, prerelease }) =>
      !isFloating && (kind === 'version' || series === '') && !(tagPattern && prerelease),
  );
  if (!last || newer.length === 0) return [];
  const names = listed(newer, 3, ({ name }) => name);
  return [
    `Tags newer than the baseline ${last.name} were passed over as prereleases, or as another package's or release line's: ${names}. If clients have one of them, set tag-pattern or baseline.`,
  ];
}

/** The highest tag of each way of naming them, those that start most like the pattern first. */
function nearMisses(pattern: string, allTags: ReadonlyMap<string, string>): string[] {
  const startOf = (name: string): string => name.toLowerCase().replace(/[*?[{(\d].*/s, '');
  const tags = readTags(allTags).filter(({ isFloating }) => !isFloating);
  const examples = new Map(tags.sort(compareNames).map(({ name }) => [startOf(name), name]));
  return [...examples]
    .sort(([a], [b]) => distance(a, startOf(pattern)) - distance(b, startOf(pattern)))
    .slice(0, MAX_NAMED)
    .map(([, name]) => name);
}
