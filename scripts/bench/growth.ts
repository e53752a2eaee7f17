// Times `diff --format json` on generated specs of one size and of ten times that: [size].
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLI } from '../corpus/run-diff.ts';
import { measure, printHeader, printRow, ratio, shown } from './measure.ts';

type Generator = (size: number, changed: boolean) => object;

const times = <T>(size: number, make: (index: number) => T): T[] =>
  Array.from({ length: size }, (_, index) => make(index));
const named = (size: number, prefix: string, make: (index: number) => object): object =>
  Object.fromEntries(times(size, (index) => [`${prefix}${index}`, make(index)]));
const ref = (index: number): object => ({ $ref: `#/components/schemas/S${index}` });
const text = (limited: boolean): object => ({ type: 'string', maxLength: limited ? 8 : 16 });
const object = (properties: object, required: string[] = []): object => ({
  type: 'object',
  required,
  properties,
});

function operation(schema: object): object {
  const content = { 'application/json': { schema } };
  return { post: { requestBody: { content }, responses: { 200: { description: 'OK', content } } } };
}

function spec(paths: object, schemas: object): object {
  return {
    openapi: '3.1.0',
    info: { title: 'Growth', version: '1' },
    paths,
    components: { schemas },
  };
}

const cycle = (size: number, isChanged: (index: number) => boolean): object =>
  spec(
    { '/a': operation(ref(0)) },
    named(size, 'S', (i) =>
      object({ name: text(isChanged(i)), next: ref((i + 1) % size), far: ref((i * 7 + 3) % size) }),
    ),
  );

const union = (size: number, isChanged: (index: number) => boolean): object =>
  spec(
    { '/a': operation({ oneOf: times(size, ref) }) },
    named(size, 'S', (i) =>
      object({ kind: { const: `k${i}` }, name: text(isChanged(i)) }, ['kind']),
    ),
  );

const GENERATORS: Record<string, Generator> = {
  Operations: (size, changed) =>
    spec(
      named(size, '/p', () => operation(object({ own: text(false), shared: ref(0) }))),
      { S0: object({ name: text(changed) }) },
    ),
  'Schemas in one cycle': (size, changed) => cycle(size, (i) => changed && i === size - 1),
  'Union branches': (size, changed) => union(size, (i) => changed && i === size - 1),
  'Findings, one an operation': (size, changed) =>
    spec(
      named(size, '/p', () => operation(object({ name: text(changed) }))),
      {},
    ),
  'Findings in one cycle': (size, changed) => cycle(size, () => changed),
  'Findings in one union': (size, changed) => union(size, () => changed),
};

const size = Number(process.argv[2] ?? 1000);
const cwd = mkdtempSync(join(tmpdir(), 'contract-gate-growth-'));
printHeader('Grown by', String(size), String(size * 10), 'Time', 'Memory');
for (const [name, generate] of Object.entries(GENERATORS)) {
  const [small, large] = measure(
    [size, size * 10].map((n) => {
      const files = [false, true].map((changed) => {
        writeFileSync(
          join(cwd, `${n}-${changed}.json`),
          JSON.stringify(generate(n, changed), null, 2),
        );
        return `${n}-${changed}.json`;
      });
      return {
        cwd,
        command: [process.execPath, CLI, 'diff', ...files, '--format', 'json'],
        finishes: [1],
      };
    }),
  );
  const growth = [ratio(large, small), ratio(large, small, 'megabytes')];
  printRow(name, shown(small), shown(large), ...growth.map((factor) => `${factor} times`));
  if (typeof large !== 'object') process.exitCode = 1;
}
rmSync(cwd, { recursive: true });
