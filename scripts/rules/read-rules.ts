import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';
import type { Rule } from '../../src/policy/rule.ts';

const text = z
  .string()
  .trim()
  .regex(/^[^\n]+$/, 'must be one line of text');

const ruleRecord = z
  .strictObject({
    id: z.string().regex(/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/, 'must be words joined by hyphens'),
    severity: z.enum(['MAJOR', 'MINOR', 'PATCH']),
    caution: z.boolean().default(false),
    breaks: z.enum(['wire', 'sdk']).optional(),
    confidence: z.number().gt(0).max(1),
    finding: text,
    phrases: z.record(z.string(), text).optional(),
    why: text,
    impact: text,
    mitigation: text,
    mirror: z.string().optional(),
    noMirror: text.optional(),
  })
  .refine((rule) => !rule.caution || rule.severity === 'MINOR', 'only a MINOR can be a caution')
  .refine(
    (rule) => rule.breaks !== undefined || !(rule.caution || rule.severity === 'MAJOR'),
    'a MAJOR or a caution needs `breaks`',
  );

export interface WrittenRule extends Rule {
  readonly mirror?: string;
  /** Why the other direction has no such rule. */
  readonly noMirror?: string;
}

/** The rules of each YAML file in a folder. Throws one error that lists every flaw. */
export function readRules(folder: string): WrittenRule[] {
  const rules = new Map<string, WrittenRule>();
  const flaws: string[] = [];
  const files = readdirSync(folder).filter((name) => name.endsWith('.yml'));
  for (const file of files.sort()) {
    const records = z
      .array(z.looseObject({}))
      .parse(parse(readFileSync(join(folder, file), 'utf8')));
    for (const record of records) {
      const { data, error } = ruleRecord.safeParse(record);
      const place = `${file}: ${String(record.id)}`;
      if (error) {
        flaws.push(
          ...error.issues.map((issue) => [place, ...issue.path, issue.message].join(': ')),
        );
      } else if (rules.has(data.id)) flaws.push(`${place}: the id is already taken`);
      else rules.set(data.id, { ...data, area: basename(file, '.yml') });
    }
  }
  if (flaws.length > 0) throw new Error(flaws.join('\n'));
  return [...rules.values()];
}
