import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import fc from 'fast-check';
import { git } from '../support/fake-github/git.ts';
import { checkout } from '../support/run-action.ts';
import { pullRequestEvent } from '../support/workflow-events.ts';
import { bodies, messages, RELEASED, scenario, tighten } from './shop.ts';

const OUR_COMMANDS = ['add-mask', 'group', 'endgroup', 'error', 'warning', 'notice'];
const PIECES = [
  ...[
    '\n::set-output name=verdict::EVIL',
    '\r  ::error::EVIL',
    '##[error]EVIL',
    '\u0085::add-mask::EVIL',
  ],
  ...[
    '%0A::warning::EVIL',
    '<!-- EVIL',
    '-->',
    '</details>',
    '<img src=EVIL>',
    '@EVIL',
    '[EVIL](x)',
  ],
  ...['`', '``', '\n```\n', '|', '\n# EVIL', '\u202e', '🚫', '\\', ',title=EVIL::'],
];
const texts = fc
  .sample(fc.shuffledSubarray(PIECES, { minLength: 3, maxLength: 6 }), { seed: 7, numRuns: 12 })
  .map((pieces, n) => `${pieces.join('')}${n}`);

function hostileSpec(isNew) {
  const operation = (text, n) => ({
    operationId: text,
    description: isNew ? text : '',
    deprecated: isNew,
    ...(isNew && n % 2 && { 'x-migration': text }),
    parameters: [{ name: text, in: 'query', schema: { enum: isNew ? ['a'] : ['a', text] } }],
    responses: { 204: { description: text } },
  });
  const paths = texts.map((text, n) => [`/${text}`, { get: operation(text, n) }]);
  const info = { title: texts[0], version: texts[isNew ? 1 : 2] };
  return JSON.stringify({ openapi: '3.0.3', info, paths: Object.fromEntries(paths) }, null, 1);
}

function expectOnlyText(result, markdown) {
  const foreign = result.commands.filter(
    ({ name, message, properties }) =>
      !OUR_COMMANDS.includes(name) ||
      message.startsWith('EVIL') ||
      properties.title?.includes('EVIL'),
  );
  expect(foreign).toEqual([]);
  expect(result.log).not.toMatch(/##\[|\u202e|\u0085/);
  for (const text of [result.summary, ...markdown]) {
    expect(text).toContain('EVIL');
    const outsideCode = text
      .replace(/^(`{3,})\w*\n[^]*?\n\1$/gm, '')
      .replace(/(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g, '');
    expect(outsideCode).not.toContain('EVIL');
  }
}

const FILE = 'api/::error::EVIL ##[error]@EVIL `x.json';

scenario(
  "a spec's text stays text",
  async ({ propose, run }) => {
    const pull = propose({ [FILE]: hostileSpec(true) });
    const result = await run(pull, { spec: 'api/*.json', tests: 'commit' });
    expect(result).toMatchObject({
      code: 1,
      stderr: '',
      outputs: { verdict: 'BLOCKED', major: '12' },
    });
    expect(pull.reviewComments.length).toBeGreaterThan(0);
    expectOnlyText(result, bodies([...pull.comments, ...pull.reviewComments]));
  },
  { files: { [FILE]: hostileSpec(false) } },
);

scenario(
  "an error's text stays text, be it a parser's or GitHub's",
  async ({ github, propose, run }) => {
    github.fail(/statuses/, { status: 422, body: { message: PIECES.join('') } });
    const pull = propose(
      RELEASED.replace('type: number', `$ref: ${JSON.stringify(`#/${PIECES.join('')}`)}`),
    );
    const result = await run(pull);
    expect([result.code, result.errors.length, result.warnings.length]).toEqual([1, 1, 1]);
    expectOnlyText(result, bodies(pull.comments));
  },
);

scenario(
  'no credential reaches the log, a comment, an argument list or a file',
  async ({ github, repo, propose, run }) => {
    const [token, commitToken] = [github.addToken(), github.addToken({ login: 'app' })];
    const password = 'broker-password';
    const secrets = [token, commitToken].flatMap((it) => [it, btoa(`x-access-token:${it}`)]);
    secrets.push(password, btoa(`ci:${password}`));
    const brokerCalls = [];
    github.fail(/^GET \/broker/, {
      status: 401,
      body: password,
      before: () => brokerCalls.push(1),
    });
    github.fail(/mutation Commit/, { status: 422, body: { message: `Bad token ${commitToken}` } });

    // This git writes down its arguments, and any file of the run's scratch folder, as it starts.
    const bin = join(github.folder, 'bin');
    const realGit = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim();
    mkdirSync(bin);
    const spy = `#!/bin/sh\n{ echo "$@"; env | grep ^INPUT_; grep -rhsF -e '${secrets.join("' -e '")}' "$TMPDIR"; } >>'${bin}/seen'\nexec '${realGit}' "$@"\n`;
    writeFileSync(join(bin, 'git'), spy, { mode: 0o755 });

    const pull = propose(tighten(RELEASED));
    const event = pullRequestEvent(repo, pull);
    const workspace = checkout(github, repo, event.sha, token);
    git(workspace, ['config', '--remove-section', `http.${github.url}/`]);
    const inputs = {
      tests: 'commit',
      'commit-token': commitToken,
      'pact-broker-url': `${github.url}/broker`,
      'pact-broker-username': 'ci',
      'pact-broker-password': password,
    };
    const env = { PATH: bin + delimiter + process.env.PATH };
    const result = await run(event, inputs, { token, workspace, env });

    expect(result).toMatchObject({ code: 1, outputs: { verdict: 'BLOCKED', baseline: 'v1.0.0' } });
    expect(result.masks.toSorted()).toEqual(secrets.toSorted());
    expect(brokerCalls).not.toEqual([]);
    expect(pull.comments[0].body).toContain('Bad token ***');
    const seen = readFileSync(join(bin, 'seen'), 'utf8');
    expect(seen).toContain('fetch');
    const files = [workspace, result.temp]
      .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
      .filter((entry) => entry.isFile())
      .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8'));
    const everything = [result.log, seen, ...bodies(pull.comments), ...files].join('\n');
    expect(secrets.filter((secret) => everything.includes(secret))).toEqual([]);
  },
);

scenario('a token that is no token is refused without being shown', async ({ propose, run }) => {
  const key = '-----BEGIN KEY-----\nc2VjcmV0\n-----END KEY-----';
  const result = await run(propose(tighten(RELEASED)), { 'commit-token': key });
  expect(messages(result.errors)).toEqual([
    expect.stringMatching(/^The input commit-token is not a token/),
  ]);
  expect(result.log + result.summary).not.toContain('c2VjcmV0');
});
