import { posix } from 'node:path';
import { isRecord } from '../../src/text/json.ts';
import { escapeToken, pointerKeys } from '../../src/text/pointer.ts';
import type { Texts } from './editable-spec.ts';

export type Json = Record<string, unknown>;

/** An object in the files of a spec. The benchmark reads them without the product's front end. */
export class JsonNode {
  readonly value: Json;
  readonly file: string;
  readonly pointer: string;
  private readonly files: ReadonlyMap<string, unknown>;

  static root(texts: Texts, file: string): JsonNode {
    const files = new Map([...texts].map(([path, text]) => [path, JSON.parse(text)]));
    return new JsonNode(files, file, '', files.get(file));
  }

  private constructor(files: JsonNode['files'], file: string, pointer: string, value: Json) {
    this.files = files;
    this.file = file;
    this.pointer = pointer;
    this.value = value;
  }

  /** All the files, with what has been changed in them. */
  get texts(): Texts {
    return new Map([...this.files].map(([path, value]) => [path, JSON.stringify(value)]));
  }

  get key(): string {
    return pointerKeys(this.pointer).at(-1) ?? '';
  }

  child(key: string): JsonNode | undefined {
    const value = this.value[key];
    if (!isRecord(value) && !Array.isArray(value)) return undefined;
    const pointer = `${this.pointer}/${escapeToken(key)}`;
    return new JsonNode(this.files, this.file, pointer, value as Json);
  }

  /** The members of the lists or maps under these keys. */
  members(...keys: string[]): JsonNode[] {
    return keys.flatMap((key) => this.child(key)?.resolved.children ?? []);
  }

  get children(): JsonNode[] {
    return Object.keys(this.value).flatMap((key) => this.child(key) ?? []);
  }

  /** Where its `$ref` leads. */
  get target(): JsonNode | undefined {
    const { $ref } = this.value;
    return typeof $ref === 'string' ? this.follow($ref) : undefined;
  }

  get resolved(): JsonNode {
    return this.target?.resolved ?? this;
  }

  follow(reference: string): JsonNode | undefined {
    const [path = '', pointer = ''] = decodeURIComponent(reference).split('#');
    const file = path === '' ? this.file : posix.join(posix.dirname(this.file), path);
    return this.at(file, pointer);
  }

  at(file: string, pointer: string): JsonNode | undefined {
    const top = this.files.get(file);
    let node = isRecord(top) ? new JsonNode(this.files, file, '', top) : undefined;
    for (const key of pointerKeys(pointer)) node = node?.child(key);
    return node;
  }
}
