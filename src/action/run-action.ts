import { setOutput } from '@actions/core';
import { loadSettings } from '../config/load-settings.ts';
import type { Settings } from '../config/settings.ts';
import type { GateEnvironment, Variables } from '../gate/environment.ts';
import { failedOutcome } from '../gate/failed-outcome.ts';
import type { GateOutcome } from '../gate/outcome.ts';
import { parseToday } from '../gate/parse-today.ts';
import { runGate } from '../gate/run-gate.ts';
import { headline } from '../report/headline.ts';
import { renderText } from '../report/text.ts';
import { annotate } from './annotate.ts';
import { input, readOptions, readToken } from './inputs.ts';
import { setOutputs } from './outputs.ts';
import { proxyFetch } from './proxy-fetch.ts';
import { publishSdksStep } from './publish-sdks.ts';
import { publish } from './publish.ts';
import { secretsIn, withoutInputs } from './secrets.ts';
import type { StepLog } from './step-log.ts';
import { writeSummary } from './summary.ts';
import { readWorkflow, type Workflow } from './workflow.ts';

/** What a run that stopped early did not reach is undefined. */
interface GateRun {
  workflow?: Workflow;
  environment?: GateEnvironment;
  settings?: Settings;
  outcome: GateOutcome;
}

/** Runs the gate and tells GitHub the result. Gives whether the step passes. */
export async function runAction(env: Variables, log: StepLog): Promise<boolean> {
  const { workflow, environment, settings, outcome } = await gate(env, log);
  if (outcome.result.specs.length > 0) log.group('Contract report', renderText(outcome.result));
  log.info(headline(outcome.result));
  annotate(outcome, log);

  const published =
    workflow &&
    environment &&
    (await publish({ env, workflow, environment, settings, outcome, log }));
  if (env.GITHUB_STEP_SUMMARY) {
    writeSummary(env.GITHUB_STEP_SUMMARY, outcome, published?.notes ?? [], log);
  }
  setOutputs(outcome, published?.commit);

  if (settings && environment) {
    const { commitToken, token } = environment.github ?? {};
    const sdkToken = input(env, 'sdk-token') ?? commitToken ?? token;
    const url = await publishSdksStep({ settings, environment, outcome, token: sdkToken });
    setOutput('sdk-pull-request', url ?? '');
  }
  return outcome.exitCode === 0;
}

async function gate(env: Variables, log: StepLog): Promise<GateRun> {
  const run: Omit<GateRun, 'outcome'> = {};
  try {
    run.workflow = readWorkflow(env);
    run.environment = environmentOf(env, run.workflow, log);
    for (const name of ['commit-token', 'sdk-token']) readToken(env, name);
    run.settings = await loadSettings(readOptions(env), env);
    return { ...run, outcome: await runGate(run.settings, run.environment) };
  } catch (error) {
    return { ...run, outcome: await failedOutcome(error) };
  }
}

function environmentOf(env: Variables, workflow: Workflow, log: StepLog): GateEnvironment {
  const { serverUrl, apiUrl, repository, event } = workflow;
  const [token, commitToken] = [readToken(env, 'github-token'), input(env, 'commit-token')];
  return {
    today: parseToday(undefined),
    env: withoutInputs(env),
    secrets: secretsIn(env),
    fetch: proxyFetch(),
    log: (message) => log.info(message),
    event,
    github: { serverUrl, apiUrl, repository, token, commitToken },
  };
}
