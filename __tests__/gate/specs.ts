import { withLoopbackGithub, cleanEnvironment } from '../support/run-cli.ts';
import { loadSettings } from '../../src/config/load-settings.ts';
import { runGate } from '../../src/gate/run-gate.ts';

/** An API with one operation, whose `note` is limited to `limit` characters at line 22. */
export function orders({ limit = 500, title = 'Orders', operation = '', more = '' } = {}) {
  const name = title.toLowerCase();
  return `openapi: 3.1.0
info:
  title: ${title}
  version: 1.0.0
paths:
  /${name}:
    post:
      operationId: create${title}
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/${title}'
      responses: { '201': { description: Created } }
      ${operation}
components:
  schemas:
    ${title}:
      type: object
      properties:
        ${name}Reference: { type: string }
        note: { type: string, maxLength: ${limit} }
${more}`;
}

/** Runs the gate in this process, with no tests and no report files unless `options` asks. */
export function gateIn(cwd, options = {}, event = undefined) {
  return withLoopbackGithub(async (url) => {
    const env = cleanEnvironment(url);
    const settings = await loadSettings({ cwd, tests: 'off', reportPath: false, ...options }, env);
    return runGate(settings, { today: '2030-01-01', env, event });
  });
}

/** Each spec as "path, baseline, verdict", or else the errors. */
export function gist({ result }) {
  if (result.errors) return result.errors.map(({ message }) => message);
  return result.specs.map(({ spec, baseline, verdict }) => `${spec}, ${baseline}, ${verdict}`);
}
