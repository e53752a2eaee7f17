import { posix } from 'node:path';
import { isClientSide } from '../../../graphql/detect/client-side.ts';
import { outlineOf } from '../../../graphql/detect/outline.ts';
import { asciiOf } from '../../../graphql/detect/sniff.ts';
import type { FileTree } from '../../../source/file-tree.ts';
import { parseDocument } from '../../../source/parse-document.ts';
import { isRecord } from '../../../text/json.ts';
import type { Summary } from './candidate.ts';

const ROUTE_KEYS = ['paths', 'x-ms-paths', 'webhooks', 'x-webhooks'];
const FILE_REFERENCE = /\$ref["']?\s*:\s*["']?([^\s"'#{}:]+)(?=[\s"'#},]|$)/g;
/** Routes that say nothing about which service has them. */
const COMMON_ROUTE = /(?:^|\/)(?:health\w*|livez?|readyz?|metrics|ping|status|version|info)?$/;

/** Undefined where the file is no OpenAPI document. Throws where it cannot be parsed. */
export async function summarizeOpenApi(
  path: string,
  bytes: Uint8Array,
): Promise<Summary | undefined> {
  const { value, text } = await parseDocument(path, bytes, { baseline: true });
  if (!isRecord(value) || !/^[23]/.test(textOf(value.openapi ?? value.swagger) ?? '')) {
    return undefined;
  }
  const info = isRecord(value.info) ? value.info : {};
  const [server] = Array.isArray(value.servers) ? (value.servers as unknown[]) : [];
  const base = textOf(isRecord(server) ? server.url : value.basePath) ?? '';
  const references = [...text.matchAll(FILE_REFERENCE)].map(([, file = '']) =>
    posix.join(posix.dirname(path), file),
  );
  return {
    routes: routesOf(value),
    title: textOf(info.title)?.trim().toLowerCase(),
    version: textOf(info.version),
    baseVersion: /\/v(\d+)/.exec(base)?.[1],
    isSwagger: value.openapi === undefined,
    references: new Set(references.filter((file) => file !== path)),
  };
}

export async function summarizeGraphql(tree: FileTree, files: readonly string[]): Promise<Summary> {
  const outlines = await Promise.all(
    files.map(async (path) => {
      const text = asciiOf((await tree.read(path)) ?? new Uint8Array());
      return { path, outline: outlineOf(text) };
    }),
  );
  const routes = new Set(outlines.flatMap(({ outline }) => [...outline.claims]));
  return {
    routes: routes.size > 0 ? routes : undefined,
    isClientSide: outlines.every(isClientSide),
  };
}

function routesOf(spec: Record<string, unknown>): Set<string> | undefined {
  const keys = ROUTE_KEYS.flatMap((key) => (isRecord(spec[key]) ? Object.keys(spec[key]) : []));
  if (keys.includes('$ref')) return undefined;
  const routes = keys
    .filter((key) => !key.startsWith('x-'))
    .map((key) => key.replace(/\{[^}]*\}/g, '{}').replace(/\/$/, ''));
  const telling = routes.filter((route) => !COMMON_ROUTE.test(route));
  return new Set(telling.length > 0 ? telling : routes);
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}
