import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import { BaseResolver, type Document as RedoclyDocument, Source } from '@redocly/openapi-core';
import { GateError } from '../errors/gate-error.ts';
import { decodeText } from '../source/decode-text.ts';
import type { Document } from '../source/document.ts';
import type { FileTree } from '../source/file-tree.ts';
import { parseDocument } from '../source/parse-document.ts';
import { isRecord } from '../text/json.ts';

const REMOTE = /^(?:[a-z][a-z\d+.-]+:|\/\/)/i;
const PROSE = /\.(?:md|txt|html?)$/i;

/** Gives Redocly the files of a FileTree, read by our own parser. It reaches no disk or network. */
export class TreeResolver extends BaseResolver {
  /** By the name that Redocly knows each by. */
  readonly documents = new Map<string, Document>();
  readonly #tree: FileTree;
  readonly #copy: (value: unknown) => unknown;
  readonly #names = new Map<string, string>();
  readonly #paths = new Map<string, string>();

  /** Redocly changes what it is given, so it gets a `copy` of each value. */
  constructor(tree: FileTree, copy: (value: unknown) => unknown) {
    super();
    this.#tree = tree;
    this.#copy = copy;
  }

  /** The root file. Redocly knows a version only in its full form, so `3.1` becomes `3.1.0`. */
  async root(file: string): Promise<RedoclyDocument> {
    const document = await this.resolveDocument(null, file);
    const top = document.parsed;
    if (isRecord(top) && top.swagger === '2') top.swagger = '2.0';
    if (isRecord(top) && typeof top.openapi === 'string' && /^3(?:\.\d)?$/.test(top.openapi)) {
      top.openapi = `${top.openapi}.0.0`.slice(0, 5);
    }
    return document;
  }

  /** A bundled component is named after its file, so the file gets a name that is valid there. */
  override resolveExternalRef(base: string | null, ref: string): string {
    if (base !== null && REMOTE.test(ref)) return ref;
    const from = this.#paths.get(base ?? '');
    const written = from === undefined ? ref : unescape(ref).replaceAll('\\', '/');
    const isRelative = from !== undefined && !posix.isAbsolute(written);
    const path = posix.join(isRelative ? posix.dirname(from) : '', written);
    const known = this.#names.get(path);
    if (known) return known;
    const stem = posix.parse(path).name.normalize('NFD').replace(/\p{M}/gu, '');
    const name = `/${this.#names.size}/${stem.replace(/[^\w.-]+|^__proto__$/g, '_')}.yaml`;
    this.#names.set(path, name);
    this.#paths.set(name, path);
    return name;
  }

  override resolveDocument<T>(base: string | null, ref: string): Promise<RedoclyDocument<T>> {
    const name = this.resolveExternalRef(base, ref);
    const loading =
      (this.cache.get(name) as Promise<RedoclyDocument> | undefined) ?? this.#load(name);
    this.cache.set(name, loading);
    return loading as Promise<RedoclyDocument<T>>;
  }

  override loadExternalRef(name: string): Promise<Source> {
    return this.#load(name).then(({ source }) => source);
  }

  async #load(name: string): Promise<RedoclyDocument> {
    const file = this.#paths.get(name);
    if (file === undefined) throw new GateError('remote files are never fetched.');
    const bytes = await this.#tree.read(file);
    if (!bytes) throw new GateError('there is no such file. Check the path.', { file });
    const document = PROSE.test(file)
      ? proseDocument(file, bytes)
      : await parseDocument(file, bytes);
    this.documents.set(name, document);
    return { source: new Source(name, ''), parsed: this.#copy(document.value) };
  }
}

function proseDocument(file: string, bytes: Uint8Array): Document {
  const { text, warnings } = decodeText(file, bytes);
  return { file, text, value: text.replaceAll('\r\n', '\n'), warnings, lines: () => new Map() };
}
