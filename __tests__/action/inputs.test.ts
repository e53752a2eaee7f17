import { resolve } from 'node:path';
import { readOptions } from '../../src/action/inputs.ts';
import { identifyUse } from '../../src/action/use.ts';

const envOf = (inputs) =>
  Object.fromEntries(
    Object.entries(inputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value]),
  );

test('empty inputs leave every choice to the config', () => {
  const env = { GITHUB_WORKSPACE: '/repo', ...envOf({ spec: ' \n', comment: '', sdk: '' }) };
  expect(readOptions(env)).toEqual({ cwd: resolve('/repo'), pactBroker: {} });
});

test('each input reaches its option', () => {
  const env = envOf({
    spec: 'a b.yaml\r\n!old/**\n',
    baseline: 'file:old.yaml',
    'tag-pattern': 'orders-v*',
    'fail-on': 'needs-revision',
    tests: 'check',
    comment: 'False',
    'review-comments': 'TRUE',
    config: 'gate.yml',
    'report-path': 'out/report.md',
    'working-directory': 'orders',
    'status-context': 'orders',
    'pact-broker-url': 'http://127.0.0.1/broker',
    'pact-broker-token': 'token',
    'pact-broker-username': 'user',
    'pact-broker-password': 'password',
    'pact-provider': 'Orders',
    sdk: 'typescript, go\nPHP go',
    sign: 'true',
  });
  expect(readOptions({ GITHUB_WORKSPACE: '/repo', ...env })).toEqual({
    cwd: resolve('/repo/orders'),
    spec: ['a b.yaml', '!old/**'],
    baseline: 'file:old.yaml',
    tagPattern: 'orders-v*',
    failOn: 'needs-revision',
    tests: 'check',
    comment: false,
    reviewComments: true,
    config: 'gate.yml',
    reportPath: 'out/report.md',
    statusContext: 'orders',
    pactBroker: {
      url: 'http://127.0.0.1/broker',
      token: 'token',
      username: 'user',
      password: 'password',
    },
    pactProvider: 'Orders',
    sdk: ['typescript', 'go', 'php'],
    sign: true,
  });
});

test.each([
  [{ sign: 'yes' }, 'The input sign cannot be "yes". Use one of: true, false.'],
  [{ tests: 'false' }, 'The input tests cannot be "false". Use one of: commit, check, write, off.'],
  [{ sdk: 'go, pyton' }, /^A language of the input sdk cannot be "pyton".*Did you mean "python"/],
])('%j is refused', (inputs, message) => {
  expect(() => readOptions(envOf(inputs))).toThrow(message);
});

test('a use is known by what it checks, not by how it reports', () => {
  const key = (inputs) => identifyUse(envOf(inputs)).key;
  expect(key({ 'working-directory': './', 'fail-on': 'never', tests: 'off' })).toBe(key({}));
  expect(key({ 'working-directory': './orders/' })).toBe(key({ 'working-directory': 'orders' }));
  const others = [{}, { spec: 'a' }, { baseline: 'a' }, { 'working-directory': 'a' }];
  expect(new Set(others.map(key)).size).toBe(4);
});
