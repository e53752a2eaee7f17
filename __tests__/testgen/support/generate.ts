import { loadOpenApi } from '../../../src/openapi/load-openapi.ts';
import { generateTests } from '../../../src/testgen/generate-tests.ts';
import { memoryTree } from '../../support/memory-tree.ts';

export const OK = { 200: { description: 'Fine.' } };

export const json = (schema, more = {}) => ({
  content: { 'application/json': { schema, ...more } },
});

export function openApi(paths, more = {}) {
  return { openapi: '3.1.0', info: { title: 'Test', version: '1.0.0' }, paths, ...more };
}

/** A spec with the one operation `op`. */
export function oneOperation(operation, { verb = 'post', path = '/things', ...more } = {}) {
  return openApi({ [path]: { [verb]: { operationId: 'op', responses: OK, ...operation } } }, more);
}

/** The generated `text`, and the `titles` of its tests, for a spec given as an object or as text. */
export async function generate(spec, options = {}) {
  const contract = await loadOpenApi(memoryTree({ 'openapi.yaml': spec }), 'openapi.yaml');
  const suite = await generateTests(contract, {
    file: 'contract.test.ts',
    framework: 'jest',
    ...options,
  });
  const titles = suite.operations.flatMap((operation) => operation.titles);
  return { ...suite, titles, text: Buffer.from(suite.content).toString() };
}

/** A new file's text with these hooks, given as source text, in its hand-written part. */
export function withHooks(text, hooks) {
  return text.replace(/^defineHooks\(\{\n[^]*?^\}\);$/m, () => `defineHooks(${hooks});`);
}
