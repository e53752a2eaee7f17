import type { Settings } from '../config/settings.ts';
import { GateError } from '../errors/gate-error.ts';
import { resultOf } from '../result/result-of.ts';
import type { Result } from '../result/result.ts';
import { openArgument, type OpenedArgument } from '../source/open-argument.ts';
import type { GateEnvironment } from './environment.ts';
import { notCheckedWarning } from './inherited-flaws.ts';
import { judgePair } from './judge-pair.ts';
import { loadAtRevision, type Loaded } from './load-at-revision.ts';
import { loadContract, type LoadOptions } from './load-contract.ts';
import { sourceOf } from './specs/source-of.ts';

export interface DiffSides {
  /** Each a path or `<git-ref>:<path>`, as typed in `cwd`. */
  readonly old: string;
  readonly new: string;
  readonly cwd: string;
}

/** Compares two specs. It writes nothing, and for plain paths starts no other program. */
export async function diffSpecs(
  sides: DiffSides,
  settings: Settings,
  environment: GateEnvironment,
): Promise<Result> {
  const opened: OpenedArgument[] = [];
  const open = async (text: string): Promise<OpenedArgument> => {
    if (text === '') throw new GateError('the name of a spec is empty. Give a path.');
    const path = text === '-' ? '/dev/stdin' : text;
    const side = await openArgument(path, { ...environment, cwd: sides.cwd });
    opened.push(side);
    return side;
  };
  try {
    if (sides.old === '-' && sides.new === '-') {
      throw new GateError('only one side can come from standard input. Name a file.');
    }
    const [before, after] = [await open(sides.old), await open(sides.new)];
    return await compareSides(before, after, settings, environment);
  } finally {
    await Promise.all(opened.map((side) => side.close()));
  }
}

async function compareSides(
  before: OpenedArgument,
  after: OpenedArgument,
  settings: Settings,
  environment: GateEnvironment,
): Promise<Result> {
  const current = await loadSide(after, {});
  const old = await loadSide(before, { baseline: true, current: current.contract });
  const { revision } = before;
  const released =
    revision && (await (await import('./baseline/notes-at.ts')).notesAt(revision, settings));
  const judged = await judgePair(old.contract, current.contract, {
    baseline: revision ? `${revision.name}:${before.file}` : before.file,
    policy: settings.policy,
    baselineNotes: released?.notes ?? [],
    today: environment.today,
  });

  const warnings = [
    ...settings.warnings,
    ...current.warnings,
    ...notCheckedWarning(judged.result),
    ...old.warnings,
    ...(released?.warnings ?? []),
  ];
  const { registry, pacts, documents } = settings.consumers;
  const wantsImpact = (registry ?? pacts ?? documents ?? settings.pactBroker) !== undefined;
  const wantsHistory = settings.deprecatedSince && revision !== undefined;
  if (wantsImpact || wantsHistory) {
    const { addDiffContext } = await import('./diff-context.ts');
    warnings.push(...(await addDiffContext(judged, settings, environment, wantsHistory)));
  }
  const result = resultOf([judged.result]);
  return warnings.length > 0 ? { ...result, warnings: [...new Set(warnings)] } : result;
}

function loadSide({ tree, file, revision }: OpenedArgument, options: LoadOptions): Promise<Loaded> {
  const loading = sourceOf(tree, file).then(({ source, bytes }) =>
    loadContract(tree, source, { ...options, bytes }),
  );
  return loadAtRevision(revision?.name, loading);
}
