import { posix } from 'node:path';
import type { Settings } from '../config/settings.ts';
import type { JudgedSpec } from '../consumers/judged-spec.ts';
import { describeFlaw } from '../contract/spec-flaw.ts';
import { GateError } from '../errors/gate-error.ts';
import type { SkippedSpec } from '../result/result.ts';
import type { FileTree } from '../source/file-tree.ts';
import type { Repository } from '../source/git/repository.ts';
import { workTree } from '../source/work-tree.ts';
import { code, type Prose } from '../text/code.ts';
import { listed } from '../text/counted.ts';
import { baselineFileOf } from './baseline/baseline-file-of.ts';
import { lostSinceBaseline } from './baseline/lost-since-baseline.ts';
import { pairWithFile } from './baseline/pair-with-file.ts';
import { pairWithRevision } from './baseline/pair-with-revision.ts';
import type { Pair, Pairing } from './baseline/pairing.ts';
import { loadCurrentSpecs, uncheckedWarning } from './current-specs.ts';
import type { GateEnvironment } from './environment.ts';
import { notCheckedWarning } from './inherited-flaws.ts';
import { judgePair } from './judge-pair.ts';
import { explainSkipped } from './specs/detect/explain-skipped.ts';
import type { FoundSpecs } from './specs/find-specs.ts';
import { withRepository } from './with-repository.ts';

export interface GatedSpec extends JudgedSpec {
  readonly pair: Pair;
}

export interface Judged {
  readonly specs: readonly GatedSpec[];
  readonly pairing: Pairing;
  /** What detection found and left out. */
  readonly skipped: readonly SkippedSpec[];
  readonly warnings: readonly string[];
}

/** Compares the specs of the work tree with their baseline. Writes nothing. */
export async function judgeSpecs(
  settings: Settings,
  environment: GateEnvironment,
): Promise<Judged & { tree: FileTree }> {
  const judged = await withRepository(settings, environment, (repository) =>
    judgeIn(repository, settings, environment),
  );
  return { ...judged, tree: workTree(settings.root) };
}

export async function judgeIn(
  repository: Repository,
  settings: Settings,
  environment: GateEnvironment,
): Promise<Judged> {
  const file = baselineFileOf(settings);
  if (file === '' || (file === undefined && settings.updateBaseline)) {
    const cause = file === '' ? 'the baseline names no file' : 'only a file can be updated';
    throw new GateError(`${cause}. Set \`baseline\` to \`file:<path>\`.`);
  }
  const { specs: current, found } = await loadCurrentSpecs(repository, settings, environment, () =>
    lostSinceBaseline(repository, settings, environment.event),
  );
  const paired =
    file === undefined
      ? await pairWithRevision(repository, { specs: current, found }, settings, environment)
      : await pairWithFile(repository.workTree, current, settings, file);

  const { pairing, flawed } = withoutFlawedCandidates(paired);
  const checked = new Set(pairing.pairs.map(({ source }) => source.spec));
  const skipped = [...found.skipped, ...flawed].filter(({ spec }) => !checked.has(spec));
  const unchecked = [...explainSkipped(skipped), ...unmatchedNotice(found, pairing)];
  const specs: GatedSpec[] = [];
  for (const pair of pairing.pairs) {
    const isDetected = found.detected && found.sources.includes(pair.source);
    const judged = await judgePair(pair.old?.contract, pair.contract, {
      baseline: pair.old?.name ?? null,
      policy: settings.policy,
      baselineDate: pair.old?.date,
      baselineNotes: pair.old?.notes ?? [],
      today: environment.today,
      notices: [
        ...(isDetected ? [`No \`spec\` is set, so ${code(pair.source.spec)} was chosen.`] : []),
        ...(specs.length === 0 ? unchecked : []),
        ...pair.notices,
      ],
    });
    specs.push({ ...judged, pair });
  }
  const warnings = [
    ...settings.warnings,
    ...found.errors.map(uncheckedWarning),
    ...specs.flatMap(({ current, result }) => [...current.warnings, ...notCheckedWarning(result)]),
    ...pairing.warnings,
  ];
  return { specs, pairing, skipped, warnings };
}

/** A new file that only its content showed to be a spec does not stop the others by its flaws. */
function withoutFlawedCandidates(all: Pairing): { pairing: Pairing; flawed: SkippedSpec[] } {
  const flawed = all.pairs.filter(
    ({ source, old, contract }) => source.isOptional && !old && contract.flaws.length > 0,
  );
  if (flawed.length === all.pairs.length) return { pairing: all, flawed: [] };
  const warnings = flawed.flatMap(({ contract }) =>
    contract.flaws.slice(0, 1).map((flaw) => uncheckedWarning({ message: describeFlaw(flaw) })),
  );
  return {
    pairing: {
      pairs: all.pairs.filter((pair) => !flawed.includes(pair)),
      warnings: [...all.warnings, ...warnings],
    },
    flawed: flawed.map(({ source }) => ({ spec: source.spec, reason: 'unreadable' })),
  };
}

function unmatchedNotice({ passedOver }: FoundSpecs, { pairs }: Pairing): Prose[] {
  const read = new Set(pairs.flatMap(({ contract }) => contract.files));
  // What a glob matches in the folders below a spec is taken for its parts and examples.
  const homes = pairs.map(({ source }) => posix.dirname(source.spec));
  const isBelow = (path: string): boolean =>
    homes.some((home) => /^(?!\.\.\/).*\//s.test(posix.relative(home, path)));
  const unchecked = passedOver.filter((path) => !read.has(path) && !isBelow(path));
  if (unchecked.length === 0) return [];
  const names = listed(unchecked, 3, (path) => code(path));
  return [`Matched, but not checked, as there is no \`openapi\` or \`swagger\` key: ${names}.`];
}
