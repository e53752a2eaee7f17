import { compareHttp } from '../../src/compare/compare-http.ts';
import { loadOpenApi } from '../../src/openapi/load-openapi.ts';
import { judge } from '../../src/policy/judge.ts';
import { DEFAULT_POLICY } from '../../src/policy/policy.ts';
import { memoryTree } from './memory-tree.ts';

/** The result for two OpenAPI specs, each an object, YAML text, or `{ files }` with openapi.yaml. */
export async function diffInMemory(oldSpec, newSpec, policy = {}) {
  const load = (spec, baseline) =>
    loadOpenApi(memoryTree(spec.files ?? { 'openapi.yaml': spec }), 'openapi.yaml', { baseline });
  const [old, current] = [await load(oldSpec, true), await load(newSpec, false)];
  const { result } = await judge({
    spec: 'openapi.yaml',
    baseline: 'old',
    old,
    new: current,
    comparison: compareHttp(old, current),
    policy: { ...DEFAULT_POLICY, ...policy },
    today: '2030-01-01',
  });
  return result;
}

/** A spec with one operation, POST /things. */
export function specWith(operation, rest = {}) {
  return {
    openapi: '3.1.0',
    info: { title: 'Things', version: '1' },
    paths: { '/things': { post: { responses: { 204: { description: 'Done' } }, ...operation } } },
    ...rest,
  };
}

/** A spec whose request body, or 200 response, has the schema. */
export function specCarrying(direction, schema, { schemas, openapi = '3.1.0' } = {}) {
  const content = { 'application/json': { schema } };
  const operation =
    direction === 'request'
      ? { requestBody: { content } }
      : { responses: { 200: { description: 'OK', content } } };
  return specWith(operation, { openapi, ...(schemas && { components: { schemas } }) });
}
