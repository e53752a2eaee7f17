import { compareHttp } from '../../src/compare/compare-http.ts';
import { compareGraphql } from '../../src/graphql/compare-graphql.ts';
import { loadGraphql } from '../../src/graphql/load-graphql.ts';
import { loadOpenApi } from '../../src/openapi/load-openapi.ts';
import { judge } from '../../src/policy/judge.ts';
import { DEFAULT_POLICY } from '../../src/policy/policy.ts';
import { memoryTree } from '../support/memory-tree.ts';

export const TODAY = '2030-01-01';

/** The result for two specs, each an object or text. `file` tells their format. */
export async function judged(before, after, { file = 'openapi.json', policy, ...rest } = {}) {
  const isGraphql = file.endsWith('.graphql');
  const load = (content, baseline) =>
    (isGraphql ? loadGraphql : loadOpenApi)(memoryTree({ [file]: content }), file, { baseline });
  const [old, current] = [before && (await load(before, true)), await load(after, false)];
  const { result } = await judge({
    spec: file,
    baseline: old ? 'v1.0.0' : null,
    old,
    new: current,
    comparison: old && (isGraphql ? compareGraphql : compareHttp)(old, current),
    policy: { ...DEFAULT_POLICY, ...policy },
    today: TODAY,
    ...rest,
  });
  return result;
}

export const judgedSdl = (before, after, options) =>
  judged(before, after, { file: 'schema.graphql', ...options });

export const majors = (result) => result.findings.filter(({ severity }) => severity === 'MAJOR');
export const ids = (operations) => operations.map(({ id }) => id);

/** The rule and the grade of each finding above PATCH. */
export const outcomes = (result) =>
  result.findings
    .filter(({ severity }) => severity !== 'PATCH')
    .map(({ rule, severity, caution }) => `${caution ? 'caution' : severity} ${rule}`);

/** A small spec after some edits. `Order` is sent by two operations, and `Receipt` received by one. */
export function orders(...edits) {
  const json = (name) => ({
    'application/json': { schema: { $ref: `#/components/schemas/${name}` } },
  });
  const operation = (operationId, fields) => ({
    operationId,
    responses: { 204: { description: 'Done' } },
    ...fields,
  });
  const id = () => ({ name: 'id', in: 'path', required: true, schema: { type: 'string' } });
  const parts = {
    note: { type: 'string', maxLength: 500 },
    total: { type: 'number' },
    limit: { name: 'limit', in: 'query', schema: { type: 'integer' } },
    create: operation('createOrder', { requestBody: { content: json('Order') } }),
    update: operation('updateOrder', {
      parameters: [id()],
      requestBody: { content: json('Order') },
    }),
    remove: operation('deleteOrder', { parameters: [id()] }),
  };
  parts.list = operation('listReceipts', {
    parameters: [parts.limit],
    responses: { 200: { description: 'Found', content: json('Receipt') } },
  });
  parts.schemas = {
    Order: { type: 'object', properties: { sku: { type: 'string' }, note: parts.note } },
    Receipt: { type: 'object', properties: { code: { type: 'string' }, total: parts.total } },
  };
  parts.paths = {
    '/orders': { post: parts.create },
    '/orders/{id}': { put: parts.update, delete: parts.remove },
    '/receipts': { get: parts.list },
  };
  parts.root = {
    openapi: '3.1.0',
    info: { title: 'Orders', version: '1.0.0' },
    paths: parts.paths,
    components: { schemas: parts.schemas },
  };
  for (const edit of edits) edit({ ...parts, ...parts.schemas });
  return parts.root;
}

/** An edit that sets keys on a part of `orders`. */
export const set = (part, fields) => (parts) => Object.assign(parts[part], fields);
export const tighten = set('note', { maxLength: 80 });
export const dropOperation = ({ paths }) => delete paths['/orders/{id}'].delete;
export const dropTotal = ({ Receipt }) => delete Receipt.properties.total;
export const dropLimit = ({ list }) => (list.parameters = []);
