import type { Settings } from '../config/settings.ts';

/** Only the action can commit. Elsewhere the gate leaves the tests alone unless it is told to check or write them. */
export function withoutCommitting(settings: Settings): Settings {
  if (settings.tests.mode !== 'commit') return settings;
  return { ...settings, tests: { ...settings.tests, mode: 'off' } };
}
