// Runs the built action on the Twilio pair: the old spec is released, and a pull request brings the new.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { startFakeGithub } from '../../__tests__/support/fake-github/server.ts';
import { runAction } from '../../__tests__/support/run-action.ts';
import { runCli } from '../../__tests__/support/run-cli.ts';
import { pullRequestEvent } from '../../__tests__/support/workflow-events.ts';
import { realPair } from '../corpus/real-pairs.ts';

const SPEC = 'openapi.yaml';
const pair = realPair('twilio');
const github = await startFakeGithub();
try {
  const repo = github.addRepository('acme/twilio');
  repo.commit('main', { [SPEC]: readFileSync(pair.old) });
  repo.tag('v2.2.0');
  repo.commit('topic', { [SPEC]: readFileSync(pair.new) }, { from: 'main' });
  const pull = repo.openPull({ head: 'topic' });

  const run = await runAction(github, pullRequestEvent(repo, pull));
  assert.notEqual(run.outputs.verdict, '', run.log);
  const [result] = JSON.parse(readFileSync(run.outputs['json-path'], 'utf8')).specs;
  const diff = await runCli(['diff', pair.old, pair.new, '--format', 'json']);
  const [expected] = JSON.parse(diff.stdout).specs;
  const sentences = (spec: { findings: { finding: string }[] }): string[] =>
    spec.findings.map(({ finding }) => finding).sort();
  assert.deepEqual(sentences(result), sentences(expected), 'the action agrees with `diff`');
  assert.deepEqual(
    [run.code, run.outputs.verdict, run.outputs.baseline, run.stderr],
    [diff.code, expected.verdict, 'v2.2.0', ''],
  );
  assert.doesNotMatch(run.log, /was not (posted|written)/);
  assert.equal(pull.comments.length, 1);
  assert.ok(
    pull.comments[0].body.includes(expected.verdict) && run.summary.includes(expected.verdict),
  );
  const commit = repo.resolve('topic');
  assert.equal(run.outputs['commit-sha'], commit);
  assert.deepEqual(repo.files(commit), ['contract.test.ts', SPEC]);
  assert.equal(repo.statusesOf(commit).length, 1);

  const counts = (): number[] => [pull.comments.length, pull.reviewComments.length];
  const before = counts();
  const rerun = await runAction(github, pullRequestEvent(repo, pull));
  assert.deepEqual([rerun.code, repo.resolve('topic'), counts()], [run.code, commit, before]);

  const { verdict, major, minor, patch } = run.outputs;
  console.log(`twilio: ${verdict}, ${major} MAJOR, ${minor} MINOR, ${patch} PATCH`);
  console.log(`A comment of ${pull.comments[0].body.length} characters, and ${before[1]} inline`);
  if (process.argv.includes('--print')) console.log(pull.comments[0].body);
} finally {
  await github.close();
}
