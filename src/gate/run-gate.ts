import type { Settings } from '../config/settings.ts';
import { resultOf } from '../result/result-of.ts';
import type { Result } from '../result/result.ts';
import type { Repository } from '../source/git/repository.ts';
import { baselineFileOf } from './baseline/baseline-file-of.ts';
import { baselineFiles } from './baseline/baseline-files.ts';
import { updateBaseline } from './baseline/update-baseline.ts';
import { compareWithBase } from './compare-with-base.ts';
import { addConsumerImpact } from './consumer-impact.ts';
import { addDeprecatedSince } from './deprecated-since.ts';
import type { GateEnvironment } from './environment.ts';
import { failedOutcome } from './failed-outcome.ts';
import { type Judged, judgeIn } from './judge-specs.ts';
import type { GateOutcome } from './outcome.ts';
import { sdkStep } from './sdk-step.ts';
import { signStep } from './sign-step.ts';
import { testsStep } from './tests-step.ts';
import { treeWithNamedFiles } from './tree-with-named-files.ts';
import { verdictFailure } from './verdict-failure.ts';
import { withRepository } from './with-repository.ts';
import { writeReports } from './write-reports.ts';

interface Run {
  readonly repository: Repository;
  readonly settings: Settings;
  readonly environment: GateEnvironment;
  readonly judged: Judged;
  readonly result: Result;
}

/** The whole gate. It does not throw: a run that cannot finish has errors and no verdict. */
export async function runGate(
  settings: Settings,
  environment: GateEnvironment,
): Promise<GateOutcome> {
  let result: Result | undefined;
  try {
    return await withRepository(settings, environment, async (repository) => {
      const judged = await judgeIn(repository, settings, environment);
      result = resultOf(judged.specs.map((spec) => spec.result));
      if (judged.skipped.length > 0) result.skippedSpecs = [...judged.skipped];
      warn(result, judged.warnings);
      const run = { repository, settings, environment, judged, result };
      await addContext(run);
      return produce(run);
    });
  } catch (error) {
    return failedOutcome(error, settings.reportPath, { soFar: result, env: environment.env });
  }
}

/** What a reviewer asks next. None of it changes the verdict. */
async function addContext(run: Run): Promise<void> {
  const { repository, settings, environment, judged, result } = run;
  const base = await compareWithBase(repository, judged, settings, environment);
  if (base.configChanged !== undefined) result.configChanged = base.configChanged;
  warn(result, base.warnings);

  const impact = addConsumerImpact(judged.specs, {
    tree: treeWithNamedFiles(repository.workTree, settings),
    directory: settings.directory,
    sources: settings.consumers,
    broker: settings.pactBroker,
    fetch: environment.fetch,
    discover: true,
  });
  warn(result, await impact);

  if (!settings.deprecatedSince) return;
  const specs = judged.specs.map((spec) => ({ source: spec.pair.source, result: spec.result }));
  warn(result, await addDeprecatedSince(repository, specs, settings, environment));
}

async function produce(run: Run): Promise<GateOutcome> {
  const { repository, settings, environment, judged, result } = run;
  const { event = {} } = environment;
  const tree = repository.workTree;
  const contracts = judged.specs.map(({ current }) => current);

  const tests = await testsStep(repository, judged.specs, settings, environment);
  warn(result, tests.warnings);

  const wantsSdks = settings.sdk.enabled && result.verdict !== 'BLOCKED';
  const generated = wantsSdks
    ? await sdkStep(settings, environment, tree, judged.pairing.pairs)
    : undefined;
  warn(result, generated?.warnings ?? []);
  if (settings.sdk.enabled && !wantsSdks) environment.log?.('BLOCKED, so no SDK is generated.');

  const isReviewed = (event.headCommit ?? event.baseBranch) !== undefined;
  const released = await baselineFiles(isReviewed ? judged.specs : []);
  const reports = await writeReports(result, settings.reportPath);
  if (settings.sign.enabled) await signStep(settings, environment, tree, contracts, tests.files);
  await refreshBaseline(run);

  const failures = [verdictFailure(result.verdict, settings.failOn) ?? [], tests.failures].flat();
  return {
    result,
    ...reports,
    exitCode: failures.length > 0 ? 1 : 0,
    failures,
    written: tests.written,
    commit: tests.commit,
    sdks: generated?.sdks ?? [],
    baselineFiles: released,
  };
}

/** Last, so that a run that fails can be repeated against the same baseline. */
async function refreshBaseline(run: Run): Promise<void> {
  const { repository, settings, environment, judged, result } = run;
  const path = baselineFileOf(settings);
  if (!settings.updateBaseline || path === undefined) return;
  if (result.verdict !== 'APPROVED') {
    environment.log?.(`${path} is left as it was: the verdict is ${result.verdict}.`);
    return;
  }
  const files = await updateBaseline(repository.workTree, judged.pairing.pairs, settings, path);
  environment.log?.(`Updated ${files.join(', ')}`);
}

function warn(result: Result, warnings: readonly string[]): void {
  if (warnings.length > 0)
    result.warnings = [...new Set([...(result.warnings ?? []), ...warnings])];
}
