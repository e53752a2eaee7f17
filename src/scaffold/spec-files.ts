import type { Contract } from '../contract/contract.ts';
import { GateError } from '../errors/gate-error.ts';
import type { Document } from '../source/document.ts';
import type { FileTree } from '../source/file-tree.ts';
import { parseDocument } from '../source/parse-document.ts';
import { isRecord, own } from '../text/json.ts';
import { pointerKeys } from '../text/pointer.ts';
import { DocumentEditor } from './document-editor.ts';
import { inside, type Place, type Reference, referencesIn } from './references.ts';

interface SpecFile {
  readonly bytes: Uint8Array;
  /** Undefined for a file that is not YAML or JSON, such as a description in Markdown. */
  readonly document: Document | undefined;
  /** By their own pointers. */
  readonly references: ReadonlyMap<string, Reference>;
  editor?: DocumentEditor;
}

/** The files of an OpenAPI spec, with the examples and texts that it refers to, open for editing. */
export class SpecFiles {
  readonly #files = new Map<string, SpecFile>();

  static async read(tree: FileTree, contract: Contract): Promise<SpecFiles> {
    const files = new SpecFiles();
    const wanted = new Set([contract.file, ...contract.files]);
    for (const file of wanted) {
      const bytes = await leniently(tree.read(file));
      if (!bytes) continue;
      const isData = file === contract.file || /\.(?:ya?ml|json)$/i.test(file);
      const document = isData ? await leniently(parseDocument(file, bytes)) : undefined;
      const references = referencesIn(file, document?.value);
      files.#files.set(file, {
        bytes,
        document,
        references: new Map(references.map((it) => [it.at.pointer, it])),
      });
      for (const { target } of references) wanted.add(target.file);
    }
    return files;
  }

  get names(): string[] {
    return [...this.#files.keys()];
  }

  referencesIn(file: string): Reference[] {
    const references = [...(this.#files.get(file)?.references.values() ?? [])];
    return references.filter((it) => this.#files.has(it.target.file));
  }

  valueAt({ file, pointer }: Place): unknown {
    return pointerKeys(pointer).reduce<unknown>(
      (value, key) =>
        Array.isArray(value) ? value[Number(key)] : isRecord(value) ? own(value, key) : undefined,
      this.#files.get(file)?.document?.value,
    );
  }

  /** The members of the object or list at a place. */
  partsOf(place: Place): (Place & { key: string })[] {
    const value = this.valueAt(place);
    const keys = typeof value === 'object' && value !== null ? Object.keys(value) : [];
    return keys.map((key) => ({ ...inside(place, key), key }));
  }

  /** A place, then those that its `$ref`s lead to. */
  chainFrom(place: Place): Place[] {
    const chain = [place];
    for (const { file, pointer } of chain) {
      const next = this.#files.get(file)?.references.get(`${pointer}/$ref`)?.target;
      if (next && !chain.includes(next)) chain.push(next);
    }
    return chain;
  }

  editorOf(file: string): DocumentEditor {
    const entry = this.#files.get(file);
    if (!entry?.document)
      throw new GateError('this file cannot be edited as YAML or JSON.', { file });
    return (entry.editor ??= new DocumentEditor(entry.document.text));
  }

  /** The bytes as they were, unless the file was edited. */
  contentOf(file: string): string | Uint8Array {
    const entry = this.#files.get(file);
    return entry?.editor?.toString() ?? entry?.bytes ?? '';
  }
}

/** The spec has loaded, so a file that cannot be read was named by mere data, such as an example. */
function leniently<T>(work: Promise<T>): Promise<T | undefined> {
  return work.catch((error: unknown) => {
    if (error instanceof GateError) return undefined;
    throw error;
  });
}
