import { ANY_METHOD, METHODS, ROUTE_KEYS, verbOf } from '../openapi/grammar.ts';
import { inside, type Place } from './references.ts';
import type { SpecFiles } from './spec-files.ts';

/** An entry of `paths` or `webhooks`, as it is written. */
export interface PathItem {
  readonly key: string;
  readonly isWebhook: boolean;
  readonly entry: Place;
  /** The entry, then what its `$ref`s lead to. */
  readonly chain: readonly Place[];
  /** The members that hold its operations. */
  readonly operations: readonly (Place & { verb: string })[];
}

export function pathItemsOf(files: SpecFiles, root: Place): PathItem[] {
  return ROUTE_KEYS.flatMap((section) =>
    files
      .chainFrom(inside(root, section))
      .flatMap((place) => files.partsOf(place))
      .filter(({ key }) => key !== '$ref' && !key.startsWith('x-'))
      .map((entry) => {
        const chain = files.chainFrom(entry);
        const operations = chain
          .flatMap((place) => [
            ...files
              .partsOf(place)
              .filter(({ key }) => METHODS.includes(key.toLowerCase()) || key === ANY_METHOD),
            ...files.partsOf(inside(place, 'additionalOperations')),
          ])
          .map((member) => ({ ...member, verb: verbOf(member.key) }));
        return {
          key: entry.key,
          isWebhook: section.endsWith('webhooks'),
          entry,
          chain,
          operations,
        };
      }),
  );
}
