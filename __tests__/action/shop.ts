import { startFakeGithub } from '../support/fake-github/server.ts';
import { runAction } from '../support/run-action.ts';
import { pullRequestEvent } from '../support/workflow-events.ts';

export const SPEC = 'api/openapi.yaml';
export const TESTS = 'api/contract.test.ts';

export const RELEASED = `openapi: 3.0.3
info:
  title: Shop
  version: 1.0.0
paths:
  /orders:
    post:
      operationId: createOrder
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [sku]
              properties:
                sku:
                  type: string
                note:
                  type: string
                  maxLength: 500
      responses:
        '201':
          description: Created.
          content:
            application/json:
              schema:
                type: object
                properties:
                  id:
                    type: string
                  total:
                    type: number
`;

export const tighten = (spec) => spec.replace('maxLength: 500', 'maxLength: 80');
export const widen = (spec) => spec.replace('maxLength: 500', 'maxLength: 900');
export const dropTotal = (spec) => spec.replace(/ +total:\n +type: number\n/, '');
export const addNote = (spec) =>
  spec.replace('      requestBody:', '      x-migration: Keep notes short.\n$&');
export const addHealth = (spec) =>
  spec.replace(
    'paths:\n',
    `$&  /health:
    get:
      operationId: getHealth
      responses:
        '204':
          description: Up.
`,
  );

/**
 * A test with a GitHub of its own, on which acme/shop has released `files` as v1.0.0 (`tag: false`:
 * not yet). `run` sets `tests: off` unless its inputs say otherwise.
 */
export function scenario(
  name,
  body,
  { files = { [SPEC]: RELEASED }, tag = 'v1.0.0', ...rest } = {},
) {
  test(name, async () => {
    const github = await startFakeGithub();
    const repo = github.addRepository('acme/shop', rest);
    repo.commit('main', files);
    if (tag) repo.tag(tag);
    const propose = (change, { base = 'main', fork = false } = {}) => {
      repo.commit('topic', typeof change === 'string' ? { [SPEC]: change } : change, {
        from: base,
      });
      return repo.openPull({ head: 'topic', base, fork });
    };
    const push = (spec) => repo.commit('topic', { [SPEC]: spec });
    const run = (target, inputs = {}, options = {}) =>
      runAction(github, target.payload ? target : pullRequestEvent(repo, target), {
        inputs: { tests: 'off', ...inputs },
        ...options,
      });
    const statuses = (ref = 'topic') =>
      Object.fromEntries(repo.statusesOf(repo.resolve(ref)).map((it) => [it.context, it.state]));
    try {
      await body({ github, repo, propose, push, run, statuses });
    } finally {
      await github.close();
    }
  });
}

export const READ_ONLY = {
  permissions: { contents: 'read', 'pull-requests': 'read', statuses: 'read' },
};

export const messages = (annotations) => annotations.map(({ message }) => message);
export const bodies = (comments) => comments.map(({ body }) => body);
export const containing = (...parts) => parts.map((part) => expect.stringContaining(part));
