import * as z from 'zod';
import { isRecord, own } from '../text/json.ts';
import { didYouMean } from '../text/suggest.ts';
import { configSchema } from './config-schema.ts';

type Issue = z.core.$ZodIssue;
type Path = readonly PropertyKey[];

export interface ConfigProblem {
  readonly path: Path;
  readonly message: string;
}

const EXPECTED: Record<string, string> = {
  array: 'a list',
  boolean: 'true or false',
  object: 'a mapping of keys to values',
  record: 'a mapping of keys to values',
  string: 'a text',
};

/** One of zod's issues as the cause and the cure, in the config's own terms. */
export function explainIssue(issue: Issue, config: unknown, above: Path = []): ConfigProblem[] {
  const path = [...above, ...issue.path];
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({ path: [...path, key], message: unknownKey(path, key) }));
  }
  if (issue.code === 'invalid_key') {
    return [{ path, message: unknownKey(path.slice(0, -1), String(path.at(-1))) }];
  }
  if (issue.code === 'invalid_union') {
    const meant = issue.errors.find((branch) => branch.every(isAboutContents));
    if (meant) return meant.flatMap((inner) => explainIssue(inner, config, path));
  }
  return [{ path, message: wrongValue(issue, nameOf(path), valueAt(config, path)) }];
}

function isAboutContents(issue: Issue): boolean {
  return issue.path.length > 0 || issue.code === 'unrecognized_keys';
}

function unknownKey(parent: Path, key: string): string {
  const name = JSON.stringify(nameOf([...parent, key]));
  const known = keysOf(schemasAt(parent));
  if (parent[0] === 'rules') {
    const cure = didYouMean(key, known) || ' "contract-gate rules" lists them.';
    return `there is no rule ${JSON.stringify(key)}.${cure}`;
  }
  if (/broker/i.test(key)) {
    const source = 'come from inputs, flags or the PACT_BROKER_* variables';
    return `remove ${name}. The broker's address and credentials ${source}, never from the config, which a pull request can edit.`;
  }
  if (/command/i.test(key)) {
    return `remove ${name}. A command comes from the input or flag \`spec-command\`, never from the config, which a pull request can edit.`;
  }
  if (/token|password|passphrase|secret/i.test(key)) {
    return `remove ${name}. Secrets come from inputs or the environment, never from the config.`;
  }
  const choices = known.length > 0 ? ` The keys here are ${known.join(', ')}.` : ' Rename it.';
  const cure = didYouMean(key, known) || homeOf(key) || choices;
  return `unknown key ${name}.${cure}`;
}

/** The cure for a real key that stands at the wrong depth. */
function homeOf(key: string): string {
  const sections = keysOf([configSchema]);
  if (sections.includes(key)) return ' It belongs at the top level.';
  const section = sections.find((name) => keysOf(schemasAt([name])).includes(key));
  return section === undefined ? '' : ` It belongs under "${section}".`;
}

function wrongValue(issue: Issue, name: string, value: unknown): string {
  if (value === undefined) return `${name} is missing. Add it.`;
  if (issue.code === 'invalid_value') {
    const choices = [...new Set(issue.values.map((choice) => String(choice).toLowerCase()))];
    const hint = typeof value === 'string' ? didYouMean(value, choices) : '';
    return `${name} must be one of ${choices.join(', ')}.${hint}`;
  }
  if (issue.code === 'too_small' && issue.origin !== 'number') {
    return `${name} is empty. Give it a value, or remove it.`;
  }
  const expected = issue.code === 'invalid_type' ? own(EXPECTED, issue.expected) : undefined;
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  const hint = isNumber && expected === EXPECTED.string ? ' Put the number in quotes.' : '';
  return `${name} must be ${expected ?? issue.message}.${hint}`;
}

function nameOf(path: Path): string {
  const name = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  return name.join('').slice(1) || 'the config';
}

function valueAt(config: unknown, path: Path): unknown {
  return path.reduce<unknown>((value, key) => {
    if (Array.isArray(value)) return value[Number(key)];
    return isRecord(value) ? own(value, String(key)) : undefined;
  }, config);
}

function schemasAt(path: Path): unknown[] {
  const step = (schemas: unknown[], key: PropertyKey): unknown[] =>
    schemas.flatMap((schema) => {
      if (schema instanceof z.ZodArray) return forms(schema.element);
      return schema instanceof z.ZodObject ? forms(own(schema.shape, String(key))) : [];
    });
  return path.reduce(step, [configSchema]);
}

function forms(schema: unknown): unknown[] {
  if (schema instanceof z.ZodOptional) return forms(schema.unwrap());
  return schema instanceof z.ZodUnion ? schema.options.flatMap(forms) : [schema];
}

function keysOf(schemas: unknown[]): string[] {
  return schemas
    .flatMap((schema) => {
      if (schema instanceof z.ZodObject) return Object.keys(schema.shape);
      const keys = schema instanceof z.ZodRecord ? schema.keyType : undefined;
      return keys instanceof z.ZodEnum ? keys.options.map(String) : [];
    })
    .filter((key) => key !== '$schema');
}
