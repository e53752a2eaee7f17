import { posix } from 'node:path';
import { GateError } from '../errors/gate-error.ts';
import { decodeText } from '../source/decode-text.ts';
import type { Document } from '../source/document.ts';
import type { FileTree } from '../source/file-tree.ts';
import { parseDocument } from '../source/parse-document.ts';
import { isRecord } from '../text/json.ts';
import { pointerKeys } from '../text/pointer.ts';
import { didYouMean } from '../text/suggest.ts';
import { DOCUMENT, SCHEMA } from './grammar.ts';
import { Identifiers } from './identifiers.ts';
import { SpecFile, type Dialect, type Node, type SpecContext } from './node.ts';
import { keyOfReference, replacementOf, StandIn } from './stand-ins.ts';
import { Survey, type Lead } from './survey.ts';

export const MOST_FILES = 50_000;
const REMOTE = /^([a-z][a-z\d+.-]+:|\/\/)/i;

/** The files of one spec, and the references between them. */
export class SpecFiles implements SpecContext {
  readonly dialect: Dialect;
  readonly rootFile: string;
  readonly skipIdentical: boolean;
  readonly root: Node;
  readonly survey = new Survey();
  /** A file that could not be read holds the reason; a missing one, undefined. */
  readonly files = new Map<string, SpecFile | GateError | undefined>();
  private readonly identifiers = new Identifiers();
  private readonly tree: FileTree;
  private readonly baseline: boolean;

  constructor(
    tree: FileTree,
    document: Document,
    dialect: Dialect,
    { baseline, skipIdentical }: { baseline: boolean; skipIdentical: boolean },
  ) {
    this.tree = tree;
    this.dialect = dialect;
    this.baseline = baseline;
    this.skipIdentical = skipIdentical;
    this.rootFile = document.file;
    const file = new SpecFile(document, this);
    this.files.set(posix.normalize(document.file), file);
    this.root = file.root;
  }

  get hasIds(): boolean {
    return this.identifiers.hasIds;
  }

  dynamicAnchors(name: string): readonly Node[] {
    return this.identifiers.dynamicAnchors(name);
  }

  /** Reads every file that a reference leads to, a wave at a time. A baseline is given `current`. */
  async load(current?: SpecFiles): Promise<void> {
    const { survey } = this;
    this.identifiers.add(this.root);
    survey.walk(this.root, DOCUMENT);
    const targets = new Set<Node>();
    let lost: Lead[] = [];
    while (survey.leads.length > 0) {
      this.identify();
      const leads = survey.leads.splice(0);
      await this.readFilesOf(leads);
      const known = survey.identified.length;
      for (const lead of leads) {
        const target = this.find(lead.from, lead.reference);
        if (typeof target === 'string') lost.push(lead);
        else survey.walk(target, lead.kind);
        if (typeof target !== 'string') targets.add(target);
      }
      // An `$id` found just now may be what an earlier reference meant.
      if (survey.identified.length > known) [survey.leads, lost] = [[...survey.leads, ...lost], []];
    }
    this.identify();
    const dangling = lost.flatMap((lead) => {
      const found = this.find(lead.from, lead.reference);
      return typeof found === 'string' ? { lead, message: found } : [];
    });
    for (const { lead, message } of dangling) this.standIn(lead, message, current);
    if (!this.baseline) for (const target of targets) target.resolved();
  }

  private standIn(lead: Lead, message: string, current: SpecFiles | undefined): void {
    const { from, key, reference, kind } = lead;
    // A mapping only labels the branches of its union, so a stale entry hides nothing.
    const harmless = from.key === 'mapping' && !REMOTE.test(reference);
    const isTracked = kind === SCHEMA || kind.name === 'response';
    const flaw = { message, harmless, isTracked, key: keyOfReference(reference) };
    this.survey.flaws.set(from.child(key) ?? from, flaw);
    if (harmless || from.source.targets.has(reference)) return;
    const target = (current && replacementOf(lead, current)) ?? new StandIn(lead);
    from.source.targets.set(reference, target);
  }

  resolve(from: Node, reference: string): Node {
    const found = this.find(from, reference);
    if (typeof found !== 'string') return found;
    const standIn = from.source.targets.get(reference);
    if (standIn) return standIn;
    throw (from.child('$ref') ?? from).error(found);
  }

