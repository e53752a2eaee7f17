// Runs each spec's generated suite under vitest against Prism, a mock that validates requests.
// Prism should accept each happy path, and refuse each request that has a part left out.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runFramework, withProject } from '../../__tests__/testgen/support/project.ts';
import { generateSuite } from './generate-suite.ts';
import { specsToCheck } from './specs.ts';
import { withPrism } from './with-prism.ts';

const LEAST_SHARE = 0.95;

// Prism's own answers need not fit the spec, so it is its status that counts, not the test's outcome.
const RECORDER = `
import { appendFileSync } from 'node:fs';
defineHooks({
  async fetch(url, init) {
    const response = await fetch(url, init);
    const title = expect.getState().currentTestName.split(' > ').at(-1);
    const why = response.headers.get('sl-violations') ?? (await response.clone().text());
    appendFileSync('answers.jsonl', JSON.stringify({ title, status: response.status, why }) + '\\n');
    return response;
  },
});
`;

const rows = [];
for (const { name, path } of specsToCheck(['twilio', 'adyen'])) {
  const project = {
    files: { 'package.json': { type: 'module' } },
    packages: ['vitest', 'ajv', 'ajv-formats'],
  };
  await withProject(project, async (folder: string) => {
    const { text } = await generateSuite(path, folder, 'vitest');
    writeFileSync(join(folder, 'contract.test.ts'), RECORDER + text);
    const secrets = (text.match(/CONTRACT_CREDENTIALS_\w+/g) ?? []).map((variable) => [
      variable,
      'user:secret',
    ]);
    const { tests } = await withPrism(path, (url) =>
      runFramework('vitest', folder, {
        env: { CONTRACT_BASE_URL: url, ...Object.fromEntries(secrets) },
      }),
    );
    const lines = readFileSync(join(folder, 'answers.jsonl'), 'utf8').trim().split('\n');
    const answers = new Map(
      lines.map((line) => JSON.parse(line)).map((answer) => [answer.title, answer]),
    );
    const tally = (kind: RegExp, isRight: (status: number) => boolean): [number, number] => {
      const sent = tests.filter((test) => test.status !== 'skipped' && kind.test(test.title));
      const wrong = sent.filter(({ title }) => !isRight(answers.get(title)?.status));
      for (const { title, message } of wrong) {
        const { status = 'no answer', why = message } = answers.get(title) ?? {};
        console.log(
          `${name}: ${title}\n    ${status} ${why.replace(/.*"validation":/, '').slice(0, 300)}`,
        );
      }
      return [sent.length - wrong.length, sent.length];
    };
    const [accepted, happy] = tally(/: responds [23]/, (status) => status < 400);
    const [refused, incomplete] = tally(
      /: responds 4.* without /,
      (status) => status >= 400 && status < 500,
    );
    rows.push({
      spec: name,
      'happy paths': happy,
      accepted,
      'with a part left out': incomplete,
      refused,
    });
    if (!(accepted / happy >= LEAST_SHARE && refused / incomplete >= LEAST_SHARE)) {
      console.error(`FAILED: Prism agrees with too few of the requests of ${name}`);
      process.exitCode = 1;
    }
  });
}
console.table(rows);
