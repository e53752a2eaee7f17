import { isRecord } from '../text/json.ts';
import { holdsRoutes, SCHEMA, SCHEMA_LIST, type Kind } from './grammar.ts';
import {
  checkParameter,
  checkReference,
  PARAMETER_CHECKS,
  SCHEMA_CHECKS,
  type Check,
  type Flaw,
} from './keyword-checks.ts';
import { flagOf, NOTE_KEYS, wrongKind, type Node } from './node.ts';

/** A reference that has yet to be followed. */
export interface Lead {
  /** The object that it is written in. */
  readonly from: Node;
  /** The key that it is written under. */
  readonly key: string;
  readonly reference: string;
  readonly kind: Kind;
}

type Target = Pick<Lead, 'reference' | 'kind'>;

const LEAST_REMEMBERED = 8;
/** Maps in which there is nothing to gather but references. */
const plainMaps = new WeakMap<object, { kind: Kind; leads: readonly Target[] }>();

/**
 * One pass over the parsed values of a spec, which gathers what later stages cannot find by
 * looking only where they need to. It makes a Node only for what it gathers.
 */
export class Survey {
  leads: Lead[] = [];
  readonly flaws = new Map<Node, Flaw>();
  /** What stands under a migration note's key, in either form. */
  readonly noteLists = new Set<Node>();
  readonly deprecated = new Map<Node, Kind>();
  /** Schemas with `$id`, `$anchor` or `$dynamicAnchor`. */
  readonly identified: Node[] = [];
  /** Schemas that have `allOf`, among which a discriminator finds its subtypes. */
  readonly composed = new Set<Node>();
  private readonly walked = new Map<Kind, Set<unknown>>();
  private readonly seenReferences = new Map<string, Map<string, Kind>>();
  private references = new Map<string, Kind>();
  private readonly keys: string[] = [];
  private start: Node | undefined;
  private insideId = false;
  /** Every reference, even one that is no new lead. */
  private readonly met: Target[] = [];
  private entered = 0;
  private placed = 0;

  walk(node: Node, kind: Kind): void {
    if (!this.isFirstVisit(node, kind)) return;
    this.start = node;
    this.references = this.seenReferences.get(node.file) ?? new Map<string, Kind>();
    this.seenReferences.set(node.file, this.references);
    this.insideId = node.source.spec.hasIds;
    this.visit(node.value, kind, true);
  }

  private isFirstVisit(node: Node, kind: Kind): boolean {
    let nodes = this.walked.get(kind);
    if (!nodes) this.walked.set(kind, (nodes = new Set()));
    return nodes.size < nodes.add(node).size;
  }

  /** The place of something to be gathered. */
  private here(...more: string[]): Node {
    this.placed++;
    return this.nodeAt(more.length > 0 ? [...this.keys, ...more] : this.keys);
  }

  private nodeAt(keys: readonly string[]): Node {
    const node = keys.reduce((outer, key) => outer?.child(key), this.start);
    if (!node) throw new Error('The survey lost its place');
    return node;
  }

  private enter(key: string, value: unknown, kind: Kind, named = false): void {
    this.entered++;
    this.keys.push(key);
    if (!named || this.isFirstVisit(this.here(), kind)) this.visit(value, kind, named);
    this.keys.pop();
  }

  private visit(value: unknown, kind: Kind, named: boolean): void {
    if (isRecord(value)) {
      if (kind.form === 'object') return this.visitObject(value, kind, named);
      if (typeof value.$ref === 'string') this.lead('$ref', value.$ref, kind);
      else if (kind.form === 'list') this.refuse('a list', value);
      if (kind.form === 'map') this.visitMapOnce(value, kind);
    } else if (Array.isArray(value)) this.visitList(value, kind);
    else if (kind.form === 'data' || (value === null && kind.name !== 'parameter')) return;
    else if (kind !== SCHEMA || typeof value !== 'boolean') {
      this.refuse(kind.form === 'list' ? 'a list' : 'a map', value);
    }
  }

  private visitList(items: unknown[], kind: Kind): void {
    if (kind.form === 'data') return;
    if (kind === SCHEMA && this.keys.at(-2) === 'dependencies') return;
    const each = kind === SCHEMA && this.keys.at(-1) === 'items' ? SCHEMA_LIST.each : kind.each;
    if (each && kind.form !== 'map') items.forEach((item, i) => this.enter(String(i), item, each));
    // Generators written in PHP cannot tell an empty map from an empty list.
    else if (items.length > 0 && kind.each?.form !== 'data') this.refuse('a map', items);
  }

  /** The parsers give equal text one value, so a map may have been met before, on either side. */
  private visitMapOnce(map: Record<string, unknown>, kind: Kind): void {
    const known = plainMaps.get(map);
    if (known?.kind === kind && !this.insideId && known.leads.every(this.isKnown)) {
      for (const lead of known.leads) this.met.push(lead);
      return;
    }
    const { entered, placed } = this;
    const first = this.met.length;
    this.visitMap(map, kind);
    if (this.placed === placed && this.entered - entered >= LEAST_REMEMBERED)
      plainMaps.set(map, { kind, leads: this.met.slice(first) });
  }

