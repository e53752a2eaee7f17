import { key, literal, quote, statusLiteral } from './literal.ts';
import { REQUESTS } from './runtime/requests.ts';
import { RESPONSES } from './runtime/responses.ts';
import { TESTS } from './runtime/tests.ts';
import { TYPES } from './runtime/types.ts';
import type { Suite } from './suite.ts';

const DEFINE_HOOKS = `\
/** Tells the generated tests about your provider. Call it above the generated part. */
export function defineHooks(hooks: ContractGate.Hooks): void {
  if (contractGateHooks === null) throw new Error('Call defineHooks above the generated part.');
  contractGateHooks = { ...contractGateHooks, ...hooks };
}
`;

const RUNTIME = `\
function contractGateRuntime(spec: ContractGate.Spec) {
${TESTS}
${REQUESTS}
${RESPONSES}
  return { enabled, operation, call };
}
`;

const NO_OPERATIONS = `\
describe('contract', () => {
  it.skip('the spec has no operations', () => {});
});
`;

/**
 * The generated part: the tests first, then the data and code that they rest on, which are hoisted.
 * Every release must keep to these top-level names, since the hand-written part shares the scope:
 * the framework's `describe`, `expect` and `it`, `defineHooks`, and `contractGate*` in either case.
 */
export function renderSuite(suite: Suite, groups: readonly string[], imports: string): string {
  const statements = [
    ...(imports ? [imports] : []),
    'var contractGateHooks: ContractGate.Hooks | null | undefined;\n',
    'const contractGate = contractGateRuntime(contractGateSpec());\n',
    ...(groups.length > 0 ? groups : [NO_OPERATIONS]),
    renderSpec(suite),
    renderNamespace(suite),
    DEFINE_HOOKS,
    RUNTIME,
  ];
  // Formatting on save, while someone edits the hooks, must not make the generated part stale.
  const kept = statements.map((statement) => `// prettier-ignore\n${statement}`);
  return `/* eslint-disable */\n\n${kept.join('\n')}\n/* eslint-enable */\n`;
}

/** The environment variable that holds a scheme's secret: `bearerAuth` gives `..._BEARER_AUTH`. */
export function credentialVariable(scheme: string): string {
  const words = scheme.replace(/([a-z\d])([A-Z])/g, '$1_$2').replace(/[^A-Za-z\d]+/g, '_');
  return `CONTRACT_CREDENTIALS_${words.toUpperCase()}`;
}

function sorted<T>(entries: Iterable<readonly [string, T]>): (readonly [string, T])[] {
  return [...entries].sort(([a], [b]) => (a < b ? -1 : 1));
}

function renderSpec({ schemes, responses = new Map(), schemas }: Suite): string {
  const withVariables = sorted(schemes).map(([name, scheme]) => [
    name,
    { ...scheme, env: credentialVariable(name) },
  ]);
  const spec = {
    schemes: Object.fromEntries(withVariables) as unknown,
    responses: Object.fromEntries(sorted(responses)),
    schemas: Object.fromEntries(sorted(schemas)),
  };
  return `function contractGateSpec(): ContractGate.Spec {\n  return ${literal(spec, '  ', Infinity)};\n}\n`;
}

function renderNamespace({ groups, schemes, pathParameters = [] }: Suite): string {
  const statuses = groups.map(({ name, definition }) => {
    const all = new Set(
      [definition?.success ?? [], Object.keys(definition?.responses ?? {})].flat(),
    );
    return [name, [...all].map(statusLiteral).join(' | ') || 'never'] as const;
  });
  const interfaces = [
    renderInterface('Statuses', statuses),
    renderInterface(
      'Schemes',
      [...schemes.keys()].map((name) => [name, 'string']),
    ),
    renderInterface(
      'PathParameters',
      pathParameters.map((name) => [name, 'Value']),
    ),
  ];
  return `declare namespace ContractGate {\n${interfaces.join('\n')}\n${TYPES}}\n`;
}

function renderInterface(name: string, members: readonly (readonly [string, string])[]): string {
  const lines = sorted(members).map(
    ([member, type]) => `    ${/^\d/.test(member) ? quote(member) : key(member)}: ${type};\n`,
  );
  return `  interface ${name} {${lines.length > 0 ? `\n${lines.join('')}  ` : ''}}\n`;
}
