import { checkVersion } from '../../src/policy/version-check.ts';

test.each([
  ['1.4.2', '2.0.0', 'major', '2.0.0', false],
  ['1.4.2', '1.5.0', 'major', '2.0.0', true],
  ['1.4.2', '3.1.0', 'major', '2.0.0', false],
  ['1.4.2', '2.0.0-rc.1', 'major', '2.0.0', false],
  ['1.4.2', '1.4.3', 'minor', '1.5.0', true],
  ['1.9.0', '1.10.0', 'minor', '1.10.0', false],
  ['1.4.2', '1.4.2', 'patch', '1.4.3', true],
  ['1.4.2', '1.4.2+build.7', 'patch', '1.4.3', true],
  ['1.4.2', '1.4.2', 'none', '1.4.2', false],
  ['2.0.0', '1.9.0', 'minor', '2.1.0', true],
  ['v1.4.2', 'v1.4.2', 'major', 'v2.0.0', true],
  ['0.3.1', '0.4.0', 'major', '0.4.0', false],
  ['0.3.1', '0.3.2', 'major', '0.4.0', true],
  ['0.3.1', '0.3.2', 'minor', '0.3.2', false],
  ['0.0.3', '0.0.4', 'major', '0.0.4', false],
  ['2.0.0-beta.1', '2.0.0-beta.2', 'major', '2.0.0', false],
  ['2.0.0-beta.1', '2.0.0-beta.1', 'major', '2.0.0', true],
  ['2022-11-15', '2022-11-15', 'major', null, false],
  ['2024.10.1', '2024.10.2', 'major', null, false],
  ['1.47', '1.52', 'major', null, false],
  ['1.0.0', 'next', 'major', null, false],
])('%s to %s with a %s change proposes %s', (old, current, bump, proposed, shortfall) => {
  expect(checkVersion(old, current, bump)).toEqual({ old, new: current, proposed, shortfall });
});

test('a spec with no version is skipped', () => {
  expect(checkVersion(undefined, undefined, 'major')).toEqual({
    old: null,
    new: null,
    proposed: null,
    shortfall: false,
  });
});