  private readonly isKnown = ({ reference, kind }: Target): boolean =>
    this.references.get(reference) === kind;

  private visitMap(map: Record<string, unknown>, { each, extensible, named }: Kind): void {
    if (!each) return;
    for (const key in map) {
      if (key === '$ref' && typeof map[key] === 'string') continue;
      if (!extensible || !key.startsWith('x-')) this.enter(key, map[key], each, named);
      else this.visitExtension(key, map[key]);
    }
  }

  private visitObject(object: Record<string, unknown>, kind: Kind, named: boolean): void {
    const meanings = known.get(kind) ?? meaningsOf(kind);
    const outside = this.insideId;
    let hasReference = false;
    let hasStructure = false;
    for (const key in object) {
      if (key === '$ref') hasReference = true;
      else hasStructure ||= isStructural(key);
    }
    if (kind === SCHEMA && hasStructure) this.visitSchema(object, named);
    if (hasReference && typeof object.$ref === 'string') this.lead('$ref', object.$ref, kind);
    else if (hasReference) this.record(checkReference(object.$ref), '$ref');
    else if (kind.name === 'parameter') this.record(checkParameter(object));
    for (const key in object) {
      const meaning = meanings.get(key);
      if (!meaning) continue;
      const value = object[key];
      const { field, check } = meaning;
      if (field && (field.form !== 'data' || typeof value === 'object') && holdsRoutes(key, value))
        this.enter(key, value, field);
      const flaw = check?.(value, key);
      if (flaw) this.record(flaw, key);
      if (field ?? check) continue;
      if (!DEPRECATION_KEYS.includes(key)) this.visitExtension(key, value);
      else if (kind.name && kind.name !== 'response' && flagOf(value))
        this.deprecated.set(this.here(), kind);
    }
    this.insideId = outside;
  }

  private visitExtension(key: string, value: unknown): void {
    const isNote = key === NOTE_KEYS[0] || key === NOTE_KEYS[1];
    if (isNote && value !== null) this.noteLists.add(this.here(key));
  }

  private visitSchema(schema: Record<string, unknown>, named: boolean): void {
    const { $id, $anchor, $dynamicAnchor, $dynamicRef, discriminator } = schema;
    if (typeof ($id ?? $anchor ?? $dynamicAnchor) === 'string') this.identified.push(this.here());
    if (typeof $id === 'string') this.insideId = true;
    if (typeof $dynamicRef === 'string') this.lead('$dynamicRef', $dynamicRef, SCHEMA);
    if (named && schema.allOf) this.composed.add(this.here());
    if (!isRecord(discriminator) || !isRecord(discriminator.mapping)) return;
    const from = this.here('discriminator', 'mapping');
    for (const [key, target] of Object.entries(discriminator.mapping)) {
      if (typeof target !== 'string' || isComponentName(target)) continue;
      this.leads.push({ from, key, reference: target, kind: SCHEMA });
    }
  }

  private lead(key: string, reference: string, kind: Kind): void {
    this.met.push({ reference, kind });
    if (!this.insideId) {
      if (this.references.get(reference) === kind) return;
      this.references.set(reference, kind);
    }
    this.leads.push({ from: this.nodeAt(this.keys), key, reference, kind });
  }

  private refuse(expected: string, found: unknown): void {
    this.record({ message: wrongKind(this.here().key, expected, found) });
  }

  private record(flaw: Flaw | undefined, ...keys: string[]): void {
    if (flaw) this.flaws.set(this.here(...keys), flaw);
  }
}

/** What a key of an object is to the survey. With neither, it is a note or a deprecation. */
interface Meaning {
  readonly field: Kind | undefined;
  readonly check: Check | undefined;
}

const DEPRECATION_KEYS = ['deprecated', 'x-deprecated'];
const known = new Map<Kind, ReadonlyMap<string, Meaning>>();

function meaningsOf(kind: Kind): ReadonlyMap<string, Meaning> {
  const isValue = kind.name === 'parameter' || kind.name === 'header';
  const checks = kind === SCHEMA ? SCHEMA_CHECKS : isValue ? PARAMETER_CHECKS : undefined;
  const keys = [...(kind.fields?.keys() ?? []), ...(checks?.keys() ?? [])];
  const meanings = new Map(
    [...keys, ...NOTE_KEYS, ...DEPRECATION_KEYS].map((key) => [
      key,
      { field: kind.fields?.get(key), check: checks?.get(key) },
    ]),
  );
  known.set(kind, meanings);
  return meanings;
}

function isStructural(key: string): boolean {
  return key[0] === '$' || key === 'allOf' || key === 'discriminator';
}

/** A discriminator's mapping may name a component in place of referring to it. */
export function isComponentName(target: string): boolean {
  return !/[#/]|\.(ya?ml|json)$/i.test(target);
}
