import { GateError } from '../errors/gate-error.ts';
import type { Options } from './options.ts';
import { parseChoice } from './parse-choice.ts';
import { FAIL_ON, SDK_LANGUAGES, TEST_FRAMEWORKS, TEST_MODES } from './settings.ts';

/** For callers of the API whom no compiler has checked: a wrong word must not become a default. */
export function checkOptions({ spec, pacts, sdk, failOn, tests, testFramework }: Options): void {
  const lists = { spec, pacts, sdk: typeof sdk === 'boolean' ? undefined : sdk };
  for (const [name, list] of Object.entries(lists)) {
    if (list === undefined || Array.isArray(list)) continue;
    throw new GateError(`${name} must be a list. Put the value in brackets.`);
  }
  for (const language of lists.sdk ?? []) parseChoice('sdk', language, SDK_LANGUAGES);
  if (failOn !== undefined) parseChoice('failOn', failOn, FAIL_ON);
  if (tests !== undefined) parseChoice('tests', tests, TEST_MODES);
  if (testFramework !== undefined) parseChoice('testFramework', testFramework, TEST_FRAMEWORKS);
}
