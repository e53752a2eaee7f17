import {
  type Alias,
  type Document,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  type Pair,
  parse,
  parseDocument,
  type ParsedNode,
  visit,
  type YAMLMap,
} from 'yaml';
import { withoutLoneCr } from '../text/line-ends.ts';
import { pointerKeys } from '../text/pointer.ts';
import { applyEdits, removal, type TextEdit } from './text-edit.ts';

type Member = Pair<ParsedNode, ParsedNode | null>;
type Mapping = YAMLMap.Parsed<ParsedNode, ParsedNode | null>;

/** Edits YAML or JSON in its text, so that all that is not edited stays byte for byte. */
export class DocumentEditor {
  readonly #written: string;
  readonly #text: string;
  readonly #document: Document.Parsed;
  readonly #edits: TextEdit[] = [];
  readonly #removed = new Map<Mapping, Set<Member>>();
  #aliases: Map<Alias, ParsedNode | undefined> | undefined;

  constructor(written: string) {
    const text = withoutLoneCr(written);
    this.#written = written;
    this.#text = text;
    this.#document = parseDocument(text, { schema: 'failsafe', uniqueKeys: false, merge: false });
  }

  setValue(pointer: string, value: string): void {
    this.#replace(this.#find(pointerKeys(pointer)), value);
  }

  renameKey(pointer: string, key: string): void {
    const keys = pointerKeys(pointer);
    this.#replace(this.#member(this.#find(keys.slice(0, -1)), keys.at(-1))?.key, key);
  }

  /** Whether a member is written in one place and serves only that place: no YAML alias shares it. */
  canRemove(pointer: string): boolean {
    const { holder, member } = this.#locate(pointer);
    if (!holder || !member) return false;
    const [start, end] = spanOf(member);
    const isInside = (node: Alias | ParsedNode): boolean =>
      (node.range?.[0] ?? -1) >= start && (node.range?.[0] ?? -1) < end;
    return [...this.#aliasTargets()].every(([alias, target]) => {
      const holdsIt = target && target.range[0] <= start && target.range[1] > start;
      return !holdsIt && (!target || !isInside(target) || isInside(alias));
    });
  }

  remove(pointer: string): void {
    const { holder, member } = this.#locate(pointer);
    if (!holder || !member) return;
    this.#removed.set(holder, (this.#removed.get(holder) ?? new Set<Member>()).add(member));
  }

  toString(): string {
    const removals = [...this.#removed].flatMap(([map, gone]) => this.#removals(map, gone));
    return applyEdits(this.#written, [...this.#edits, ...removals]);
  }

  #removals(map: Mapping, gone: ReadonlySet<Member>): TextEdit[] {
    const spans = map.items.map(spanOf);
    const lastKept = map.items.findLastIndex((member) => !gone.has(member));
    if (lastKept === -1) {
      const [start, end] = map.range;
      return [{ start, end: start + this.#text.slice(start, end).trimEnd().length, text: '{}' }];
    }
    return map.items.flatMap((member, index) => {
      const [start, end] = spanOf(member);
      if (!gone.has(member)) return [];
      if (!map.flow) return [removal(this.#text, start, end)];
      // A member goes with the comma after it; those at the end, with the one before them.
      return index < lastKept
        ? [{ start, end: spans[index + 1]?.[0] ?? end, text: '' }]
        : [{ start: spans[lastKept]?.[1] ?? start, end, text: '' }];
    });
  }

  #replace(node: ParsedNode | null | undefined, value: string): void {
    if (!isScalar(node) && !isAlias(node)) return;
    const [start, end] = node.range;
    const written = this.#text.slice(start, end).trimEnd();
    const isPlain = !/^['"]/.test(written) && /^[\w./][\w./:@~+%#-]*$/.test(value);
    const quoted = written.startsWith('"')
      ? JSON.stringify(value)
      : `'${value.replaceAll("'", "''")}'`;
    const isJson = /^\s*\{\s*"/.test(this.#text);
    const keepsPlain =
      (isPlain && typeof parse(value, { version: '1.1' }) === 'string') ||
      isSameButDigits(written, value);
    const text = isJson ? JSON.stringify(value) : keepsPlain ? value : quoted;
    this.#edits.push({ start, end: start + written.length, text });
  }

  #find(keys: readonly string[]): ParsedNode | null | undefined {
    let node: ParsedNode | null | undefined = this.#document.contents;
    for (const key of keys) {
      const holder = this.#resolved(node);
      node = isSeq(holder) ? holder.items[Number(key)] : this.#member(holder, key)?.value;
    }
    return node;
  }

  /** Looks through merge keys. */
  #member(node: ParsedNode | null | undefined, key: string | undefined): Member | undefined {
    const map = this.#resolved(node);
    const merged = this.#resolved(ownMember(map, '<<')?.value);
    const sources = isSeq(merged) ? merged.items : merged ? [merged] : [];
    return ownMember(map, key) ?? sources.map((it) => this.#member(it, key)).find(Boolean);
  }

  #locate(pointer: string): { holder?: Mapping; member?: Member | undefined } {
    const keys = pointerKeys(pointer);
    const holder = this.#find(keys.slice(0, -1));
    return isMap(holder)
      ? { holder: holder as Mapping, member: ownMember(holder, keys.at(-1)) }
      : {};
  }

  #resolved(node: ParsedNode | null | undefined): ParsedNode | null | undefined {
    return isAlias(node) ? this.#aliasTargets().get(node) : node;
  }

  #aliasTargets(): Map<Alias, ParsedNode | undefined> {
    if (this.#aliases) return this.#aliases;
    const aliases = new Map<Alias, ParsedNode | undefined>();
    const anchors = new Map<string, ParsedNode>();
    visit(this.#document, {
      Node(_, node) {
        if (isAlias(node)) aliases.set(node, anchors.get(node.source));
        else if (node.anchor) anchors.set(node.anchor, node as ParsedNode);
      },
    });
    return (this.#aliases = aliases);
  }
}

function ownMember(node: unknown, key: string | undefined): Member | undefined {
  if (!isMap(node)) return undefined;
  return (node as Mapping).items.find((it) => isScalar(it.key) && it.key.value === key);
}

function spanOf({ key, value }: Member): [start: number, end: number] {
  return [key.range[0], (value ?? key).range[1]];
}

/** `/v1/orders/{id}` may stay unquoted as `/v2/orders/{id}`. */
function isSameButDigits(written: string, value: string): boolean {
  return value.includes('/') && written.replace(/\d+/g, '0') === value.replace(/\d+/g, '0');
}
