import { validate, type Schema as LibrarySchema } from '@cfworker/json-schema';
import { toJsonSchema } from '../contract/json-schema.ts';
import { runBounded } from '../contract/run-bounded.ts';
import type { Direction, Schema } from '../contract/schema.ts';
import type { Json } from '../text/json.ts';

const INT32 = { minimum: -(2 ** 31), maximum: 2 ** 31 - 1 };
const MOST_UNWATCHED_STEPS = 2_000;
/** The library's own regexes for these backtrack. */
const SLOW_FORMATS = ['url', 'uri-template', 'duration'];

interface Reference extends LibrarySchema {
  $ref: string;
}

const translations = {
  plain: new WeakMap<Schema, Translated>(),
  request: new WeakMap<Schema, Translated>(),
  response: new WeakMap<Schema, Translated>(),
};

interface Translated {
  readonly json: unknown;
  /** The schemas that its `$ref`s stand for. */
  readonly inner: readonly Schema[];
}

/** One schema as the library wants it, with a `$ref` for each schema inside it. */
function translate(schema: Schema, direction: Direction | undefined): Translated {
  const known = translations[direction ?? 'plain'];
  let translated = known.get(schema);
  if (!translated) {
    const inner: Schema[] = [];
    const subschema = (part: Schema): Reference => ({
      $ref: `${schema.id} ${inner.push(part) - 1}`,
    });
    const json = toJsonSchema(schema, { direction, subschema });
    // The library knows the formats of strings only.
    translated = { json: json && json.format === 'int32' ? { allOf: [json, INT32] } : json, inner };
    known.set(schema, translated);
  }
  return translated;
}

/** Validates, translating each schema when the library first follows a reference to it. */
function run(
  root: Schema,
  value: Json,
  direction: Direction | undefined,
  watched: boolean,
): boolean {
  const open = new Map<string, readonly Schema[]>([['root', [root]]]);
  let steps = 0;
  const follow = (_: unknown, reference: string): unknown => {
    const [owner = '', index] = reference.split(' ');
    const schema = open.get(owner)?.[Number(index)];
    if (!schema) return undefined;
    const { pattern, patternProperties, format = '' } = schema.keywords;
    const mayHang = pattern ?? patternProperties ?? SLOW_FORMATS.includes(format);
    if (!watched && (mayHang || ++steps > MOST_UNWATCHED_STEPS)) throw new RangeError('May hang');
    const { json, inner } = translate(schema, direction);
    open.set(String(schema.id), inner);
    return json;
  };
  return validate(
    value,
    { $ref: 'root 0' },
    '2020-12',
    new Proxy<Record<string, LibrarySchema>>({}, { get: follow }),
  ).valid;
}

/**
 * Whether @cfworker/json-schema, which shares no code with the comparison, finds the value valid.
 * Undefined when it cannot tell: a pattern that it cannot read, or one that runs out of time.
 */
export function isValid(schema: Schema, value: Json, direction?: Direction): boolean | undefined {
  try {
    // A watchdog costs more than most validations, so only those that could hang get one.
    return run(schema, value, direction, false);
  } catch {
    return runBounded(() => run(schema, value, direction, true));
  }
}
