// Rewrites whole specs without changing what they mean, and counts the findings above PATCH.
// Usage: rewrites.ts [<spec>... | <repositories.tsv> <folder of clones>]
import { Tally } from '../corpus/tally.ts';
import { graphqlRewrites } from './rewrite-graphql.ts';
import { openApiRewrites } from './rewrite-openapi.ts';
import { specsNamed } from './specs.ts';

const MAX_SHOWN = 4;

const tally = new Tally();
for await (const spec of specsNamed(process.argv.slice(2))) {
  const itself = await spec.findingsBetween(spec.texts, spec.texts, { skipIdentical: false });
  tally.equal(
    `${spec.name} against itself, with nothing skipped`,
    itself.slice(0, MAX_SHOWN).map(({ finding }) => finding),
    [],
  );
  let [rewrites, found] = [0, 0];
  for (const [name, texts] of (spec.format === 'graphql' ? graphqlRewrites : openApiRewrites)(
    spec,
  )) {
    const ways = { done: [spec.texts, texts], undone: [texts, spec.texts] } as const;
    for (const [way, [old, current]] of Object.entries(ways)) {
      const loud = (await spec.findingsBetween(old, current)).filter(
        ({ severity }) => severity !== 'PATCH',
      );
      const shown = loud
        .slice(0, MAX_SHOWN)
        .map(({ rule, finding, evidence }) => `\n  ${rule}: ${finding} (${evidence.old.pointer})`);
      tally.check(
        `${spec.name}: ${name}, ${way}:`,
        loud.length === 0,
        `${loud.length} findings${shown.join('')}`,
      );
      found += loud.length;
    }
    rewrites++;
  }
  console.log(`${spec.name}: ${rewrites} rewrites, each done and undone, ${found} findings`);
}
tally.close('rewrites');
