import { randomUUID } from 'node:crypto';
import { bundleDocument, createConfig, detectSpec, getTypes } from '@redocly/openapi-core';
import { GateError, messageOf } from '../errors/gate-error.ts';
import type { FileTree } from '../source/file-tree.ts';
import { isRecord, type JsonObject, toJson } from '../text/json.ts';
import { escapeToken } from '../text/pointer.ts';
import { loadOpenApi } from './load-openapi.ts';
import { TreeResolver } from './tree-resolver.ts';

export interface Bundle {
  /** Every `$ref` in it starts with `#`, so a tool that reads it has nothing to fetch. */
  readonly value: JsonObject;
  /** The same as JSON, with integers beyond 2^53 exact. */
  readonly text: string;
  /** What it was made of. */
  readonly files: readonly string[];
}

const IN_DATA = /\/(?:x-[^/]*|examples?|default)(?:\/|$)/;

/** A spec as one document. What other files define becomes components, or is written in place. */
export async function bundleSpec(tree: FileTree, file: string): Promise<Bundle> {
  // The gate's own reader words the errors, with their lines.
  await loadOpenApi(tree, file);
  const resolver = new TreeResolver(tree, copy);
  const document = await resolver.root(file);
  const [config, types] = [await createConfig({}), getTypes(detectSpec(document.parsed))];
  try {
    await bundleDocument({ document, config, types, externalRefResolver: resolver });
    confine(document.parsed, '', file);
  } catch (error) {
    if (error instanceof GateError) throw error;
    throw new GateError(
      `cannot be bundled into one file (${messageOf(error)}). Run \`contract-gate validate\` and mend what it reports.`,
      { file },
    );
  }
  const files = [...resolver.documents.values()].map((each) => each.file).sort();
  return { value: toJson(document.parsed) as JsonObject, text: exactJson(document.parsed), files };
}

/** Unlike structuredClone, it gives each use of a YAML alias an object of its own. */
function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy);
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]));
}

/** Generators follow a `$ref` even in an example or an extension, so there it is dropped. */
function confine(value: unknown, pointer: string, file: string): void {
  if (typeof value !== 'object' || value === null) return;
  if (isRecord(value) && typeof value.$ref === 'string' && !value.$ref.startsWith('#')) {
    if (!IN_DATA.test(pointer.replace(/\/(?:properties|responses|headers|schemas)\/[^/]*/g, ''))) {
      throw new GateError(
        `$ref ${JSON.stringify(value.$ref)} at ${pointer} cannot be bundled into one file. Refer to its target by a relative path or a pointer, not by its $id.`,
        { file },
      );
    }
    delete value.$ref;
  }
  for (const [key, item] of Object.entries(value))
    confine(item, `${pointer}/${escapeToken(key)}`, file);
}

function exactJson(value: unknown): string {
  const mark = randomUUID();
  const marked = JSON.stringify(
    value,
    (_, item: unknown) => (typeof item === 'bigint' ? `${mark}${item}` : item),
    2,
  );
  return `${marked.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1')}\n`;
}
