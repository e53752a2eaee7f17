import { posix } from 'node:path';
import type { DocumentNode } from 'graphql';
import { decodeText } from '../../source/decode-text.ts';
import type { FileTree } from '../../source/file-tree.ts';
import { isRecord } from '../../text/json.ts';
import type { Consumer } from '../consumer.ts';
import type { Doubts } from '../doubts.ts';
import { expandGlobs } from '../expand-globs.ts';
import { parseJson } from '../pact/parse-body.ts';
import type { ConsumerSources } from '../sources.ts';
import {
  GRAPHQL_FILE,
  parseClientDocument,
  SCRIPT_FILE,
  templatesIn,
} from './parse-client-document.ts';

export interface ClientDocuments {
  /** False where they were searched for. */
  readonly configured: boolean;
  readonly byConsumer: ReadonlyMap<string, readonly DocumentNode[]>;
}

export interface WantedDocuments {
  readonly globs: ConsumerSources['documents'];
  readonly consumers: readonly Consumer[];
  readonly searchIn: string | undefined;
  readonly schemaFiles: ReadonlySet<string>;
}

const DOCUMENT_FILE = new RegExp(`${GRAPHQL_FILE.source}|${SCRIPT_FILE.source}`, 'i');
const EXECUTABLE = /^(?:query|mutation|subscription|fragment)\b(?!\s*:)|^\{/m;

/** The documents that the config and the registry name, or with none, those in the work tree. */
export async function readClientDocuments(
  tree: FileTree,
  { globs, consumers, searchIn, schemaFiles }: WantedDocuments,
  doubts: Doubts,
): Promise<ClientDocuments> {
  const groups: (readonly [name: string | undefined, globs: readonly string[]])[] = [
    ...(isList(globs) ? [[undefined, globs] as const] : Object.entries(globs ?? {})),
    ...consumers.map(({ name, documents }) => [name, documents] as const),
  ].filter(([, patterns]) => patterns.length > 0);
  const configured = groups.length > 0;
  const byConsumer = new Map<string, DocumentNode[]>();
  const add = async (name: string | undefined, files: readonly string[]): Promise<void> => {
    for (const file of files.filter((each) => !schemaFiles.has(each))) {
      const read = (): Promise<DocumentNode[]> => documentsIn(tree, file, configured, doubts);
      const documents = (configured ? await read() : await doubts.tolerate(read)) ?? [];
      if (documents.length === 0) continue;
      const owner = name ?? (await ownerOf(tree, file));
      byConsumer.set(owner, (byConsumer.get(owner) ?? []).concat(documents));
    }
  };
  for (const [name, patterns] of groups) {
    await add(name, await expandGlobs(tree, patterns, DOCUMENT_FILE, doubts));
  }
  if (!configured && searchIn !== undefined) {
    const files = (await doubts.tolerate(() => tree.list(searchIn))) ?? [];
    await add(
      undefined,
      files.filter((file) => GRAPHQL_FILE.test(file)),
    );
  }
  return { configured, byConsumer };
}

function isList(globs: WantedDocuments['globs']): globs is readonly string[] {
  return Array.isArray(globs);
}

async function documentsIn(
  tree: FileTree,
  file: string,
  configured: boolean,
  doubts: Doubts,
): Promise<DocumentNode[]> {
  const { text, warnings } = decodeText(file, (await tree.read(file)) ?? new Uint8Array());
  if (SCRIPT_FILE.test(file)) {
    // A template that is put together at run time is not malformed, only beyond our reading.
    const parsed = templatesIn(text).map((template) =>
      doubts.tolerate(async () => parseClientDocument(file, template)),
    );
    return (await Promise.all(parsed)).filter((document) => document !== undefined);
  }
  if (!configured && !EXECUTABLE.test(text)) return [];
  doubts.warn(...warnings);
  const document = parseClientDocument(file, text);
  return document ? [document] : [];
}

/** The name of the package that a file is in, or its folder where that is the top's package. */
async function ownerOf(tree: FileTree, file: string): Promise<string> {
  const own = posix.dirname(file);
  for (let folder = own; !/^[./]*$/.test(folder); folder = posix.dirname(folder)) {
    const bytes = await tree.read(`${folder}/package.json`);
    if (!bytes) continue;
    const manifest = parseJson(new TextDecoder().decode(bytes));
    return isRecord(manifest) && typeof manifest.name === 'string' ? manifest.name : folder;
  }
  return own === '.' ? file : own;
}