  /** The target, or why there is none. */
  find(from: Node, reference: string): Node | string {
    const known = this.hasIds ? undefined : from.source.targets.get(reference);
    if (known) return known;
    const [address, fragment] = split(reference);
    const resource = this.identifiers.resource(from, address);
    const inResource = resource && this.inside(resource, fragment);
    if (inResource && (typeof inResource !== 'string' || address !== '')) {
      return typeof inResource === 'string' ? unresolved(reference, inResource) : inResource;
    }
    const quoted = `$ref ${JSON.stringify(reference)}`;
    if (REMOTE.test(address)) {
      return `${quoted} is remote, and remote files are never fetched. Copy it into the repository and refer to it by a relative path.`;
    }
    const path = address === '' ? from.file : pathOf(from, address);
    const file = address === '' ? from.source : this.files.get(path);
    if (file instanceof GateError) return `${quoted} cannot be followed: ${file.message}`;
    if (!file)
      return unresolved(reference, ` There is no file ${path}: fix the path, or add the file.`);
    const found = this.inside(file.root, fragment);
    if (typeof found === 'string') return unresolved(reference, found);
    from.source.targets.set(reference, found);
    return found;
  }

  private inside(resource: Node, fragment: string): Node | string {
    const pointer = decode(fragment);
    if (pointer !== '' && !pointer.startsWith('/')) {
      const cure = ' No schema has that $anchor; a pointer starts with "#/".';
      return this.identifiers.anchor(resource, pointer) ?? cure;
    }
    let node = resource;
    for (const key of pointerKeys(pointer === '/' ? '' : pointer)) {
      const next = node.child(key) ?? this.behindReference(node)?.child(key);
      if (!next) {
        const names = isRecord(node.value) ? Object.keys(node.value) : [];
        return (
          didYouMean(key, names) || ` Define ${JSON.stringify(key)} there, or fix the pointer.`
        );
      }
      node = next;
    }
    return node;
  }

  /** Bundlers let a pointer run on through a `$ref` that stands for a whole map. */
  private behindReference({ reference, source }: Node): Node | undefined {
    return reference === undefined ? undefined : source.targets.get(reference);
  }

  private identified = 0;

  private identify(): void {
    const { identified } = this.survey;
    for (const node of identified.slice(this.identified)) this.identifiers.add(node);
    this.identified = identified.length;
  }

  private async readFilesOf(leads: readonly Lead[]): Promise<void> {
    const wanted = new Set<string>();
    const outer = leads.filter(({ reference }) => !reference.startsWith('#'));
    for (const { from, reference } of outer) {
      const [address] = split(reference);
      if (REMOTE.test(address) || this.identifiers.resource(from, address)) continue;
      const path = pathOf(from, address);
      if (!this.files.has(path)) wanted.add(path);
    }
    if (this.files.size + wanted.size > MOST_FILES) {
      const limit = MOST_FILES.toLocaleString('en');
      throw this.root.error(`The spec has more than ${limit} files. Bundle some of them.`);
    }
    const read = await Promise.all([...wanted].map(async (p) => [p, await this.read(p)] as const));
    for (const [path, file] of read) {
      this.files.set(path, file);
      // A JSON Schema file may hold the anchors and ids that references into it use.
      const value = file instanceof SpecFile ? file.root.value : undefined;
      const isSchema = isRecord(value) && (value.$id ?? value.$schema ?? value.$defs) !== undefined;
      if (file instanceof SpecFile && isSchema) this.survey.walk(file.root, SCHEMA);
    }
    this.identify();
  }

  private async read(path: string): Promise<SpecFile | GateError | undefined> {
    let bytes: Uint8Array | undefined;
    try {
      bytes = await this.tree.read(path);
      return bytes && new SpecFile(await this.parse(path, bytes), this);
    } catch (error) {
      // A flaw inside the file has a better place than the reference to it.
      if (error instanceof GateError && (this.baseline || !bytes)) return error;
      throw error;
    }
  }

  private parse(path: string, bytes: Uint8Array): Promise<Document> | Document {
    if (!/\.(md|txt|html?)$/i.test(path)) {
      return parseDocument(path, bytes, { baseline: this.baseline });
    }
    const { text, warnings } = decodeText(path, bytes);
    const lines: Document['lines'] = (pointers) => new Map([...pointers].map((p) => [p, 1]));
    return { file: path, text, value: text.replaceAll('\r\n', '\n'), warnings, lines };
  }
}

function unresolved(reference: string, cure: string): string {
  return `$ref ${JSON.stringify(reference)} does not resolve.${cure}`;
}

function split(reference: string): [address: string, fragment: string] {
  const hash = reference.indexOf('#');
  return hash < 0 ? [reference, ''] : [reference.slice(0, hash), reference.slice(hash + 1)];
}

function pathOf(from: Node, address: string): string {
  const path = decode(address).replaceAll('\\', '/');
  return posix.isAbsolute(path) ? path : posix.join(posix.dirname(from.file), path);
}

function decode(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}
