import * as z from 'zod';
import { configSchema } from '../src/config/config-schema.ts';
import { fillPage, formatted, table } from './reference/fill-page.ts';

type Schema = z.core.JSONSchema.JSONSchema;

/** The config's JSON Schema, and the table of its keys. */
export async function generateConfig(): Promise<Record<string, string>> {
  // Draft 7 is the newest that the common editors all read.
  const { $schema, ...schema } = z.toJSONSchema(configSchema, { target: 'draft-7' });
  const published = JSON.stringify({ $schema, title: '.contract-gate.yml', ...schema }, null, 2);
  const keys = table(['Key', 'Value', 'Default', 'Meaning'], rowsOf(schema, ''));
  return {
    'config.schema.json': await formatted('config.schema.json', published),
    'docs/configuration.md': await fillPage('docs/configuration.md', { keys }),
  };
}

function rowsOf({ properties = {} }: Schema, prefix: string): string[][] {
  return Object.entries(properties as Record<string, Schema>).flatMap(([key, schema]) => {
    if (key === '$schema') return [];
    const name = prefix + key;
    const byDefault = 'default' in schema ? `\`${[schema.default].flat().join(', ')}\`` : '';
    const row = [`\`${name}\``, valueOf(schema), byDefault, schema.description ?? ''];
    const items = (schema.items ?? {}) as Schema;
    return [row, ...rowsOf(schema, `${name}.`), ...rowsOf(items, `${name}[].`)];
  });
}

function valueOf(schema: Schema): string {
  if (schema.anyOf) return schema.anyOf.map(valueOf).filter(Boolean).join(', or ');
  if (schema.enum) return schema.enum.map((choice) => `\`${choice}\``).join(', ');
  const names = { string: 'text', array: 'list', object: 'mapping', integer: 'number', null: '' };
  return [schema.type]
    .flat()
    .map((type) => names[type as keyof typeof names] ?? type)
    .filter(Boolean)
    .join(', or ');
}
