import { NO_MARKS } from './origin.ts';
import type { Keywords, Schema } from './schema.ts';

let lastId = 0;

export function nextSchemaId(): number {
  return ++lastId;
}

const NOWHERE = { file: '', pointer: '', parent: undefined, marks: NO_MARKS };
const NO_WORDING = new Map<string, never>();

/** A schema that nobody wrote. Where it stands for something written, `like` lends it a place. */
export function syntheticSchema(
  keywords: Keywords,
  like?: Pick<Schema, 'origin' | 'label'>,
): Schema {
  return {
    id: nextSchemaId(),
    origin: like?.origin ?? NOWHERE,
    label: like?.label ?? '',
    name: undefined,
    addressable: false,
    keywords,
    shapes: { alone: undefined, combined: undefined },
    wording: NO_WORDING,
    isTwinOf: () => false,
  };
}

export const NEVER: Schema = syntheticSchema({ never: true });
export const ANYTHING: Schema = syntheticSchema({});
