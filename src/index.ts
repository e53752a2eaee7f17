import { resolve } from 'node:path';
import type { Options } from './config/options.ts';
import type { Settings } from './config/settings.ts';
import type { GateEnvironment } from './gate/environment.ts';
import type { GateOutcome } from './gate/outcome.ts';
import { type Format, FORMATS } from './report/formats.ts';
import type { GeneratedTests, Result } from './result/result.ts';

export { GateError } from './errors/gate-error.ts';
export type { Witness } from './contract/witness.ts';
export type { Format } from './report/formats.ts';
export type * from './result/result.ts';

export interface CommonOptions extends Pick<Options, 'cwd' | 'config' | 'consumers'> {
  /** In place of `process.env`, for git and for the `PACT_BROKER_*` and `GPG_*` variables. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
}

export interface CompareOptions
  extends
    CommonOptions,
    Pick<Options, 'pacts' | 'pactProvider' | 'pactBroker' | 'deprecatedSince'> {
  /** The day that sunsets are measured from, as YYYY-MM-DD. */
  readonly today?: string | undefined;
}

export interface GateOptions
  extends
    CompareOptions,
    Pick<Options, 'spec' | 'baseline' | 'tagPattern' | 'updateBaseline' | 'failOn' | 'reportPath'>,
    Pick<Options, 'specCommand' | 'sdk' | 'sign'> {
  /** The branch that the change is to be merged into. */
  readonly baseBranch?: string | undefined;
  /** The tag being released, which cannot be its own baseline. */
  readonly currentTag?: string | undefined;
  readonly tests?: 'check' | 'write' | 'off' | undefined;
}

export type GateRun = Pick<
  GateOutcome,
  'result' | 'report' | 'exitCode' | 'failures' | 'reportPath' | 'jsonPath' | 'written'
>;

export interface GenerateTestsOptions
  extends
    CommonOptions,
    Pick<Options, 'spec' | 'testFramework' | 'testFile' | 'scenarios' | 'requireOperationId'> {
  /** False only tells what would change. */
  readonly write?: boolean | undefined;
}

export interface TestGeneration {
  /** One for each spec. */
  readonly suites: readonly GeneratedTests[];
  /** The files whose bytes differed, from the top of the repository. `null` is a deletion. */
  readonly changes: readonly { readonly path: string; readonly content: string | null }[];
  readonly warnings: readonly string[];
}

/** As `contract-gate diff`: each side is a path or `<git-ref>:<path>`. Rejects with a GateError. */
export async function compare(
  old: string,
  current: string,
  options: CompareOptions = {},
): Promise<Result> {
  const { settings, environment } = await prepare(options);
  const { diffSpecs } = await import('./gate/diff-specs.ts');
  const cwd = resolve(settings.root, settings.directory);
  return diffSpecs({ old, new: current, cwd }, settings, environment);
}

/** As `contract-gate check`. It does not reject: a run that cannot finish has exit code 2. */
export async function gate(options: GateOptions = {}): Promise<GateRun> {
  const { failedOutcome } = await import('./gate/failed-outcome.ts');
  const { runGate } = await import('./gate/run-gate.ts');
  const { withoutCommitting } = await import('./gate/without-committing.ts');
  const event = { baseBranch: options.baseBranch, tag: options.currentTag };
  const { result, report, exitCode, failures, reportPath, jsonPath, written } = await prepare(
    options,
  ).then(
    ({ settings, environment }) => runGate(withoutCommitting(settings), { ...environment, event }),
    (error: unknown) => failedOutcome(error),
  );
  return { result, report, exitCode, failures, reportPath, jsonPath, written };
}

/** As `contract-gate tests`. Rejects with a GateError. */
export async function generateTests(options: GenerateTestsOptions = {}): Promise<TestGeneration> {
  const { settings, environment } = await prepare(options);
  const { syncTests } = await import('./gate/sync-tests.ts');
  const { tests, changes, warnings } = await syncTests(
    settings,
    environment,
    options.write ?? true,
  );
  return {
    suites: [...tests.values()],
    changes: changes.map(({ path, content }) => ({
      path,
      content: content ? new TextDecoder().decode(content) : null,
    })),
    warnings,
  };
}

/** A result as the CLI's `--format` gives it. */
export async function render(result: Result, format: Format): Promise<string> {
  const report = await import('./report/render.ts');
  const { parseChoice } = await import('./config/parse-choice.ts');
  const { VERSION } = await import('./gate/version.ts');
  const checked = parseChoice('format', format, FORMATS);
  return report.render(result, checked, { toolVersion: VERSION });
}

async function prepare(
  options: Options & CompareOptions,
): Promise<{ settings: Settings; environment: GateEnvironment }> {
  const { loadSettings } = await import('./config/load-settings.ts');
  const { parseToday } = await import('./gate/parse-today.ts');
  const { checkOptions } = await import('./config/check-options.ts');
  checkOptions(options);
  const { env = process.env } = options;
  const environment = { today: parseToday(options.today), env };
  return { settings: await loadSettings(options, env), environment };
}
