// Plants breaks in every schema that an operation reaches, and counts those that are not MAJOR.
// not-breaks.tsv lists the edits that turned out to break nobody, each with its reason.
// Usage: planted-breaks.ts [--seed N] [--alone] [<spec>... | <repositories.tsv> <folder of clones>]
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { readTable } from '../corpus/clones.ts';
import { Tally } from '../corpus/tally.ts';
import type { EditableSpec } from './editable-spec.ts';
import { graphqlPlanter } from './plant-graphql.ts';
import { openApiPlanter } from './plant-openapi.ts';
import type { Break, Planter } from './planter.ts';
import { specsNamed } from './specs.ts';

const { values, positionals } = parseArgs({
  options: { seed: { type: 'string', default: '0' }, alone: { type: 'boolean' } },
  allowPositionals: true,
});

const explained = readTable<'spec' | 'edit' | 'why'>(join(import.meta.dirname, 'not-breaks.tsv'));
const tally = new Tally();
for await (const spec of specsNamed(positionals)) {
  const planterOf = spec.format === 'graphql' ? graphqlPlanter : openApiPlanter;
  const planter: Planter = planterOf(spec, Number(values.seed));
  const reasons = new Map(
    explained.filter((row) => row.spec === spec.name).map((row) => [row.edit, row.why]),
  );
  const nameOf = ({ kind, place }: Break): string =>
    `${kind} at ${place.replace(`${dirname(spec.rootFile)}/`, '')}`;
  const isAlone = (one: Break): boolean => values.alone ?? reasons.has(nameOf(one));
  const batches = [
    ...planter.breaks.filter(isAlone).map((one) => [one]),
    ...batchesOf(planter.breaks.filter((one) => !isAlone(one))),
  ];
  const missed = new Set(await missesAmong(batches, spec, planter));
  for (const one of planter.breaks) {
    const edit = nameOf(one);
    const why = reasons.get(edit);
    tally.check(
      `${spec.name}: ${edit} is ${why ? 'no break' : 'MAJOR'}`,
      missed.has(one) === (why !== undefined),
    );
    if (why) console.log(`  no break: ${edit}: ${why}`);
  }
  console.log(`${spec.name}: ${planter.breaks.length} planted, ${missed.size} not MAJOR`);
}
tally.close('planted');

/** Many are tried at once. One that no finding points at is tried again, and at last alone. */
async function missesAmong(
  batches: readonly Break[][],
  spec: EditableSpec,
  planter: Planter,
): Promise<Break[]> {
  const missed: Break[] = [];
  const queue = [...batches];
  for (const batch of queue) {
    const findings = await spec.findingsBetween(spec.texts, planter.plant(batch));
    const majors = findings.filter(({ severity }) => severity === 'MAJOR');
    const keys = new Set(majors.flatMap(planter.keysOf));
    const rest = batch.filter(({ place }) => !keys.has(place));
    if (batch.length === 1) missed.push(...(majors.length === 0 ? batch : []));
    else if (rest.length === batch.length) queue.push(...rest.map((one) => [one]));
    else if (rest.length > 0) queue.push(rest);
  }
  return missed;
}

/** An edit to one branch of a union must be found while the other branches stay as they were. */
function batchesOf(breaks: readonly Break[]): Break[][] {
  const batches: { members: Break[]; claims: Map<string, string> }[] = [];
  for (const one of breaks) {
    let batch = batches.find(({ claims }) =>
      one.claims.every(([key, value]) => (claims.get(key) ?? value) === value),
    );
    if (!batch) batches.push((batch = { members: [], claims: new Map() }));
    batch.members.push(one);
    for (const [key, value] of one.claims) batch.claims.set(key, value);
  }
  return batches.map(({ members }) => members);
}
