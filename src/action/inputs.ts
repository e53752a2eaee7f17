import { resolve } from 'node:path';
import type { Options } from '../config/options.ts';
import { parseChoice } from '../config/parse-choice.ts';
import { FAIL_ON, SDK_LANGUAGES, TEST_MODES } from '../config/settings.ts';
import { GateError } from '../errors/gate-error.ts';
import type { Variables } from '../gate/environment.ts';

const BOOLEANS = ['true', 'false'] as const;

/** Undefined for an empty input, which leaves the choice to the config. */
export function input(env: Variables, name: string): string | undefined {
  return env[`INPUT_${name.toUpperCase()}`]?.trim() || undefined;
}

export function readOptions(env: Variables): Options {
  const text = (name: string): string | undefined => input(env, name);
  const choice = <T extends string>(name: string, choices: readonly T[]): T | undefined => {
    const value = text(name)?.toLowerCase();
    return value === undefined ? undefined : parseChoice(`The input ${name}`, value, choices);
  };
  const flag = (name: string): boolean | undefined => {
    const value = choice(name, BOOLEANS);
    return value === undefined ? undefined : value === 'true';
  };
  return {
    cwd: resolve(env.GITHUB_WORKSPACE ?? '.', text('working-directory') ?? '.'),
    config: text('config'),
    spec: text('spec')
      ?.split('\n')
      .flatMap((line) => line.trim() || []),
    specCommand: text('spec-command'),
    baseline: text('baseline'),
    tagPattern: text('tag-pattern'),
    failOn: choice('fail-on', FAIL_ON),
    tests: choice('tests', TEST_MODES),
    comment: flag('comment'),
    reviewComments: flag('review-comments'),
    reportPath: text('report-path'),
    statusContext: text('status-context'),
    pactProvider: text('pact-provider'),
    pactBroker: {
      url: text('pact-broker-url'),
      token: text('pact-broker-token'),
      username: text('pact-broker-username'),
      password: text('pact-broker-password'),
    },
    sdk: parseSdk(text('sdk')?.toLowerCase()),
    sign: flag('sign'),
  };
}

export function readToken(env: Variables, name: string): string | undefined {
  const token = input(env, name);
  if (token === undefined || /^[!-~]+$/.test(token)) return token;
  throw new GateError(
    `The input ${name} is not a token: it holds a space, a line break or a character outside ASCII. Check the secret that it comes from.`,
  );
}

function parseSdk(value: string | undefined): Options['sdk'] {
  if (value === undefined) return undefined;
  if (value === 'true' || value === 'false') return value === 'true';
  const names = new Set(value.split(/[\s,]+/).filter((name) => name !== ''));
  return [...names].map((name) => parseChoice('A language of the input sdk', name, SDK_LANGUAGES));
}
