import { accepts } from '../../contract/accepts.ts';
import { dereference } from '../../contract/references.ts';
import type { Schema } from '../../contract/schema.ts';
import type { Json } from '../../text/json.ts';
import { isValid } from '../../witness/is-valid.ts';

const asked = new WeakMap<Schema, Map<string, boolean | undefined>>();

/** True where our own evaluator and the validator both accept; undefined where the latter cannot tell. */
export function verdict(schema: Schema, value: Json): boolean | undefined {
  return accepts(schema, value, 'request') && askValidator(schema, value);
}

/** Whether both reject the value. */
export function isRefused(schema: Schema, value: Json): boolean {
  return !accepts(schema, value, 'request') && askValidator(schema, value) === false;
}

/** Each question is costly, and a shared parameter raises the same one for many operations. */
function askValidator(written: Schema, value: Json): boolean | undefined {
  const schema = dereference(written);
  const answers = asked.get(schema) ?? new Map<string, boolean | undefined>();
  asked.set(schema, answers);
  const text = JSON.stringify(value);
  if (!answers.has(text)) answers.set(text, isValid(schema, value, 'request'));
  return answers.get(text);
}
