import { defaultPackageName, packageNames } from '../../src/release/sdk/package-names.ts';
import { packageVersion, versionFor } from '../../src/release/sdk/package-version.ts';
import { sdkRequest } from '../../src/release/sdk/sdk-request.ts';

const LANGUAGES = ['typescript', 'python', 'go', 'php'];

test.each([
  ['Orders', 'orders-client'],
  ['Café API (v2)', 'cafe-api-v2-client'],
  ['--help; $(x)', 'help-x-client'],
  ['注文', 'api-client'],
  [undefined, 'api-client'],
])('the title %j names the package %s', (title, name) => {
  expect(defaultPackageName(title)).toBe(name);
});

test.each([
  [
    'orders-client',
    'orders-client',
    'orders-client orders_client',
    'orders-client ordersclient',
    'orders-client/orders-client OrdersClient',
  ],
  [
    '@acme/orders',
    '@acme/orders',
    'acme-orders acme_orders',
    'acme/orders orders',
    'acme/orders Acme\\Orders',
  ],
  [
    'example.com/acme/Orders/v2',
    '@acme/orders',
    'acme-Orders acme_orders',
    'example.com/acme/Orders/v2 orders',
    'acme/orders Acme\\Orders',
  ],
  ['3d', '3d', '3d api_3d', '3d api3d', '3d/3d Api3d'],
  ['import', 'import', 'import api_import', 'import apiimport', 'import/import Import'],
])('%s takes the form that each language allows', (name, ...expected) => {
  const forms = LANGUAGES.map((language) => Object.values(packageNames(language, name)));
  expect([forms[0][0], ...forms.slice(1).map((form) => form.join(' '))]).toEqual(expected);
});

test.each([
  '--output=x',
  '-x',
  'a b',
  'a,b=c',
  '../x',
  'a//b',
  'a\n',
  'a"',
  '',
  '@',
  'x'.repeat(201),
])('the package name %j is refused', (name) =>
  expect(() => packageNames('go', name)).toThrow(/package name cannot be/),
);

test.each([
  [{ configured: 'v3.1', tag: 'v2.0.0', spec: '1.0.0' }, '3.1.0'],
  [{ tag: 'orders2-v2.0.0-rc.1+5', spec: '1.0.0' }, '2.0.0-rc.1'],
  [{ tag: '@acme/orders@10.2.3', spec: '1.0.0' }, '10.2.3'],
  [{ tag: 'api-2024-06-01', spec: '1.0.0' }, '2024.6.1'],
  [{ tag: 'v1', spec: '1.4.0' }, '1.4.0'],
  [{ tag: 'nightly', spec: '68' }, '68.0.0'],
  [{ spec: '2025-03-31.basil' }, '2025.3.31-basil'],
  [{ spec: 'latest' }, undefined],
])('%j gives the version %s', (sources, version) => {
  expect(packageVersion(sources)).toBe(version);
});

test.each(['--help', '1.0.0,a=b', '1.0.0\n', 'latest', ''])(
  'the version %j is refused',
  (configured) => {
    expect(() => packageVersion({ configured })).toThrow(/version cannot be/);
  },
);

test.each([
  ['1.2.0', '1.2.0', '1.2.0'],
  ['1.2.0-rc.1', '1.2.0rc1', '1.2.0-rc1'],
  ['1.2.0-beta', '1.2.0b0', '1.2.0-beta'],
  ['1.2.0-SNAPSHOT', '1.2.0.dev0', '1.2.0-dev'],
])('%s is %s for pip and %s for Composer', (version, python, php) => {
  expect(LANGUAGES.map((language) => versionFor(language, version))).toEqual([
    version,
    python,
    version,
    php,
  ]);
});

test('a published Go module is named after its place, unless its path is given', () => {
  const publish = { repo: 'acme/sdks', path: 'orders/' };
  const module = (packageName) =>
    sdkRequest('go', { publish, packageName }, { title: 'Orders', version: '1.0.0' }).packageName;
  expect([undefined, 'orders', '@acme/orders', { go: 'example.com/orders' }].map(module)).toEqual([
    ...Array(3).fill('github.com/acme/sdks/orders/go'),
    'example.com/orders',
  ]);
});
