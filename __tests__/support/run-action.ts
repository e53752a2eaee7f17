import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { git } from './fake-github/git.ts';
import { ACTION, ROOT } from './product.ts';
import { cleanEnvironment } from './run-cli.ts';
import { readRunnerLog } from './runner-log.ts';

const METADATA = parse(readFileSync(join(ROOT, 'action.yml'), 'utf8'));
const SUMMARY_LIMIT = 1024 * 1024;
let runs = 0;

/** What actions/checkout leaves by default: one detached commit, no tags, and the token. */
export function checkout(github, repo, commit, token) {
  const workspace = mkdtempSync(join(github.folder, 'workspace-'));
  git(workspace, ['init', '--template=', `--object-format=${repo.objectFormat}`]);
  git(workspace, ['fetch', '--no-tags', '--depth=1', `file://${repo.path}`, commit]);
  git(workspace, ['checkout', '--detach', commit]);
  appendFileSync(
    join(workspace, '.git/config'),
    `[remote "origin"]
    url = ${github.url}/${repo.fullName}
    fetch = +refs/heads/*:refs/remotes/origin/*
    [http "${github.url}/"]
    extraheader = AUTHORIZATION: basic ${btoa(`x-access-token:${token}`)}\n`,
  );
  return workspace;
}

/**
 * Runs the action as the runner does, for an event of workflow-events.ts, in a new checkout unless
 * `workspace` is given. `token` is the workflow's; `runId` repeats a run or adds a step to it.
 */
export async function runAction(github, event, options = {}) {
  const { repo, name, ref, sha, payload } = event;
  const { inputs = {}, env = {}, token = github.addToken(), runId = ++runs } = options;
  const { workspace = checkout(github, repo, sha, token), entry = ACTION } = options;
  const temp = mkdtempSync(join(github.folder, 'runner-'));
  const file = (fileName, content) => {
    writeFileSync(join(temp, fileName), content);
    return join(temp, fileName);
  };
  const variables = {
    ...cleanEnvironment(github.url),
    ...inputVariables({ 'github-token': token, ...inputs }),
    TMPDIR: temp,
    RUNNER_TEMP: temp,
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    GITHUB_API_URL: github.apiUrl,
    GITHUB_REPOSITORY: repo.fullName,
    GITHUB_WORKSPACE: workspace,
    GITHUB_WORKFLOW: 'API contract',
    GITHUB_JOB: 'contract-gate',
    GITHUB_ACTION: '__org_contract-gate',
    GITHUB_RUN_ID: String(runId),
    GITHUB_EVENT_NAME: name,
    GITHUB_REF: ref,
    GITHUB_SHA: sha,
    GITHUB_BASE_REF: payload.pull_request?.base.ref ?? '',
    GITHUB_HEAD_REF: payload.pull_request?.head.ref ?? '',
    GITHUB_EVENT_PATH: file('event.json', JSON.stringify(payload)),
    GITHUB_OUTPUT: file('output', ''),
    GITHUB_STEP_SUMMARY: file('summary', ''),
    ...env,
  };
  const child = spawn(process.execPath, [entry], {
    cwd: workspace,
    env: variables,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const streams = { stdout: '', stderr: '' };
  for (const stream of Object.keys(streams)) {
    child[stream].setEncoding('utf8').on('data', (text) => (streams[stream] += text));
  }
  const [code] = await once(child, 'close');
  const summary = readFileSync(join(temp, 'summary'));
  return {
    code,
    ...streams,
    ...readRunnerLog(streams.stdout + streams.stderr),
    outputs: readOutputs(readFileSync(join(temp, 'output'), 'utf8')),
    summary: summary.length > SUMMARY_LIMIT ? '' : summary.toString(),
    workspace,
    temp,
    token,
    runId,
  };
}

/** The runner sets every declared input, to nothing if need be. */
function inputVariables(given) {
  checkDeclared('inputs', given);
  return Object.fromEntries(
    Object.entries(METADATA.inputs).map(([name, input]) => [
      `INPUT_${name.toUpperCase()}`,
      String(given[name] ?? input.default ?? ''),
    ]),
  );
}

function readOutputs(text) {
  const matches = [...text.matchAll(/^(.+?)<<(.+)\n([^]*?)\n\2$/gm)];
  const outputs = Object.fromEntries(matches.map(([, name, , value]) => [name, value]));
  checkDeclared('outputs', outputs);
  return outputs;
}

function checkDeclared(section, values) {
  const unknown = Object.keys(values).find((name) => !Object.hasOwn(METADATA[section], name));
  if (unknown) throw new Error(`action.yml has no ${unknown} among its ${section}`);
}
