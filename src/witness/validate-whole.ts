import { validate, type Schema as LibrarySchema } from '@cfworker/json-schema';
import { toJsonSchema } from '../contract/json-schema.ts';
import { runBounded } from '../contract/run-bounded.ts';
import type { Direction, Schema } from '../contract/schema.ts';
import type { Json } from '../text/json.ts';
import { libraryForm, libraryLevel, mayHang } from './library-form.ts';

const MOST_UNWATCHED_STEPS = 20_000;

interface Translated {
  readonly json: LibrarySchema | boolean;
  /** The schemas that its `$ref`s stand for. */
  readonly inner: readonly Schema[];
}

const translations = {
  plain: new WeakMap<Schema, Translated>(),
  request: new WeakMap<Schema, Translated>(),
  response: new WeakMap<Schema, Translated>(),
};
const watched = new WeakSet<Schema>();

/** One schema as the library wants it. Plain scalars stand in place, and the rest behind a `$ref`. */
function translate(schema: Schema, direction: Direction | undefined): Translated {
  const known = translations[direction ?? 'plain'];
  let translated = known.get(schema);
  if (!translated) {
    const inner: Schema[] = [];
    const subschema = (part: Schema): unknown =>
      isPlainScalar(part)
        ? translate(part, direction).json
        : libraryForm({ $ref: `${schema.id} ${inner.push(part) - 1}` });
    const own = toJsonSchema(schema, { direction, subschema });
    known.set(schema, (translated = { json: own && libraryLevel(own), inner }));
  }
  return translated;
}

function isPlainScalar(schema: Schema): boolean {
  for (const key in schema.keywords) if (!PLAIN_KEYWORDS.has(key)) return false;
  return !mayHang(schema);
}

const PLAIN_KEYWORDS = new Set(['type', 'nullable', 'format', 'enum', 'examples', 'maxLength']);

/** Validates, translating each schema when the library first follows a reference to it. */
function run(root: Schema, value: Json, direction: Direction | undefined): boolean {
  const open = new Map<string, readonly Schema[]>([['root', [root]]]);
  const isWatched = watched.has(root);
  let steps = 0;
  const follow = (_: unknown, reference: string): unknown => {
    const [owner = '', index] = reference.split(' ');
    const schema = open.get(owner)?.[Number(index)];
    if (!schema) return undefined;
    if (!isWatched && (mayHang(schema) || ++steps > MOST_UNWATCHED_STEPS)) {
      throw new RangeError('This needs a watchdog');
    }
    const { json, inner } = translate(schema, direction);
    open.set(String(schema.id), inner);
    return json;
  };
  const lookup = new Proxy<Record<string, LibrarySchema>>({}, { get: follow });
  return validate(value, libraryForm({ $ref: 'root 0' }), '2020-12', lookup).valid;
}

/** Hands the library a schema with all that is inside it. Undefined when it cannot tell. */
export function validateWhole(
  schema: Schema,
  value: Json,
  direction?: Direction,
): boolean | undefined {
  // A watchdog costs more than most validations, so only those that could hang get one.
  if (watched.has(schema)) return runBounded(() => run(schema, value, direction));
  try {
    return run(schema, value, direction);
  } catch {
    watched.add(schema);
    return validateWhole(schema, value, direction);
  }
}
