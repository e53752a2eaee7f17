import { Option } from 'commander';
import { parseChoice } from '../config/parse-choice.ts';
import { DEFAULTS, FAIL_ON } from '../config/settings.ts';
import { GateError } from '../errors/gate-error.ts';

/** A flag with a value. An empty one is what an unset shell variable leaves, and is refused. */
export function flag(syntax: string, description: string): Option {
  const option = new Option(syntax, description);
  return option.argParser((value: string) => filled(option, value));
}

export function repeatable(syntax: string, description: string): Option {
  const option = new Option(syntax, `${description} (repeatable)`);
  return option.argParser((value: string, all: string[] = []) => [...all, filled(option, value)]);
}

/** `byDefault` is only for the help: a default here would beat the config. */
export function choice(
  syntax: string,
  description: string,
  choices: readonly string[],
  byDefault?: string,
): Option {
  const suffix = byDefault === undefined ? '' : ` (default: ${byDefault})`;
  const option = new Option(syntax, `${description}: ${choices.join(', ')}${suffix}`);
  return option.argParser((value: string) => parseChoice(option.long ?? syntax, value, choices));
}

export function toggle(syntax: string, description: string): Option {
  return new Option(syntax, description);
}

function filled(option: Option, value: string): string {
  if (value !== '') return value;
  throw new GateError(`${option.long} is empty. Give it a value, or leave it out.`);
}

export function outputFlags(formats: readonly string[]): Option[] {
  return [
    choice('-f, --format <format>', 'the form of the result', formats).default('text', 'text'),
    flag('-o, --output <file>', 'write the result to a file in place of stdout'),
  ];
}

export function configFlag(): Option {
  return flag('--config <file>', `the config (default: the nearest ${DEFAULTS.config})`);
}

export function todayFlag(): Option {
  return flag('--today <date>', 'the day that sunsets are measured from, as YYYY-MM-DD');
}

export function failOnFlag(): Option {
  return choice('--fail-on <verdict>', 'when to exit with 1', FAIL_ON, DEFAULTS.failOn);
}

export function baselineFlags(): Option[] {
  return [
    flag(
      '--baseline <baseline>',
      `latest-tag, base-branch, a git ref, or file:<path> (default: ${DEFAULTS.baseline})`,
    ),
    flag('--tag-pattern <glob>', 'the release tags, such as orders-v*'),
  ];
}

export function consumerFlags(): Option[] {
  return [
    flag('--consumers <file>', 'the registry of consumers, consumers.json'),
    repeatable('--pacts <glob>', 'pact files, or a folder of them'),
    flag('--pact-provider <name>', "the provider's name in pacts (default: info.title)"),
    flag('--pact-broker-url <url>', 'a Pact Broker; credentials come from PACT_BROKER_*'),
  ];
}
