import { formatPlace } from '../errors/gate-error.ts';
import type {
  DeprecationStatus,
  Result,
  SpecResult,
  UncheckedPart,
  UnmatchedNote,
} from '../result/result.ts';
import { code, type Prose } from '../text/code.ts';
import { counted, grouped, listed } from '../text/counted.ts';
import { placeOf } from './finding-facts.ts';

const MOST_UNMATCHED = 10;
const MAX_UNCHECKED = 20;
const MAX_FLAW_LENGTH = 400;
const MOST_SETTINGS = 30;

/** What to do next about one spec. */
export function recommendationOf(spec: SpecResult): Prose {
  if (spec.baseline === null) {
    return 'Release this spec. Later changes will be compared with that release.';
  }
  const { proposed, shortfall, new: current } = spec.version;
  const version = shortfall ? proposed : proposed && current;
  const release = `a ${spec.bump} version${version ? ` (${code(version)})` : ''}`;
  if (spec.verdict === 'BLOCKED') {
    return `Undo each breaking change, or give it a migration note and release ${release}.`;
  }
  if (spec.verdict === 'NEEDS_REVISION') {
    return `Review the migration notes, tell the consumers, and release ${release}.`;
  }
  if (spec.bump === 'none') return 'None.';
  const hasCaution = spec.findings.some((finding) => finding.caution);
  return hasCaution ? `Read the cautions, then release ${release}.` : `Release ${release}.`;
}

/** ` (2029-01-15)`, to follow the baseline's name. */
export function baselineDateOf({ baselineDate }: SpecResult): string {
  return baselineDate === undefined ? '' : ` (${baselineDate})`;
}

export function operationCounts({ operations }: SpecResult): string {
  const { evaluated, added, removed } = operations;
  return `${grouped(evaluated)} evaluated, ${grouped(added.length)} added, ${grouped(removed.length)} removed`;
}

/** What a reader must know of how a spec was judged, besides its findings. */
export function remarksOf(spec: SpecResult): Prose[] {
  const unmatched = spec.unmatchedNotes.slice(0, MOST_UNMATCHED).map(unmatchedRemark);
  const more = spec.unmatchedNotes.length - unmatched.length;
  return [
    ...spec.notices,
    ...uncheckedRemarks(spec.notChecked ?? []),
    shortfallOf(spec),
    ...unmatched,
    more > 0 && `${counted(more, 'more note matches', 'more notes match')} no change.`,
    policyOf(spec),
  ].filter((remark) => typeof remark === 'string');
}

export function configRemark({ configChanged }: Result): Prose[] {
  if (configChanged === undefined) return [];
  return [
    `This change edits the config, ${code(configChanged)}, and was judged by the edited one.`,
  ];
}

function uncheckedRemarks(parts: readonly UncheckedPart[]): Prose[] {
  const remarks = parts.slice(0, MAX_UNCHECKED).map(({ message, side, operations, ...place }) => {
    const users = listed(operations, 3, ({ verb, path }) => code(`${verb} ${path}`));
    const where = `${code(formatPlace(place))}${users && `, which ${users} may use`}`;
    const whose =
      side === 'both' ? 'The baseline has the same flaw' : 'The baseline alone has this flaw';
    return `Not checked: ${where}. ${whose}: ${code(message, MAX_FLAW_LENGTH)}`;
  });
  const more = parts.length - remarks.length;
  const rest = `Not checked: ${counted(more, 'more part')}, which the JSON result lists.`;
  return more > 0 ? [...remarks, rest] : remarks;
}

function shortfallOf({ version, bump }: SpecResult): Prose | undefined {
  const { old, new: current, proposed, shortfall } = version;
  if (!shortfall || old === null || current === null || proposed === null) return undefined;
  const actual =
    old === current ? `is still ${code(old)}` : `went from ${code(old)} to ${code(current)}`;
  return `Version shortfall: \`info.version\` ${actual}, but a ${bump} change calls for ${code(proposed)}.`;
}

function unmatchedRemark({ target, evidence, suggestion }: UnmatchedNote): Prose {
  const place = evidence ? `at ${code(placeOf(evidence))}` : 'in the config';
  const guess = suggestion === undefined ? '' : ` Did you mean ${code(suggestion)}?`;
  return `The migration note for ${code(target)} ${place} matches no change.${guess}`;
}

function policyOf({ policy, operations }: SpecResult): Prose | undefined {
  const { compatibility, rules, exclude, deprecation } = policy;
  const filters = Object.entries(exclude)
    .filter(([, values]) => values.length > 0)
    .map(([kind, values]) => `${kind} ${listed(values, MOST_SETTINGS, (it) => code(it))}`);
  const settings = [
    compatibility === 'wire' && '`compatibility: wire`',
    listed(
      rules,
      MOST_SETTINGS,
      (it) => `${code(it.rule)} is ${it.grade} (by default ${it.default})`,
    ),
    filters.length > 0 &&
      `${counted(operations.excluded.length, 'operation')} left out by ${filters.join(' and ')}`,
    deprecation.daysStable > 0 && `${counted(deprecation.daysStable, 'day')} of notice when stable`,
    deprecation.daysBeta > 0 && `${counted(deprecation.daysBeta, 'day')} of notice in beta`,
  ].filter(Boolean);
  return settings.length > 0 ? `Policy in force: ${settings.join('; ')}.` : undefined;
}

export function deprecationCounts(deprecations: readonly DeprecationStatus[]): string {
  const removable = deprecations.filter((entry) => entry.removable).length;
  return `${grouped(deprecations.length)} deprecated, of which ${grouped(removable)} may now be removed`;
}
