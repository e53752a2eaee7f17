import type { Variables } from '../gate/environment.ts';
import { basicCredential } from '../source/git/basic-credential.ts';
import { input } from './inputs.ts';

const GITHUB_TOKENS = ['github-token', 'commit-token', 'sdk-token'];
const OTHER_INPUTS = ['pact-broker-token', 'pact-broker-password'];
const VARIABLES = ['PACT_BROKER_TOKEN', 'PACT_BROKER_PASSWORD', 'GPG_PASSPHRASE'];

/** Every credential that the step was given, in each form in which it is sent. */
export function secretsIn(env: Variables): string[] {
  const tokens = GITHUB_TOKENS.flatMap((name) => input(env, name) ?? []);
  const user = input(env, 'pact-broker-username') ?? env.PACT_BROKER_USERNAME;
  const password = input(env, 'pact-broker-password') ?? env.PACT_BROKER_PASSWORD;
  const secrets = [
    ...tokens,
    ...tokens.map((token) => basicCredential(token)),
    ...OTHER_INPUTS.map((name) => input(env, name)),
    ...VARIABLES.map((name) => env[name]),
    user && password && basicCredential(password, user),
  ];
  return [...new Set(secrets.flatMap((secret) => secret || []))];
}

/** The environment for git, gpg and the SDK generators, which have no use for the inputs' tokens. */
export function withoutInputs(env: Variables): Variables {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !name.startsWith('INPUT_')));
}
