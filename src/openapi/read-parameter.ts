import type { Example, Parameter, ParameterLocation, Serialisation } from '../contract/http.ts';
import { NO_MARKS } from '../contract/origin.ts';
import type { Keywords, Schema } from '../contract/schema.ts';
import { syntheticSchema } from '../contract/synthetic-schema.ts';
import { isRecord } from '../text/json.ts';
import { examplesOf, ReadElement } from './element.ts';
import { checkParameter } from './keyword-checks.ts';
import { asText, type Node } from './node.ts';
import { readKeywords } from './read-keywords.ts';
import { schemaAt, schemaFor } from './schema-node.ts';

const COLLECTION_STYLES = new Map([
  ['ssv', 'spaceDelimited'],
  ['pipes', 'pipeDelimited'],
  ['tsv', 'tabDelimited'],
]);

const CONSTRAINTS = [
  'enum',
  'format',
  'default',
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
  'minLength',
  'maxLength',
  'pattern',
  'minItems',
  'maxItems',
  'uniqueItems',
] as const;

export function readSerialisation(node: Node, location: string): Serialisation {
  const usual = location === 'path' || location === 'header' ? 'simple' : 'form';
  const allowReserved = node.flag('allowReserved') ?? false;
  if (node.source.spec.dialect === '2.0') {
    const format = node.text('collectionFormat') ?? 'csv';
    const style = COLLECTION_STYLES.get(format) ?? usual;
    const explode = format === 'multi' || (usual === 'form' && node.text('type') !== 'array');
    return { style, explode, allowReserved, mediaType: undefined };
  }
  const style = node.text('style') ?? usual;
  const explode = node.flag('explode') ?? (style === 'form' || style === 'cookie');
  return { style, explode, allowReserved, mediaType: undefined };
}

/** A parameter's name and location. Swagger's `body` and `formData` are among the locations. */
export function identify(written: Node): { name: string; location: string } {
  const node = written.resolved();
  const flaw = checkParameter(isRecord(node.value) ? node.value : {});
  if (flaw) throw node.error(flaw.message);
  return { name: node.text('name') ?? '', location: node.text('in') ?? '' };
}

export class ReadParameter extends ReadElement implements Parameter {
  readonly name: string;
  readonly in: ParameterLocation;
  readonly required: boolean;
  readonly allowEmptyValue: boolean;
  readonly style: string;
  readonly explode: boolean;
  readonly allowReserved: boolean;
  readonly mediaType: string | undefined;
  readonly schema: Schema;
  private readonly media: Node | undefined;

  constructor(written: Node, name: string, location: ParameterLocation) {
    super(written);
    const node = this.origin;
    const [media] = node.entries('content');
    this.name = name;
    this.in = location;
    this.required = location === 'path' || (node.flag('required') ?? false);
    this.allowEmptyValue = node.flag('allowEmptyValue') ?? false;
    const serialisation = readSerialisation(node, location);
    this.style = serialisation.style;
    this.explode = serialisation.explode;
    this.allowReserved = serialisation.allowReserved;
    this.mediaType = media?.key;
    this.media = media?.resolved();
    // Swagger writes the keywords on the parameter itself.
    const schema = (this.media ?? node).child('schema') ?? (node.child('type') && node);
    this.schema = schema ? withConstraintsBeside(schema, node) : schemaFor(node, {});
  }

  get examples(): Example[] {
    return [...examplesOf(this.origin), ...(this.media ? examplesOf(this.media) : [])];
  }
}

/** Some generators write `maximum` or `enum` on the parameter, as in Swagger, beside its `schema`. */
function withConstraintsBeside(written: Node, parameter: Node): Schema {
  const schema = schemaAt(written);
  const keys = written === parameter ? [] : CONSTRAINTS.filter((key) => parameter.child(key));
  if (keys.length === 0) return schema;
  const all = readKeywords(parameter, schemaAt);
  const beside: Keywords = Object.fromEntries(
    CONSTRAINTS.flatMap((key) => (all[key] === undefined ? [] : [[key, all[key]]])),
  );
  const { file, pointer } = written;
  const child = (key: string): Node | undefined =>
    (keys.some((one) => one === key) ? parameter : written).child(key);
  const place = {
    origin: { file, pointer, parent: parameter, marks: NO_MARKS, child },
    label: schema.label,
  };
  const type = written.resolved().text('type');
  if (type === 'string' && beside.enum) beside.enum = beside.enum.map(asText);
  if (type === 'array' && beside.enum) {
    beside.items = syntheticSchema({ enum: beside.enum }, { ...place, label: `${place.label}[]` });
    delete beside.enum;
  }
  return syntheticSchema({ ...beside, allOf: [schema] }, place);
}

/** The media type says what `Content-Type` is, so a header of that name is ignored. */
export function readHeaders(holder: Node): Parameter[] {
  return holder
    .entries('headers')
    .filter(({ key }) => key.toLowerCase() !== 'content-type')
    .map((header) => new ReadParameter(header, header.key, 'header'));
}
