import fc from 'fast-check';
import { LabelSets } from '../../src/policy/label-sets.ts';
import { labelsAbove } from '../../src/policy/labels-above.ts';

const sitesOf = (count) => Array.from({ length: count }, (_, id) => ({ id, parents: [] }));

function byWalking(target, walk) {
  const seen = new Set([target]);
  for (const site of seen) {
    if (!walk.stops(site)) for (const { from } of site.parents) seen.add(from);
  }
  return [...seen].flatMap((site) => walk.label(site) ?? []).sort((a, b) => a - b);
}

test('agrees with a walk from each target, on graphs with cycles and stops', () => {
  const node = fc.nat(19);
  const some = fc.uniqueArray(node, { maxLength: 8 });
  const edges = fc.array(fc.tuple(node, node), { maxLength: 45, size: 'max' });
  fc.assert(
    fc.property(edges, some, some, some, (links, targetIds, labelled, stops) => {
      const sites = sitesOf(20);
      for (const [child, parent] of links) sites[child].parents.push({ from: sites[parent] });
      const walk = {
        stops: ({ id }) => stops.slice(0, 2).includes(id),
        label: ({ id }) => (labelled.includes(id) ? id : undefined),
      };
      const targets = targetIds.map((id) => sites[id]);
      const found = labelsAbove(new Set(targets), walk, new LabelSets());
      expect(targets.map(found)).toEqual(targets.map((target) => byWalking(target, walk)));
    }),
    { seed: 7, numRuns: 2000 },
  );
});

test('takes a chain far deeper than the call stack, with an operation on every link', () => {
  const sites = sitesOf(50_000);
  sites.forEach((site, id) => id > 0 && site.parents.push({ from: sites[id - 1] }));
  const walk = { stops: () => false, label: ({ id }) => id };
  expect(labelsAbove(new Set([sites.at(-1)]), walk, new LabelSets())(sites.at(-1))).toHaveLength(
    50_000,
  );
});

test('reads each site a fixed number of times and shares one set, however many targets a cycle has', () => {
  const sites = sitesOf(2000);
  sites.forEach((site, id) => site.parents.push({ from: sites.at(id - 1) }));
  let reads = 0;
  const walk = {
    stops: () => (reads++, false),
    label: ({ id }) => (reads++, id < 50 ? id : undefined),
  };
  const found = labelsAbove(new Set(sites), walk, new LabelSets());
  expect(new Set(sites.map(found)).size).toBe(1);
  expect(reads).toBeLessThanOrEqual(3 * sites.length);
});
